import type { RedisClient } from '@pair/request'
import { describeRedisError, isDisconnected } from '@pair/request/internal'

export interface OutageLogger {
  warn(message: string): void
  info(message: string): void
}

const PROBE_INTERVAL_MS = 250

/** Whether a Redis client is worth asking. Limits that share a client share this, so an outage costs one wait. */
export class RedisHealth {
  static readonly #byClient = new WeakMap<RedisClient, RedisHealth>()

  readonly #redis: RedisClient
  #down = false
  #probing = false
  #reported = false
  #nextProbeAt = 0

  private constructor(redis: RedisClient) {
    this.#redis = redis
  }

  static of(redis: RedisClient): RedisHealth {
    const health = RedisHealth.#byClient.get(redis) ?? new RedisHealth(redis)
    RedisHealth.#byClient.set(redis, health)
    return health
  }

  isUp(log: OutageLogger): boolean {
    if (isDisconnected(this.#redis)) this.failed('not connected', log)
    if (this.#down) this.#probe()
    return !this.#down
  }

  failed(error: unknown, log: OutageLogger): void {
    if (!this.#reported) {
      log.warn(`@pair/throttle: Redis failed (${describeRedisError(error)}); onStoreError applies until it is back`)
    }
    this.#reported = this.#down = true
    this.#probe()
  }

  /** Only real work ends an outage: a Redis that is full or read-only passes the probe. */
  succeeded(log: OutageLogger): void {
    if (!this.#reported || this.#down) return
    this.#reported = false
    log.info('@pair/throttle: Redis is back')
  }

  /** One at a time. It waits as long as Redis does, so its answer is the news that Redis is back. */
  #probe(): void {
    if (this.#probing || performance.now() < this.#nextProbeAt) return
    this.#probing = true
    this.#nextProbeAt = performance.now() + PROBE_INTERVAL_MS
    const conclude = (answered: boolean): void => {
      this.#probing = false
      if (answered) this.#down = false
    }
    this.#redis.eval('return 1', 0).then(
      () => conclude(true),
      () => conclude(false),
    )
  }
}
