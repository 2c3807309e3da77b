export interface Quota {
  maxAttempts: number
  windowMs: number
}

export interface Usage {
  /** Hits in the window, this one included. A refusal is `maxAttempts + 1`, though it is not recorded. */
  count: number
  /** Until the oldest hit leaves the window, and so frees a place. */
  resetMs: number
  /** Takes back exactly this hit. Never throws or rejects. */
  giveBack?: () => void | Promise<void>
}

/** A log of each key's hits within the last `windowMs`. */
export interface WindowStore {
  hit(key: string): Usage | Promise<Usage>
  peek(key: string): Usage | Promise<Usage>
  clear(key: string): void | Promise<void>
}
