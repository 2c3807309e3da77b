import type { FastifyRequest } from 'fastify'
import type { Transaction } from 'kysely'
import type { Database, TransactionOptions } from '../sql/database.js'

/** A reply that is known before the commit. `body` is the text that will be sent. */
export interface KeyedReply {
  status: number
  headers: Record<string, string>
  body: string
}

/** The work of a request whose idempotency key has been claimed. */
export interface KeyedWork {
  /** Whether this is the database that holds the key. */
  isKeptIn<DB>(database: Database<DB>): Promise<boolean>
  /** `database.transaction`, whose commit also marks the key as used. It needs `isKeptIn`, and commits only once. */
  transaction<DB, T>(
    database: Database<DB>,
    work: (trx: Transaction<DB>) => Promise<T>,
    options?: TransactionOptions & { replyOf?: (value: T) => KeyedReply },
  ): Promise<T>
}

const KEYED_WORK = Symbol.for('pair.idempotency.work')

type Keyed = FastifyRequest & { [KEYED_WORK]?: KeyedWork }

export function setKeyedWork(request: Keyed, work: KeyedWork): void {
  request[KEYED_WORK] = work
}

/** `undefined` unless the route is idempotent and the request has a key. */
export function keyedWorkOf(request: Keyed): KeyedWork | undefined {
  return request[KEYED_WORK]
}
