import { describeRedisError, isDisconnected, type RedisClient, withDeadline } from '../redis/client.js'
import type { Claim } from './claim-store.js'

export interface ClaimLog {
  error(message: string): void
}

export interface HoldOptions {
  redis: RedisClient
  leaseMs: number
  ttlMs: number
  log: ClaimLog | undefined
}

export const TIMEOUT_MS = 1000
const RETRY_MS = 250
/** Work that has not ended after this long, or after the TTL if that is longer, is taken for lost. */
const LONGEST_WORK_MS = 86_400_000

// Renews, completes or releases. A key that Redis has lost is written again; another owner's is left alone. A full
// Redis refuses SET but not PEXPIRE, so the claim outlasts that.
export const UPDATE = `
local value = redis.call('GET', KEYS[1])
if value and value ~= ARGV[1] then return value == ARGV[2] and 1 or 0 end
if ARGV[2] == '' then return redis.call('DEL', KEYS[1]) end
local written = redis.pcall('SET', KEYS[1], ARGV[2], 'PX', ARGV[3])
if not written.err then return 1 end
redis.call('PEXPIRE', KEYS[1], ARGV[3])
return written`

/** Renews a claim in Redis until it is settled, then repeats the settlement until Redis has it. */
export class HeldClaim {
  /** What Redis should hold: the running value, the done value, or '' for nothing. */
  value: string

  readonly #options: HoldOptions
  readonly #key: string
  readonly #running: string
  readonly #onEnd: () => void
  #giveUpAt: number
  #timer: NodeJS.Timeout | undefined
  #hasEnded = false
  #hasFailed = false

  constructor(options: HoldOptions, key: string, running: string, onEnd: () => void) {
    this.#options = options
    this.#key = key
    this.#running = this.value = running
    this.#onEnd = onEnd
    this.#giveUpAt = performance.now() + Math.max(options.ttlMs, LONGEST_WORK_MS)
    this.#writeIn(options.leaseMs / 3)
  }

  asClaim(fingerprint: string): Claim {
    return {
      state: 'claimed',
      complete: (result = '') => this.#settle(`done:${fingerprint}:${result}`),
      release: () => this.#settle(''),
    }
  }

  end(): void {
    clearTimeout(this.#timer)
    if (!this.#hasEnded) this.#onEnd()
    this.#hasEnded = true
  }

  async #settle(value: string): Promise<void> {
    if (this.value !== this.#running) return
    this.value = value
    this.#giveUpAt = performance.now() + this.#options.ttlMs
    clearTimeout(this.#timer)
    await withDeadline(this.#write(), TIMEOUT_MS).catch((error) => this.#report(describeRedisError(error)))
  }

  #writeIn(delayMs: number): void {
    clearTimeout(this.#timer)
    if (performance.now() > this.#giveUpAt) this.end()
    if (!this.#hasEnded) this.#timer = setTimeout(() => this.#write(), delayMs).unref()
  }

  async #write(): Promise<void> {
    const { redis, leaseMs, ttlMs } = this.#options
    const { value } = this
    const isRenewal = value === this.#running
    try {
      if (isDisconnected(redis)) throw new Error('Redis is not connected')
      const written = await redis.eval(UPDATE, 1, this.#key, this.#running, value, isRenewal ? leaseMs : ttlMs)
      if (Number(written) === 0 && value !== '') this.#report('its lease ran out, and another process has taken it')
      if (!isRenewal) this.end()
      else if (this.value === value) this.#writeIn(leaseMs / 3)
    } catch (error) {
      this.#report(describeRedisError(error))
      if (this.value === value) this.#writeIn(Math.min(leaseMs / 3, RETRY_MS))
    }
  }

  #report(cause: string): void {
    if (!this.#hasFailed) this.#options.log?.error(`Could not renew or record the claim ${this.#key}: ${cause}`)
    this.#hasFailed = true
  }
}
