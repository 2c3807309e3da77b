import { messageOf, TimeoutError } from '@pair/core/errors'
import type { Log } from '@pair/core/logging'
import { FifoMap } from 'toad-cache'
import type { Driver } from './driver.js'
import { monotonicMs } from './store.js'

/** A trial may make one request wait, so a silent store is tried less often than one that answers with errors. */
const RETRY_AFTER_ERROR_MS = 250
const RETRY_AFTER_TIMEOUT_MS = 1000
const WARNING_INTERVAL_MS = 60_000
const SHARDED_QUIET_MS = 10_000
const MAX_FAILED_SHARDS = 10_000

/** A circuit breaker for each shard: the whole of one server, but a single key on a Cluster, whose other nodes may be well. */
export class Health {
  readonly #retryAt = new FifoMap<number>(MAX_FAILED_SHARDS)
  #cause = ''
  #isReported = false
  #nextWarningAt = 0
  #lastFailureAt = 0

  constructor(readonly driver: Driver) {}

  isDown(shard: string): boolean {
    return this.driver.isDisconnected || this.#retryAt.get(shard) !== undefined
  }

  /** Like `!isDown`, but now and then it lets one call try a shard that has failed. */
  mayAsk(shard: string): boolean {
    if (this.driver.isDisconnected) return false
    const retryAt = this.#retryAt.get(shard)
    if (retryAt === undefined) return true
    if (monotonicMs() < retryAt) return false
    this.#retryAt.set(shard, monotonicMs() + RETRY_AFTER_TIMEOUT_MS)
    return true
  }

  answered(shard: string): void {
    this.#retryAt.delete(shard)
  }

  failed(shard: string, error: unknown): void {
    this.#cause = messageOf(error)
    this.#lastFailureAt = monotonicMs()
    const pauseMs = error instanceof TimeoutError ? RETRY_AFTER_TIMEOUT_MS : RETRY_AFTER_ERROR_MS
    this.#retryAt.set(shard, monotonicMs() + pauseMs)
  }

  /** Once an outage, and once a minute at most, so that a store that comes and goes does not fill the log. */
  reportOutage(log: Log): void {
    if (this.#isReported || monotonicMs() < this.#nextWarningAt) return
    this.#isReported = true
    this.#nextWarningAt = monotonicMs() + WARNING_INTERVAL_MS
    const cause = this.driver.isDisconnected ? 'not connected' : this.#cause
    log.warn({}, `@pair/throttle: ${this.driver.subject} failed (${cause}); onStoreError applies until it is back`)
  }

  /** One shard's answer says nothing of another, so with several it waits for a spell without failures. */
  reportRecovery(log: Log): void {
    if (!this.#isReported || (this.driver.isSharded && monotonicMs() < this.#lastFailureAt + SHARDED_QUIET_MS)) return
    this.#isReported = false
    log.info({}, `@pair/throttle: ${this.driver.subject} is back`)
  }
}
