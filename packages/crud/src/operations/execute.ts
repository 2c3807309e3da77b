import { ApiError } from '@pair/core/errors'
import type { FastifyRequest } from 'fastify'
import { type QueryResult, sql } from 'kysely'
import type { Values } from '../options.js'
import type { Resource } from '../resource/resource.js'
import type { Executor, Sql } from '../sql.js'
import type { Deadline } from './deadline.js'

/** One call of an operation. */
export interface Call {
  readonly resource: Resource
  readonly request: FastifyRequest
  readonly deadline: Deadline
  /** A transaction of the app's own. */
  readonly trx?: Executor | undefined
}

/** A call that has somewhere to send its statements. */
export interface Session extends Call {
  /** Without plugins: one could rename a column, or parse stored text. */
  readonly db: Executor
}

/** The server ended a statement at its time limit, or gave up waiting for a lock. */
function isServerTimeout(error: unknown): boolean {
  const { errno, code } = Object(error)
  return errno === 3024 || errno === 1969 || errno === 1205 || code === '57014' || code === '55P03'
}

/** Throws a driver's error: as an `ApiError`, unless it is the app's or the server's fault. */
export function rethrow({ model, named }: Resource, error: unknown, operation?: 'delete'): never {
  if (isServerTimeout(error)) throw new ApiError('SERVICE_UNAVAILABLE', {}, { cause: error })
  return model.rethrow(error, named, operation)
}

export async function execute(session: Session, statement: Sql, operation?: 'delete'): Promise<QueryResult<Values>> {
  const { resource, deadline, db } = session
  deadline.check()
  deadline.waitingFor = 'query'
  let query = statement.compile(db)
  if (resource.timedSelect && query.sql.startsWith('select')) {
    query = { ...query, sql: resource.timedSelect + query.sql.slice('select'.length) }
  }
  try {
    return (await db.executeQuery(query)) as QueryResult<Values>
  } catch (error) {
    return rethrow(resource, error, operation)
  }
}

export async function rowsOf(session: Session, query: Sql): Promise<Values[]> {
  return (await execute(session, query)).rows
}

/** Has PostgreSQL end a statement of this transaction that outlasts the operation. A session's own limit stands. */
export async function limitStatements(session: Session): Promise<void> {
  const { database, settings } = session.resource
  if (database.dialect.name !== 'postgres') return
  const setting = sql`set_config('statement_timeout', ${String(settings.timeoutMs)}, true)`
  await execute(session, sql`select ${setting} where current_setting('statement_timeout') = '0'`)
}
