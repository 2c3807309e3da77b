import { ApiError } from '@pair/core/errors'
import { sql } from 'kysely'
import type { Page } from '../crud.js'
import type { Values } from '../options.js'
import { cursorColumns, decodeCursor, encodeCursor } from '../query/cursor.js'
import { rangesAfter } from '../query/keyset.js'
import type { Query } from '../query/parse-query.js'
import { selectList } from '../resource/define.js'
import { TRUNCATED } from '../resource/relations.js'
import { type Executor, type Sql, where } from '../sql.js'
import { type Scope, scopeOf, scopeOfInclude } from './access.js'
import { type Call, limitStatements, rowsOf, type Session } from './execute.js'
import { attachInclude } from './include.js'

/** One read, once its scopes are known. */
interface Read extends Session {
  query: Query
  scope: Scope
  includeScopes: Scope[]
}

const ROWS_IN_A_BATCH = 1000

/** A search reads a whole table, so only a few run at once, each on one connection. */
function search<T>({ resource, request, deadline }: Call, work: (db: Executor) => Promise<T>): Promise<T> {
  const { searches, database } = resource
  const mustWait = searches.activeCount + searches.pendingCount >= searches.concurrency
  deadline.waitingFor = 'search'
  return searches(async () => {
    // SQLite blocks the process, so other requests, and news of a client that has left, get their turn first.
    await new Promise(setImmediate)
    deadline.check()
    if (mustWait && request.method === 'GET' && request.raw.socket?.destroyed) {
      throw new ApiError(
        'CLIENT_CLOSED_REQUEST',
        {},
        { statusCode: 499, message: 'The client left before its search began' },
      )
    }
    deadline.waitingFor = 'connection'
    if (database.dialect.name === 'postgres') return database.plain.transaction().execute(work)
    return database.dialect.name === 'mysql' ? database.plain.connection().execute(work) : database.run(work)
  })
}

async function runRead<T>(call: Call, query: Query, work: (read: Read) => Promise<T>): Promise<T> {
  const { resource, request, deadline, trx } = call
  const scope = await scopeOf(resource, request)
  // Before any row is read, so that a refusal does not depend on what there is.
  const includeScopes: Scope[] = []
  for (const include of query.includes) includeScopes.push(await scopeOfInclude(include, request))
  const readIn = (db: Executor): Read => ({ resource, request, deadline, db, query, scope, includeScopes })

  if (trx) return work(readIn(trx.withoutPlugins()))
  if (query.isSearch) return search(call, (db) => limitStatements(readIn(db)).then(() => work(readIn(db))))
  deadline.waitingFor = 'connection'
  return resource.database.run((db) => work(readIn(db)))
}

/** What `fields` asks for, and what the cursor, the includes and the ETag need. */
function selectOf({ resource, query: { fields, order } }: Read, others: Sql[] = []): Sql {
  const { columns, version, model } = resource
  const needed = fields && [...fields, ...order.terms.map(({ property }) => property), ...(version ? [version] : [])]
  const list = needed ? selectList(new Set(needed)) : columns
  return sql`select ${others.length > 0 ? sql.join([list, ...others]) : list} from ${model.table.identifier}`
}

async function withIncludes(read: Read, stored: Values[]): Promise<Values[]> {
  const { resource, query, scope, includeScopes } = read
  const rows = stored.map(resource.model.codec.fromRow)
  if (rows.length === 0) return rows
  for (const [index, include] of query.includes.entries()) {
    await attachInclude(read, { scope, rows }, include, includeScopes[index] as Scope)
  }
  return rows
}

/** A row with only the properties that were asked for. */
export function narrow(row: Values, { fields, includes }: Query): Values {
  if (!fields) return row
  const names = [...fields, ...includes].map(({ name }) => name)
  return Object.fromEntries((row[TRUNCATED] ? [...names, TRUNCATED] : names).map((name) => [name, row[name]]))
}

async function finish(read: Read, stored: Values[]): Promise<Values[]> {
  const rows = await withIncludes(read, stored)
  return read.query.fields ? rows.map((row) => narrow(row, read.query)) : rows
}

async function pageByNumber(read: Read, page: number): Promise<Page<Values>> {
  const { order, perPage, conditions, isSearch } = read.query
  const filter = where([...read.scope.conditions, ...conditions])
  const limits = sql.raw(`limit ${perPage} offset ${(page - 1) * perPage}`)
  const rows = rowsOf(read, sql`${selectOf(read)}${filter} order by ${order.clause} ${limits}`)
  // A search has one connection, and its count must not start after the deadline.
  if (isSearch) await rows
  const count = rowsOf(read, sql`select count(*) as total from ${read.resource.model.table.identifier}${filter}`)
  const [stored, [counted]] = await Promise.all([rows, count])
  const total = Number(counted?.total)
  return { data: await finish(read, stored), meta: { page, perPage, total, lastPage: Math.ceil(total / perPage) } }
}

async function pageByCursor(read: Read): Promise<Page<Values>> {
  const { resource, scope, query } = read
  const { order, perPage, after } = query
  const select = selectOf(read, cursorColumns(resource, order))
  const stored: Values[] = []
  for (const { conditions, orderBy } of rangesAfter(order, after, resource.database.dialect)) {
    // One row more than the page tells whether there is another.
    const wanted = perPage + 1 - stored.length
    if (wanted === 0) break
    const filter = where([...scope.conditions, ...query.conditions, ...conditions])
    stored.push(...(await rowsOf(read, sql`${select}${filter} order by ${orderBy} ${sql.raw(`limit ${wanted}`)}`)))
  }
  const nextCursor = stored.length > perPage ? encodeCursor(resource, order, stored[perPage - 1] as Values) : null
  return { data: await finish(read, stored.slice(0, perPage)), meta: { perPage, nextCursor } }
}

export function listRows(call: Call, query: Query): Promise<Page<Values>> {
  return runRead(call, query, (read) =>
    query.page === undefined ? pageByCursor(read) : pageByNumber(read, query.page),
  )
}

export function allRows(call: Call, query: Query): Promise<Values[]> {
  return runRead(call, { ...query, perPage: ROWS_IN_A_BATCH }, async (read) => {
    const rows: Values[] = []
    for (let after: Query['after']; ; ) {
      const { data, meta } = await pageByCursor({ ...read, query: { ...read.query, after } })
      rows.push(...data)
      if (!meta.nextCursor) return rows
      after = decodeCursor(call.resource, query.order, meta.nextCursor)
    }
  })
}

/** The row is not narrowed, so that the caller can still read its version. */
export function getRow(call: Call, key: Sql[], query: Query): Promise<Values> {
  return runRead(call, query, async (read) => {
    const stored = await rowsOf(read, sql`${selectOf(read)}${where([...key, ...read.scope.conditions])}`)
    const [row] = await withIncludes(read, stored)
    if (!row) throw new ApiError('NOT_FOUND')
    return row
  })
}
