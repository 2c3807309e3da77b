import { counter } from '@pair/core/telemetry'
import type { LimitStatus } from '../options.js'

export type Awaitable<T> = T | Promise<T>

/** What one attempt asks of one window. The numbers may differ from one attempt of a key to the next. */
export interface Charge {
  /** Names the window's counts in a shared store, so every process must arrive at the same one. */
  windowId: string
  /** The window's name in `RateLimit-Policy`. */
  label: string
  key: string
  limit: number
  cost: number
  windowMs: number
  /** For how long a key that goes over is refused; 0 for no block. */
  blockMs: number
  /** With 1 or more, each refusal starts the block again, this many times as long. With 0 it runs out. */
  blockGrowth: number
}

/** A store's answer to a charge. */
export interface Usage {
  charge: Charge
  allowed: boolean
  /** The cost that the window holds. */
  used: number
  /** Until the next place is freed, or a refused charge would fit. */
  resetMs: number
  /** The refusals that started or lengthened the key's block; 0 without a block. */
  strikes: number
  /** Present when the cost was taken. Gives back exactly this hit, and never fails. Call it once at most. */
  refund: (() => Awaitable<void>) | undefined
  /** The store failed, and `onStoreError` let the attempt through. */
  isUncounted?: true
}

/** Where hits are counted. The charges of one call have the same key. */
export interface Store {
  /** Takes all of the charges, or none. */
  attempt(charges: Charge[]): Awaitable<Usage[]>
  /** What `attempt` would say. Changes nothing. */
  peek(charges: Charge[]): Awaitable<Usage[]>
  /** Gives the cost back from the newest hit, for a caller that does not know which hit was its own. */
  refundNewest(charge: Charge): Awaitable<void>
  /** Forgets the key's hits and its block. */
  clear(charge: Charge): Awaitable<void>
}

export const YEAR_MS = 366 * 86_400_000

const MAX_GROUPS = 1000

const attempts = counter('pair.throttle.attempts', '{attempt}', 'Attempts that a rate limit decided')

/**
 * Hits within one span of this length are kept as one group, under the time of the latest. That bounds a key's memory,
 * and frees a place late by less than this, and never early.
 */
export function groupMsOf({ limit, windowMs }: Charge): number {
  return limit > MAX_GROUPS ? Math.max(Math.floor(windowMs / MAX_GROUPS), 1) : 1
}

/** Whole milliseconds that no change of the system's clock can move. */
export function monotonicMs(): number {
  return Math.floor(performance.now())
}

export function usageOf(charge: Charge, allowed: boolean, used: number, resetMs: number, strikes = 0): Usage {
  return { charge, allowed, used, resetMs, strikes, refund: undefined }
}

export function isAllowed(usage: Usage): boolean {
  return usage.allowed
}

export function statusOf({ charge: { limit }, allowed, used, resetMs, strikes }: Usage): LimitStatus {
  return {
    allowed,
    limit,
    remaining: strikes > 0 ? 0 : Math.max(limit - used, 0),
    retryAfter: allowed ? 0 : Math.ceil(resetMs / 1000),
    resetAt: Math.ceil((Date.now() + resetMs) / 1000),
  }
}

/** Gives back each hit that has not been given back yet. Returns a promise only when there is something to wait for. */
export function refundAll(usages: readonly Usage[]): Promise<unknown> | undefined {
  const pending: Promise<void>[] = []
  for (const usage of usages) {
    const refunded = usage.refund?.()
    usage.refund = undefined
    if (refunded) pending.push(refunded)
  }
  return pending.length > 0 ? Promise.all(pending) : undefined
}

function report(name: string, usages: Usage[]): Usage[] {
  const outcome = usages.every(isAllowed) ? 'allowed' : 'refused'
  attempts({ 'pair.limit.name': name, 'pair.outcome': usages[0]?.isUncounted ? 'uncounted' : outcome })
  return usages
}

/** `store.attempt`, reported as an attempt of the limit `name`. */
export function meteredAttempt(store: Store, name: string, charges: Charge[]): Awaitable<Usage[]> {
  const answer = store.attempt(charges)
  if (Array.isArray(answer)) return report(name, answer)
  return answer.then(
    (usages) => report(name, usages),
    (error) => {
      attempts({ 'pair.limit.name': name, 'pair.outcome': 'uncounted' })
      throw error
    },
  )
}
