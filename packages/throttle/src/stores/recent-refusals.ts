import { FifoMap } from 'toad-cache'
import type { Driver } from './driver.js'
import { type Charge, monotonicMs, type Usage, usageOf } from './store.js'

// The refusals of the last second, so that a client that keeps sending costs no round trip. There is one memory for
// the process, because any limiter of the same name may clear a key.

const REMEMBERED_MS = 1000

type Refusal = Usage & { driver: Driver; askedAt: number }

/** By stored key: a refusal, or the time at which the key was last given room. */
const entries = new FifoMap<Refusal | number>(10_000)

/** Only for the very charge that was refused: another cost or limit may fit, or have another wait. */
export function recallRefusal(driver: Driver, key: string, charge: Charge): Usage | undefined {
  const entry = entries.get(key)
  if (typeof entry !== 'object' || entry.driver !== driver) return undefined
  const { charge: refused, used, resetMs, strikes } = entry
  const age = monotonicMs() - entry.askedAt
  if (age >= Math.min(resetMs, REMEMBERED_MS)) return undefined
  const isSame =
    refused.limit === charge.limit &&
    refused.cost === charge.cost &&
    refused.windowMs === charge.windowMs &&
    refused.blockMs === charge.blockMs
  // A cost above the limit never gets any nearer to fitting.
  const wait = charge.cost > charge.limit ? Math.max(resetMs - age, charge.windowMs) : resetMs - age
  return isSame ? usageOf(charge, false, used, wait, strikes) : undefined
}

/** It counts from `askedAt`, so that it never outlasts the refusal in the store. */
export function rememberRefusal(driver: Driver, key: string, usage: Usage, askedAt: number): void {
  const entry = entries.get(key)
  const isOutdated = typeof entry === 'number' && entry >= askedAt
  // A block that grows must see every refusal.
  if (!isOutdated && usage.charge.blockGrowth === 0) entries.set(key, { ...usage, driver, askedAt })
}

/** For a refund or a clear. It also outdates the refusals that are on their way. */
export function forgetRefusal(key: string): void {
  entries.set(key, monotonicMs())
}

/** A smaller cost has been taken since, so the wait is no longer right. */
export function outdateRefusal(key: string): void {
  if (typeof entries.get(key) === 'object') entries.delete(key)
}
