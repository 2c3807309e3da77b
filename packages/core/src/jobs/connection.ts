import { Queue } from 'bullmq'
import { Redis, type RedisOptions } from 'ioredis'
import type { Settings } from '../options.js'
import { isDisconnected } from '../redis.js'
import { withDeadline } from '../retries.js'

/** The part of an ioredis client that is used. */
export interface IoredisClient {
  readonly options: { readonly keyPrefix?: string | undefined }
  duplicate(): unknown
}

export interface ConnectionOptions {
  /** A `redis://` or `rediss://` URL, or an ioredis client, whose settings are copied for new connections. */
  redis: string | IoredisClient
  /** The same for a queue and its workers. Apps that share a Redis need one each. */
  name?: string | undefined
}

const PING_TIMEOUT_MS = 2000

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

function parseRedis(value: unknown): string | Redis | undefined {
  if (typeof value !== 'string') return (value as Redis).isCluster === false ? (value as Redis) : undefined
  // ioredis turns TLS on only for a scheme in lower case.
  const url = value.replace(/^rediss?:/i, (scheme) => scheme.toLowerCase())
  return /^rediss?:\/\//.test(url) && URL.canParse(url) ? url : undefined
}

function parseName(value: unknown): string | undefined {
  return typeof value === 'string' && !value.includes(':') ? value : undefined
}

/** Always a connection of our own: a queue and a worker need opposite settings, and neither needs the app's. */
export class Connection {
  readonly client: Redis
  readonly name: string
  /** The `keyPrefix` of the app's client, to add to each key by hand. */
  readonly keyPrefix: string
  readonly #queues = new Map<string, Promise<Queue>>()

  /** It connects, so make it once every other option has been read. */
  constructor(settings: Settings<ConnectionOptions>, defaultName: string, overrides: RedisOptions) {
    settings.warnOfFastifyOptions('to keep two apps apart, give each its own name')
    this.name = settings.read('name', 'text without a colon', parseName) ?? defaultName
    const accepted = 'a redis:// URL, or an ioredis client that is not a Cluster (for node-redis, pass its URL)'
    const redis = settings.read('redis', accepted, parseRedis, { secret: true }) ?? settings.missing('redis')
    const options: object = { ...overrides, ...FOR_BULLMQ }
    this.client = typeof redis === 'string' ? new Redis(redis, options) : redis.duplicate(options)
    this.keyPrefix = (typeof redis === 'string' ? undefined : redis.options.keyPrefix) ?? ''
    // Without a listener ioredis prints every failed reconnection. They are reported where they matter.
    this.client.on('error', () => {})
  }

  get bullOptions(): { connection: Redis; prefix: string; skipVersionCheck: true } {
    return { connection: this.client, prefix: `${this.keyPrefix}bull`, skipVersionCheck: true }
  }

  /**
   * Call it once the client is ready. BullMQ's own start-up would wait for Redis without end, and never recover from
   * failing once. Such a queue holds nothing but the client, so it needs no closing.
   */
  queue<Data>(name = this.name): Promise<Queue<Data>> {
    if (!this.#queues.has(name)) {
      const queue = new Queue(name, this.bullOptions).on('error', () => {})
      const opening = queue.waitUntilReady().then(() => queue)
      opening.catch(() => this.#queues.delete(name))
      this.#queues.set(name, opening)
    }
    return this.#queues.get(name) as Promise<Queue<Data>>
  }

  async isReachable(): Promise<boolean> {
    const { client } = this
    return !isDisconnected(client) && withDeadline(client.ping(), PING_TIMEOUT_MS, 'Redis').then(Boolean, () => false)
  }
}
