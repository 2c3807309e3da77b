import type { Taken, TransactionalClaim } from './claim-store.js'

/** Work that has not ended after this long, or after the TTL if that is longer, is taken for lost. */
export const MAX_WORK_MS = 86_400_000

/** One caller's hold on a key. */
export interface Lease {
  /** The key as it is stored. */
  id: string
  hash: string
  fingerprint: string
  owner: string
}

export interface LeaseTimes {
  leaseMs: number
  ttlMs: number
}

/** Where processes keep their claims. Each method is one atomic step, and rejects when the store fails. */
export interface LeaseStore {
  readonly kind: 'redis' | 'sql'
  /** Starts a sentence. */
  readonly subject: string
  readonly timeoutMs: number
  /** `hash` is that of the caller's key. */
  idOf(hash: string): string
  /** Gives `undefined` when the lease is now ours. `signal` says that the caller has given up. */
  acquire(lease: Lease, signal: AbortSignal): Promise<Taken | undefined>
  /** Renews the lease, or with `result` completes it. A lost key is written again. `false` if another owner has it. */
  write(lease: Lease, result: string | undefined): Promise<boolean>
  release(lease: Lease): Promise<void>
  transactional?(lease: Lease): TransactionalClaim
  ready?(): Promise<void>
  close?(): void
}
