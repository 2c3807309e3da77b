import { messageOf } from '@pair/core/errors'
import { isDisconnected, type RedisConnection } from '@pair/core/redis'
import { FifoMap } from 'toad-cache'
import { monotonicMs } from './store.js'

/** Where a Redis outage is reported. Fastify's logger fits. */
export interface OutageLogger {
  warn(message: string): void
  info(message: string): void
}

/** A trial may make one request wait, so a silent Redis is tried less often than one that answers with errors. */
const RETRY_AFTER_ERROR_MS = 250
const RETRY_AFTER_SILENCE_MS = 1000
const WARNING_INTERVAL_MS = 60_000
const CLUSTER_QUIET_MS = 10_000
const MOST_FAILED_LANES = 10_000

/**
 * Whether Redis is worth asking. A lane is what fails together: the whole of one server, but a single key on a Cluster,
 * whose other nodes may be well.
 */
export class RedisHealth {
  readonly #redis: RedisConnection
  readonly #retryAt = new FifoMap<number>(MOST_FAILED_LANES)
  #cause = ''
  #reported = false
  #nextWarningAt = 0
  #lastFailureAt = 0

  constructor(redis: RedisConnection) {
    this.#redis = redis
  }

  isDown(lane: string): boolean {
    return isDisconnected(this.#redis) || this.#retryAt.get(lane) !== undefined
  }

  /** Like `!isDown`, but now and then it lets one call try a lane that has failed. */
  mayAsk(lane: string): boolean {
    if (isDisconnected(this.#redis)) {
      this.#cause = 'not connected'
      return false
    }
    const retryAt = this.#retryAt.get(lane)
    if (retryAt === undefined) return true
    if (monotonicMs() < retryAt) return false
    this.#retryAt.set(lane, monotonicMs() + RETRY_AFTER_SILENCE_MS)
    return true
  }

  answered(lane: string): void {
    this.#retryAt.delete(lane)
  }

  failed(lane: string, error: unknown, silent: boolean): void {
    this.#cause = messageOf(error)
    this.#lastFailureAt = monotonicMs()
    this.#retryAt.set(lane, monotonicMs() + (silent ? RETRY_AFTER_SILENCE_MS : RETRY_AFTER_ERROR_MS))
  }

  /** Once an outage, and once a minute at most, so that a Redis that comes and goes does not fill the log. */
  reportOutage(log: OutageLogger): void {
    if (this.#reported || monotonicMs() < this.#nextWarningAt) return
    this.#reported = true
    this.#nextWarningAt = monotonicMs() + WARNING_INTERVAL_MS
    log.warn(`@pair/throttle: Redis failed (${this.#cause}); onStoreError applies until it is back`)
  }

  /** On a Cluster one node's answer says nothing of another, so there it waits for a spell without failures. */
  reportRecovery(log: OutageLogger): void {
    if (!this.#reported || (this.#redis.isCluster && monotonicMs() < this.#lastFailureAt + CLUSTER_QUIET_MS)) return
    this.#reported = false
    log.info('@pair/throttle: Redis is back')
  }
}
