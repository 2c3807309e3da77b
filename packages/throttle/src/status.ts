import type { Charge } from './stores/store.js'

/** Whether a limit allows an attempt, and what is left of it. */
export interface LimitStatus {
  allowed: boolean
  limit: number
  remaining: number
  /** Seconds to wait; 0 when allowed. */
  retryAfter: number
  /** When the next place is freed, or a refused attempt would fit, in Unix seconds. */
  resetAt: number
}

/** A `LimitStatus`, with what this package needs to know besides. */
export interface InternalLimitStatus extends LimitStatus {
  charge: Charge
  /** The cost that the window holds. */
  used: number
  resetMs: number
  /** The refusals that started or lengthened the key's block; 0 without a block. */
  strikes: number
  /** Present when the cost was taken. Gives back exactly this hit, and never fails. Call it once at most. */
  refund: (() => void | Promise<void>) | undefined
}

export function createStatus(
  charge: Charge,
  allowed: boolean,
  used: number,
  resetMs: number,
  strikes = 0,
): InternalLimitStatus {
  return {
    allowed,
    limit: charge.limit,
    remaining: strikes > 0 ? 0 : Math.max(charge.limit - used, 0),
    retryAfter: allowed ? 0 : Math.ceil(resetMs / 1000),
    resetAt: Math.ceil((Date.now() + resetMs) / 1000),
    charge,
    used,
    resetMs,
    strikes,
    refund: undefined,
  }
}

export function publicStatus({ allowed, limit, remaining, retryAfter, resetAt }: LimitStatus): LimitStatus {
  return { allowed, limit, remaining, retryAfter, resetAt }
}

export function isAllowed(status: LimitStatus): boolean {
  return status.allowed
}

/** The limit that a client must wait for longest, or else will meet first. */
export function tighter(a: InternalLimitStatus, b: InternalLimitStatus): InternalLimitStatus {
  if (a.allowed !== b.allowed) return a.allowed ? b : a
  if (a.allowed && a.remaining !== b.remaining) return a.remaining < b.remaining ? a : b
  return a.resetMs >= b.resetMs ? a : b
}

/** Gives back each hit that has not been given back yet. Returns a promise only when there is something to wait for. */
export function refundAll(statuses: readonly InternalLimitStatus[]): Promise<unknown> | undefined {
  const pending: Promise<void>[] = []
  for (const status of statuses) {
    const refunded = status.refund?.()
    status.refund = undefined
    if (refunded) pending.push(refunded)
  }
  return pending.length > 0 ? Promise.all(pending) : undefined
}
