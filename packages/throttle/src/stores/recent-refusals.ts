import { FifoMap } from 'toad-cache'
import { createStatus, type InternalLimitStatus } from '../status.js'
import { type Charge, monotonicMs } from './store.js'

const REMEMBERED_MS = 1000
const MOST_KEYS = 10_000

interface Refusal {
  client: object
  status: InternalLimitStatus
  at: number
}

/**
 * Redis's refusals of the last second, so that a client that keeps sending costs no round trip. There is one for the
 * process, by the key in Redis, because any limiter of the same name may clear a key.
 */
class RecentRefusals {
  /** A refusal, or the version at which the key was last given room. */
  readonly #entries = new FifoMap<Refusal | number>(MOST_KEYS)
  #version = 0

  /** Read before asking Redis, and passed to `remember`. */
  get version(): number {
    return this.#version
  }

  /** Only for the very question that was refused: another cost or limit may fit, or have another wait. */
  recall(client: object, key: string, charge: Charge): InternalLimitStatus | undefined {
    const entry = this.#entries.get(key)
    if (typeof entry !== 'object' || entry.client !== client) return undefined
    const { charge: refused, used, resetMs, strikes } = entry.status
    const age = monotonicMs() - entry.at
    if (age >= Math.min(resetMs, REMEMBERED_MS)) return undefined
    const isSame =
      refused.limit === charge.limit &&
      refused.cost === charge.cost &&
      refused.windowMs === charge.windowMs &&
      refused.blockMs === charge.blockMs
    // A cost above the limit never gets any nearer to fitting.
    const wait = charge.cost > charge.limit ? Math.max(resetMs - age, charge.windowMs) : resetMs - age
    return isSame ? createStatus(charge, false, used, wait, strikes) : undefined
  }

  /** `askedAt` is when the question was sent, so that the refusal never outlasts the one in Redis. */
  remember(client: object, key: string, status: InternalLimitStatus, askedAt: number, version: number): void {
    const entry = this.#entries.get(key)
    const isOutdated = typeof entry === 'number' && entry > version
    // A block that grows must see every refusal.
    if (!isOutdated && status.charge.blockGrowth === 0) this.#entries.set(key, { client, status, at: askedAt })
  }

  /** A smaller cost has been taken since, so the wait is no longer right. */
  outdate(key: string): void {
    if (typeof this.#entries.get(key) === 'object') this.forget(key)
  }

  forget(key: string): void {
    this.#entries.set(key, ++this.#version)
  }
}

export const recentRefusals: RecentRefusals = new RecentRefusals()
