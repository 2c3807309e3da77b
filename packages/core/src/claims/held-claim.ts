import { messageOf } from '../errors/coded-errors.js'
import { type Logger, toLog } from '../logging.js'
import { withDeadline } from '../retries.js'
import { countStoreError } from '../telemetry.js'
import type { Claim, Taken, TransactionalClaim } from './claim-store.js'
import { type Lease, type LeaseStore, type LeaseTimes, MAX_WORK_MS } from './leases.js'

export interface HoldOptions extends LeaseTimes {
  namespace: string
  log: Logger
}

const RETRY_MS = 250

/** Renews a lease until it is settled, then repeats the settlement until the store has it. */
export class HeldClaim {
  /** What the store should hold. `undefined` once the claim is released. */
  taken: Taken | undefined

  readonly #store: LeaseStore
  readonly #lease: Lease
  readonly #options: HoldOptions
  readonly #onEnd: () => void
  #validUntil: number
  #giveUpAt: number
  /** One at a time, or a slow renewal could bring back a key that has been released. */
  #writes: Promise<void> = Promise.resolve()
  #timer: NodeJS.Timeout | undefined
  #isInTransaction = false
  #isCommitted = false
  #hasEnded = false
  #hasFailed = false

  constructor(store: LeaseStore, lease: Lease, options: HoldOptions, askedAt: number, onEnd: () => void) {
    this.#store = store
    this.#lease = lease
    this.#options = options
    this.#onEnd = onEnd
    this.taken = { state: 'running', fingerprint: lease.fingerprint }
    this.#validUntil = askedAt + options.leaseMs
    this.#giveUpAt = askedAt + Math.max(options.ttlMs, MAX_WORK_MS)
    this.#writeIn(options.leaseMs / 3)
  }

  asClaim(): Claim {
    const sql = this.#store.transactional?.(this.#lease)
    return {
      state: 'claimed',
      complete: (result = '') => this.#settle({ state: 'done', fingerprint: this.#lease.fingerprint, result }),
      release: () => this.#settle(undefined),
      isHeld: () => this.taken?.state === 'running' && performance.now() < this.#validUntil,
      ...(sql && { sql: this.#withoutRenewals(sql) }),
    }
  }

  /** Resolves when the writes that have been asked for have ended. */
  written(): Promise<void> {
    return this.#writes
  }

  end(): void {
    clearTimeout(this.#timer)
    if (!this.#hasEnded) this.#onEnd()
    this.#hasEnded = true
  }

  /** Under repeatable read, a renewal during the transaction would fail its last statement. */
  #withoutRenewals(sql: TransactionalClaim): TransactionalClaim {
    return {
      isKeptIn: sql.isKeptIn,
      commit: async (...call) => {
        this.#isInTransaction = true
        try {
          await this.#writes
          const value = await sql.commit(...call)
          this.#isCommitted = true
          return value
        } finally {
          this.#isInTransaction = false
        }
      },
    }
  }

  async #settle(taken: Taken | undefined): Promise<void> {
    if (this.taken?.state !== 'running') return
    this.taken = taken
    this.#giveUpAt = performance.now() + this.#options.ttlMs
    clearTimeout(this.#timer)
    const { timeoutMs, subject } = this.#store
    await withDeadline(this.#queueWrite(), timeoutMs, subject).catch((error) => this.#report(messageOf(error)))
  }

  #writeIn(delayMs: number): void {
    clearTimeout(this.#timer)
    if (performance.now() > this.#giveUpAt) this.end()
    if (!this.#hasEnded) this.#timer = setTimeout(() => this.#queueWrite(), delayMs).unref()
  }

  #queueWrite(): Promise<void> {
    this.#writes = this.#writes.then(() => this.#write())
    return this.#writes
  }

  async #write(): Promise<void> {
    const { leaseMs } = this.#options
    const { taken } = this
    const isRenewal = taken?.state === 'running'
    const askedAt = performance.now()
    try {
      if (!taken) await this.#store.release(this.#lease)
      else if (!isRenewal || !(this.#isInTransaction || this.#isCommitted)) {
        const isOurs = await this.#store.write(this.#lease, isRenewal ? undefined : taken.result)
        this.#validUntil = isOurs ? askedAt + leaseMs : 0
        if (!isOurs) this.#report('its lease ran out, and another process has taken it')
      }
      if (!isRenewal) this.end()
      else if (this.taken === taken) this.#writeIn(leaseMs / 3)
    } catch (error) {
      countStoreError(this.#options.namespace, this.#store.kind)
      this.#report(messageOf(error))
      if (this.taken === taken) this.#writeIn(Math.min(leaseMs / 3, RETRY_MS))
    }
  }

  #report(cause: string): void {
    const message = `Could not renew or record the claim ${this.#lease.id}: ${cause}`
    if (!this.#hasFailed) toLog(this.#options.log).error({}, message)
    this.#hasFailed = true
  }
}
