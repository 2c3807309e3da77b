import { type InternalLimitStatus, isAllowed, refundAll } from '../status.js'
import { MemoryStore } from './memory-store.js'
import { RedisStore } from './redis-store.js'
import type { Charge } from './store.js'

async function attemptApart(charges: Charge[]): Promise<InternalLimitStatus[]> {
  const results = await Promise.allSettled(charges.map((charge) => charge.store.attempt(charge)))
  const statuses = results.filter((result) => result.status === 'fulfilled').map((result) => result.value)
  const failure = results.find((result) => result.status === 'rejected')
  if (failure || !statuses.every(isAllowed)) await refundAll(statuses)
  if (failure) throw failure.reason
  return statuses
}

/** Charges one key in several windows: in all of them, or in none. */
export function attemptAll(charges: Charge[]): InternalLimitStatus[] | Promise<InternalLimitStatus[]> {
  if (charges.every(({ store }) => store instanceof MemoryStore)) {
    const statuses = charges.map((charge) => (charge.store as MemoryStore).attempt(charge))
    if (!statuses.every(isAllowed)) void refundAll(statuses)
    return statuses
  }
  return RedisStore.canAttemptTogether(charges) ? RedisStore.attemptTogether(charges) : attemptApart(charges)
}
