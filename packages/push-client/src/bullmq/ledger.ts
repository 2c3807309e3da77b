import type { FailedList, FailureFields } from '@pair/core/jobs'
import type { PushCounts } from '../sender/result.js'
import type { Ticket } from './jobs.js'

export interface LedgerEntry extends PushCounts {
  run: number
  started: boolean
  cancelled: boolean
  endedAt: number | undefined
}

/** What one BullMQ job has done of the job that the app queued. */
export interface PartReport {
  ticket: Ticket
  partId: string
  /** Its totals so far, and not increments: a part that runs twice after a crash is then counted once. */
  counts: PushCounts
  /** It will not run again. */
  closed: boolean
  /** From the part that knows it: how many parts there are. */
  parts: number | undefined
  /** For the failed list, when the job ends. The first one is kept, unless a later one `mayHaveSucceeded`. */
  failure?: { fields: FailureFields; mayHaveSucceeded: boolean } | undefined
}

/** Data that is too large for a job: the users of a `sendToUsers`, and the parts of a job that failed. */
export interface Lists {
  write(list: string, field: string, text: string, keepMs: number): Promise<void>
  keepFor(list: string, keepMs: number): Promise<void>
  read(list: string, field: string): Promise<string | null>
  fields(list: string): Promise<string[]>
  remove(list: string): Promise<void>
}

/**
 * What BullMQ does not know of a job: its counts over all of its parts, its key, and whether it was cancelled. Each
 * method is atomic. An entry passes to a new run of its id only when it no longer `holdsItsId`.
 */
export interface Ledger {
  readonly failed: FailedList
  readonly lists: Lists
  /** Notes a job that BullMQ has. It takes `key` over, and cancels the unfinished job that had it. */
  open(ticket: Ticket, dueAt: number, key: string | undefined): Promise<{ isNew: boolean; replaced: string | null }>
  /** For the job that the app queued. Resolves to `false` if it is cancelled, done or a duplicate. */
  start(ticket: Ticket, dueAt: number): Promise<boolean>
  /** Whether the job goes on, and this part of it has not been closed. */
  isWanted(ticket: Ticket, partId: string): Promise<boolean>
  record(report: PartReport): Promise<void>
  /** Resolves to the state that the job was in. One that is done stays so. Either way it loses its key. */
  cancel(ticket: Ticket): Promise<'scheduled' | 'running' | 'done'>
  /** For a cancelled job that has left the queue. Its entry is then kept only as long as an ended job's. */
  release(ticket: Ticket): Promise<void>
  read(jobId: string): Promise<LedgerEntry | undefined>
  /** A job has its key until it ends without a failure. */
  findByKey(key: string): Promise<string | null>
  countWaiting(): Promise<{ waiting: number; oldestWaitingSeconds: number }>
}

const DAY_MS = 24 * 3_600_000

/** For how long after its end a job keeps the duplicates of its `idempotencyKey` out. */
export const HOLD_ID_MS = 3_600_000
export const KEEP_ENDED_MS = DAY_MS
export const KEEP_FAILED_MS = 7 * DAY_MS
/** After the job is due, or was last heard of. Longer than any job waits, or a cancelled one would go on. */
export const KEEP_OPEN_MS = 30 * DAY_MS

export function holdsItsId({ started, endedAt = Infinity }: LedgerEntry): boolean {
  return started && endedAt > Date.now() - HOLD_ID_MS
}
