import type { Settings } from '../options/settings.js'
import { adaptNodeRedis, isNodeRedis, type NodeRedisClient } from './node-redis.js'

/** The part of an ioredis client that is used. */
export interface RedisClient {
  readonly status?: string
  eval(script: string, keyCount: number, ...keysAndArguments: (string | number)[]): Promise<unknown>
}

/** What a `redis` option takes: a client of ioredis or of node-redis. */
export type RedisOption = RedisClient | NodeRedisClient

/** What `readRedis` gives. A client of the app's own making may have `eval` alone. */
export interface RedisConnection extends RedisClient {
  readonly isCluster?: boolean
  evalsha?(sha: string, keyCount: number, ...keysAndArguments: (string | number)[]): Promise<unknown>
}

export function readRedis(settings: Settings<{ redis?: RedisOption | undefined }>): RedisConnection | undefined {
  const client = settings.object('redis', 'a client of ioredis or node-redis', ['eval'])
  return client && isNodeRedis(client) ? adaptNodeRedis(client) : client
}

/** While ioredis waits to reconnect it queues commands, and would run them long after anyone cares. */
export function isDisconnected(redis: RedisClient): boolean {
  return redis.status === 'reconnecting' || redis.status === 'close' || redis.status === 'end'
}

/** Rejects when Redis has not answered in time. A frozen server keeps its connections, so ioredis waits for ever. */
export function withDeadline<T>(answer: Promise<T>, timeoutMs: number): Promise<T> {
  return new Promise((resolve, reject) => {
    // Timers fire before sockets are read: after a busy spell, let an answer that has already arrived win.
    const giveUp = (): unknown => setImmediate(reject, new Error(`Redis did not answer within ${timeoutMs} ms`))
    const timer = setTimeout(giveUp, timeoutMs).unref()
    answer.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

/** An ioredis error carries the command and its arguments, which must not reach a log. */
export function describeRedisError(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
