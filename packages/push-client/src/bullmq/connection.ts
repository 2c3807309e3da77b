import { isDisconnected, type Settings, withDeadline } from '@pair/request/internal'
import { Queue } from 'bullmq'
import { Redis, type RedisOptions } from 'ioredis'

/** The part of an ioredis client that is used. */
export interface DuplicableClient {
  readonly options: { readonly keyPrefix?: string | undefined }
  duplicate(): unknown
}

export interface ConnectionOptions {
  /** A `redis://` or `rediss://` URL, or an ioredis client, of which only the settings are used. */
  redis: string | DuplicableClient
  /** The queue's name, the same for the queue and its workers. Default: `pair-push`. */
  name?: string | undefined
}

export interface Connection {
  client: Redis
  name: string
  prefix: string
}

// BullMQ's idle worker waits seconds for an answer, which a timeout would take for a failure. It also needs numbers as
// numbers, and refuses ioredis's key prefix in favour of its own.
const FOR_BULLMQ = {
  commandTimeout: undefined,
  socketTimeout: undefined,
  blockingTimeout: undefined,
  stringNumbers: false,
  replyMapping: undefined,
  keyPrefix: '',
  lazyConnect: false,
}

const PING_EVERY_MS = 500
const PING_TIMEOUT_MS = 2000

function parseRedis(value: unknown): string | Redis | undefined {
  if (typeof value === 'string') return /^rediss?:\/\//i.test(value) && URL.canParse(value) ? value : undefined
  const client = value as Redis
  return typeof client.duplicate === 'function' && client.isCluster === false ? client : undefined
}

function parseName(value: unknown): string | undefined {
  return typeof value === 'string' && !value.includes(':') ? value : undefined
}

/** Always a connection of our own: a queue and a worker need opposite settings, and neither needs the app's. */
export function connect(settings: Settings<ConnectionOptions>, overrides: RedisOptions): Connection {
  settings.warnOfFastifyOptions('to keep two apps apart, give each its own name')
  const name = settings.read('name', 'text without a colon', parseName) ?? 'pair-push'
  const accepted = 'a redis:// URL, or an ioredis client that is not a Cluster (for node-redis, pass its URL)'
  const redis = settings.read('redis', accepted, parseRedis, { secret: true }) ?? settings.missing('redis')
  const options = { ...overrides, ...FOR_BULLMQ } as object
  const isUrl = typeof redis === 'string'
  const client = isUrl
    ? new Redis(
        redis.replace(/^\w+/, (scheme) => scheme.toLowerCase()),
        options,
      )
    : redis.duplicate(options)
  // Without a listener ioredis prints every failed reconnection. They are reported where they matter.
  client.on('error', () => {})
  return { client, name, prefix: `${(isUrl ? undefined : redis.options.keyPrefix) ?? ''}bull` }
}

/**
 * Call the result once the client is ready. BullMQ's own start-up would wait for Redis without end, and never recover
 * from failing once. Such a queue holds nothing but the client, so it needs no closing.
 */
export function queueOnDemand<Data>({ client, name, prefix }: Connection): () => Promise<Queue<Data>> {
  let opening: Promise<Queue<Data>> | undefined
  async function open(): Promise<Queue<Data>> {
    const queue = new Queue<Data>(name, { connection: client, prefix, skipVersionCheck: true }).on('error', () => {})
    await queue.waitUntilReady()
    return queue
  }
  return () => {
    opening ??= open().catch((error) => {
      opening = undefined
      throw error
    })
    return opening
  }
}

/**
 * BullMQ duplicates the client for each worker. If it was reconnecting a copy to a silent Redis when the worker closed,
 * it opens that copy again, and the process never ends. The function that this returns shuts the copies for good.
 */
export function trackCopies(client: Redis): () => void {
  const copies: Redis[] = []
  const duplicate = client.duplicate.bind(client) as (overrides?: object) => Redis
  Object.assign(client, {
    duplicate(overrides?: object): Redis {
      const copy = duplicate(overrides).on('error', () => {})
      copies.push(copy)
      return copy
    },
  })
  return () => {
    for (const copy of copies) copy.on('connecting', () => copy.disconnect())
    for (const copy of copies) if (copy.status !== 'end') copy.disconnect()
  }
}

export async function answersPing(client: Redis): Promise<boolean> {
  if (isDisconnected(client)) return false
  return withDeadline(client.ping(), PING_TIMEOUT_MS).then(Boolean, () => false)
}

/** Waits for work that needs Redis, but no longer than Redis is there. BullMQ would wait for it to come back. */
export function whileRedisAnswers(client: Redis, work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setInterval(async () => (await answersPing(client)) || end(), PING_EVERY_MS)
    function end(): void {
      clearInterval(timer)
      resolve()
    }
    work.then(end, end)
  })
}
