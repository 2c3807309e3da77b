/** The right to do one piece of work. Settle it once; neither method throws or rejects. */
export interface Claim {
  state: 'claimed'
  /** Records the work as done, with a result for those who ask again. */
  complete(result?: string): void | Promise<void>
  /** Lets the next caller claim the work. */
  release(): void | Promise<void>
}

export type ClaimOutcome =
  Claim | { state: 'running'; fingerprint: string } | { state: 'done'; fingerprint: string; result: string }

/** Lets one caller at a time do a piece of work, and remembers that it is done. */
export interface ClaimStore {
  /**
   * Atomic. Throws or rejects when no claim can be made. The memory store answers synchronously.
   * `fingerprint`, which holds no colon, is handed to later callers of the same key.
   */
  claim(key: string, fingerprint?: string): ClaimOutcome | Promise<ClaimOutcome>
  /** Stops renewing claims. The Redis client stays open. */
  close(): void
}
