import { EventEmitter, setMaxListeners } from 'node:events'
import { Socket } from 'node:net'
import type { Duplex } from 'node:stream'
// Not by name: BullMQ 5 lacks the PostgreSQL exports, and must still load this file.
import * as bullmq from 'bullmq'
import type { Pool, PoolClient, PoolConfig } from 'pg'
import { InvalidOptionError } from '../errors/coded-errors.js'
import { backoffMs, withRetries } from '../retries.js'
import { isLockConflict } from '../sql/dialect.js'
import { BaseConnection, type BullWorkerOptions, type Role } from './connection.js'
import { loadDriver, type PostgresPool } from './options.js'
import { createTables, type Query, type QueueTables, SCHEMA } from './postgres-tables.js'

interface PostgresOptions {
  owner: string
  name: string
  role: Role
  tables: readonly QueueTables[]
  onError(error: unknown): void
}

// Each BullMQ worker keeps one of them, to listen on.
const POOL_SIZE = { producer: 5, worker: 8 }
// Not as startup options, which those in a URL would replace. BullMQ's SQL names no schema, and expects this level.
const SET_UP_SESSION = `set search_path = ${SCHEMA}; set default_transaction_isolation = 'read committed'`
const OUTAGE_CODES = /^(?:08|57P0|53300|E[A-Z_]+$)/
const OUTAGE_MESSAGES = /^Connection terminated|not queryable|^timeout exceeded/

function isOutage(error: unknown): boolean {
  const { code = '', message } = Object(error)
  return OUTAGE_CODES.test(code) || OUTAGE_MESSAGES.test(message)
}

function openPool(given: string | PostgresPool, owner: string, max: number, sockets: Set<Duplex>): Pool {
  const isUrl = typeof given === 'string'
  const PoolClass = isUrl ? loadDriver<typeof import('pg')>('pg', owner).Pool : (given.constructor as typeof Pool)
  const config: PoolConfig = isUrl ? { connectionString: given } : (given as Pool).options
  return new PoolClass({
    ...config,
    // pg hides it from a spread.
    password: config.password,
    max,
    min: 0,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    allowExitOnIdle: false,
    types: undefined,
    query_timeout: undefined,
    stream(...args) {
      const socket = config.stream?.(...args) ?? new Socket()
      sockets.add(socket)
      return socket.once('close', () => sockets.delete(socket))
    },
    verify(client, done) {
      // The query that is under way reports a lost connection. Without a listener, it would also end the process.
      client.on('error', () => {})
      client.query(SET_UP_SESSION).then(() => done(), done)
    },
  })
}

export class PostgresConnection extends BaseConnection {
  readonly kind = 'sql'
  readonly subject = 'PostgreSQL'
  readonly #options: PostgresOptions
  readonly #pool: Pool
  readonly #sockets = new Set<Duplex>()
  readonly #closed = new AbortController()
  #ready: Promise<void> | undefined

  constructor(postgres: string | PostgresPool, options: PostgresOptions) {
    super(options.name)
    const { owner, role, onError } = options
    if (!bullmq.createPostgresBackend) {
      throw new InvalidOptionError(`${owner}: postgres needs BullMQ 6.9 or later; run "npm install bullmq@6"`)
    }
    this.#options = options
    this.#pool = openPool(postgres, owner, POOL_SIZE[role], this.#sockets).on('error', onError)
    setMaxListeners(0, this.#closed.signal)
  }

  /** Makes the tables that are missing, safely from many processes at once. */
  ready(): Promise<void> {
    const { tables, owner } = this.#options
    this.#ready ??= this.#withClient((client) => createTables(client, tables, owner)).catch((error) => {
      this.#ready = undefined
      throw error
    })
    return this.#ready
  }

  /** A worker's may be sent again after an outage, as on Redis, so it must be safe to repeat. */
  readonly query: Query = async (text, parameters) => (await this.#send(text, parameters)).rows

  transaction<T>(work: (query: Query) => Promise<T>): Promise<T> {
    async function attempt(client: PoolClient): Promise<T> {
      await client.query('begin')
      const result = await work(async (text, parameters) => (await client.query(text, parameters as unknown[])).rows)
      await client.query('commit')
      return result
    }
    return this.#persist(() => this.#withClient(attempt))
  }

  async isNearlyFull(): Promise<boolean> {
    return false
  }

  createWorker<Data>(
    name: string,
    process: (job: bullmq.Job<Data>) => Promise<unknown>,
    options: BullWorkerOptions,
  ): bullmq.Worker<Data> {
    const connection = this.#forBullmq()
    // Its type differs from that of a worker on Redis only in the backend, which we never ask for.
    return new bullmq.Worker(name, process, { ...options, connection }, bullmq.createPostgresBackend) as never
  }

  close(): void {
    this.#closed.abort()
    void this.#pool.end()
    // A frozen server would never close its side.
    for (const socket of this.#sockets) socket.destroy()
  }

  protected createQueue(name: string): bullmq.Queue {
    return new bullmq.Queue(name, { connection: this.#forBullmq() }, bullmq.createPostgresBackend) as never
  }

  protected ping(): Promise<unknown> {
    return this.#pool.query('select 1')
  }

  /** BullMQ would spin during an outage, and run a finished job again because it could not say so. */
  #forBullmq(): bullmq.PgPool {
    return Object.assign(new EventEmitter(), {
      options: { keepAlive: true },
      query: (text: string, parameters?: readonly unknown[]) => this.#send(text, parameters),
      connect: () => this.#pool.connect(),
      end: async () => {},
    })
  }

  #send(text: string, parameters?: readonly unknown[]): Promise<bullmq.PgQueryResult> {
    return this.#persist(() => this.#pool.query(text, parameters as unknown[]))
  }

  #persist<T>(attempt: () => Promise<T>): Promise<T> {
    const { role, onError } = this.#options
    function delayAfter(error: unknown, retry: number): number | undefined {
      if (isLockConflict(error)) return backoffMs(retry, { firstMs: 10, maxMs: 1000 })
      if (role === 'producer' || !isOutage(error)) return undefined
      onError(error)
      return backoffMs(retry, { firstMs: 100, maxMs: 2000 })
    }
    return withRetries(attempt, delayAfter, this.#closed.signal)
  }

  /** A connection on which anything failed is closed, which also rolls back. */
  async #withClient<T>(work: (client: PoolClient) => Promise<T>): Promise<T> {
    const client = await this.#pool.connect()
    try {
      const result = await work(client)
      client.release()
      return result
    } catch (error) {
      client.release(true)
      throw error
    }
  }
}
