import type { InternalLimitStatus } from '../status.js'

/** What one attempt asks of one window. The numbers may differ from one attempt of a key to the next. */
export interface Charge {
  store: Store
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

/** The hits of one window, by key. */
export interface Store {
  /** Takes the whole cost, or none of it. */
  attempt(charge: Charge): InternalLimitStatus | Promise<InternalLimitStatus>
  /** What `attempt` would say. Changes nothing. */
  peek(charge: Charge): InternalLimitStatus | Promise<InternalLimitStatus>
  /** Gives the cost back from the newest hit, for a caller that does not know which hit was its own. */
  refundNewest(charge: Charge): void | Promise<void>
  clear(key: string): void | Promise<void>
}

export const YEAR_MS = 366 * 86_400_000

const MOST_GROUPS = 1000

/**
 * Hits within one span of this length are kept as one group, under the time of the latest. That bounds a key's memory,
 * and frees a place late by less than this, and never early.
 */
export function groupMsOf({ limit, windowMs }: Charge): number {
  return limit > MOST_GROUPS ? Math.max(Math.floor(windowMs / MOST_GROUPS), 1) : 1
}

/** Whole milliseconds that no change of the system's clock can move. */
export function monotonicMs(): number {
  return Math.floor(performance.now())
}
