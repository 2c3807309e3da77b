import { once } from 'node:events'
import { type Job, Queue, Worker } from 'bullmq'
import type { Redis } from 'ioredis'
import { StoreUnavailableError } from '../errors/coded-errors.js'
import { isDisconnected } from '../redis.js'
import { BaseConnection, type BullWorkerOptions, type Role } from './connection.js'
import { type IoredisClient, loadDriver } from './options.js'

type StreamEntry = [id: string, fields: string[]]

/** What the queues' stores use of ioredis. Its own type would be missing for a user on PostgreSQL. */
export interface RedisCommands {
  call(command: string, args: (string | number)[]): Promise<unknown>
  eval(script: string, keyCount: number, ...args: (string | number)[]): Promise<unknown>
  get(key: string): Promise<string | null>
  pexpire(key: string, ms: number): Promise<number>
  unlink(key: string): Promise<number>
  lindex(key: string, index: number): Promise<string | null>
  hset(key: string, field: string, value: string): Promise<number>
  hget(key: string, field: string): Promise<string | null>
  hmget(key: string, ...fields: string[]): Promise<(string | null)[]>
  hkeys(key: string): Promise<string[]>
  zcard(key: string): Promise<number>
  zcount(key: string, min: string, max: number): Promise<number>
  zrange(key: string, start: string, stop: string, scores: 'WITHSCORES'): Promise<unknown[]>
  zremrangebyscore(key: string, min: string, max: number): Promise<number>
  xlen(key: string): Promise<number>
  xdel(key: string, id: string): Promise<number>
  xrange(key: string, from: string, to: string, count: 'COUNT', limit: number): Promise<StreamEntry[]>
  xrevrange(key: string, to: string, from: string, count: 'COUNT', limit: number): Promise<StreamEntry[]>
}

interface RedisOptions {
  owner: string
  name: string
  role: Role
  onError(error: unknown): void
}

// What suits the app's own commands would take a worker's blocking read for a failure, or give up on Redis for good.
// BullMQ also needs numbers as numbers, and refuses ioredis's key prefix in favour of its own.
const FOR_BULLMQ = {
  commandTimeout: undefined,
  socketTimeout: undefined,
  blockingTimeout: undefined,
  stringNumbers: false,
  replyMapping: undefined,
  keyPrefix: '',
  lazyConnect: false,
  retryStrategy: (attempts: number) => Math.min(attempts * 100, 2000),
}
const FOR_ROLE = {
  producer: { enableOfflineQueue: false, maxRetriesPerRequest: 0 },
  worker: { enableOfflineQueue: true, maxRetriesPerRequest: null },
}

const RESERVED_SHARE = 0.1
// A worker's connections and scripts, and BullMQ's log of its last 10,000 events, take this much whatever the backlog.
const MIN_RESERVED_BYTES = 2 * 1024 ** 2

function isNearlyFull(info: string): boolean {
  const read = (field: string): number => Number(new RegExp(`^${field}:(\\d+)`, 'm').exec(info)?.[1] ?? 0)
  const [used, max] = [read('used_memory') - read('mem_not_counted_for_evict'), read('maxmemory')]
  return max > 0 && max - used < Math.max(max * RESERVED_SHARE, MIN_RESERVED_BYTES)
}

export class RedisConnection extends BaseConnection {
  readonly kind = 'redis'
  readonly subject = 'Redis'
  readonly client: RedisCommands
  /** The `keyPrefix` of the app's client, to add to each key by hand. */
  readonly keyPrefix: string
  readonly #client: Redis
  readonly #copies: Redis[] = []
  #connecting: Promise<unknown> | undefined
  #measuring: Promise<boolean> | undefined

  constructor(redis: string | IoredisClient, { owner, name, role, onError }: RedisOptions) {
    super(name)
    const options: object = { ...FOR_ROLE[role], ...FOR_BULLMQ }
    const client =
      typeof redis === 'string'
        ? new (loadDriver<typeof import('ioredis')>('ioredis', owner).Redis)(redis, options)
        : (redis as Redis).duplicate(options)
    this.#client = client.on('error', onError)
    this.client = client
    this.keyPrefix = (typeof redis === 'string' ? undefined : redis.options.keyPrefix) ?? ''

    // BullMQ duplicates the client for each worker, and `close` must reach those copies.
    const duplicate = client.duplicate.bind(client) as (overrides?: object) => Redis
    const duplicateAndTrack = (overrides?: object): Redis => {
      const copy = duplicate(overrides).on('error', () => {})
      this.#copies.push(copy)
      return copy
    }
    Object.assign(client, { duplicate: duplicateAndTrack })
  }

  /** Starts the names of BullMQ's keys. */
  get bullPrefix(): string {
    return `${this.keyPrefix}bull`
  }

  async ready(): Promise<void> {
    if (isDisconnected(this.#client)) throw new StoreUnavailableError('Redis is not connected')
    if (this.#client.status === 'ready') return
    this.#connecting ??= once(this.#client, 'ready').finally(() => {
      this.#connecting = undefined
    })
    await this.#connecting
  }

  isNearlyFull(): Promise<boolean> {
    this.#measuring ??= this.#client
      .info('memory')
      // A user that may not run INFO has no figures to go by.
      .then(isNearlyFull, (error) => (error.name === 'ReplyError' ? false : Promise.reject(error)))
      .finally(() => {
        this.#measuring = undefined
      })
    return this.#measuring
  }

  createWorker<Data>(
    name: string,
    process: (job: Job<Data>) => Promise<unknown>,
    options: BullWorkerOptions,
  ): Worker<Data> {
    return new Worker<Data>(name, process, { ...options, ...this.#bullOptions })
  }

  close(): void {
    for (const client of [...this.#copies, this.#client]) {
      // If BullMQ was reconnecting a copy to a silent Redis, it opens that copy again, and the process never ends.
      client.on('connecting', () => client.disconnect())
      if (client.status !== 'end') client.disconnect()
    }
  }

  protected createQueue(name: string): Queue {
    return new Queue(name, this.#bullOptions)
  }

  protected async ping(): Promise<unknown> {
    return !isDisconnected(this.#client) && this.#client.ping()
  }

  get #bullOptions(): { connection: Redis; prefix: string; skipVersionCheck: true } {
    return { connection: this.#client, prefix: this.bullPrefix, skipVersionCheck: true }
  }
}
