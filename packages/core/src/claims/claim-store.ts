import type { Transaction } from 'kysely'
import type { Database, TransactionOptions } from '../sql/database.js'

/** What a claim in SQL can do besides: become done in the same commit as the work. */
export interface TransactionalClaim {
  /** Whether this is the database that holds the claim. */
  isKeptIn<DB>(database: Database<DB>): Promise<boolean>
  /**
   * Runs `work` in a new transaction, and records what `resultOf` gives in it. Rolls back if the claim has been lost.
   * Afterwards `complete` may replace that result, and `release` no longer frees the key.
   */
  commit<DB, T>(
    database: Database<DB>,
    work: (trx: Transaction<DB>) => Promise<T>,
    resultOf: (value: T) => string,
    options?: TransactionOptions,
  ): Promise<T>
}

/** The right to do one piece of work. Settle it once; neither `complete` nor `release` throws or rejects. */
export interface Claim {
  state: 'claimed'
  /** Records the work as done, with a result for those who ask again. */
  complete(result?: string): void | Promise<void>
  /** Lets the next caller claim the work. */
  release(): void | Promise<void>
  /** Whether the claim is surely still ours. A lease that could not be renewed in time may be another's by now. */
  isHeld(): boolean
  sql?: TransactionalClaim
}

/** What another caller has claimed. */
export type Taken = { state: 'running'; fingerprint: string } | { state: 'done'; fingerprint: string; result: string }

export type ClaimOutcome = Claim | Taken

/** Lets one caller at a time do a piece of work, and remembers that it is done. */
export interface ClaimStore {
  /**
   * Atomic. Throws or rejects when no claim can be made. The memory store answers synchronously.
   * `fingerprint`, which is ASCII without a colon, is handed to later callers of the same key.
   */
  claim(key: string, fingerprint?: string): ClaimOutcome | Promise<ClaimOutcome>
  /** Makes the table of a store in SQL. Await it at boot. */
  ready?(): Promise<void>
  /** Stops renewing claims. The Redis client or the database stays open. */
  close(): void
}
