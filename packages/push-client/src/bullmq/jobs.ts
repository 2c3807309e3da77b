// Jobs outlive releases: versions 1 and 2 must open for good. Only version 2 is written.
import { createHash } from 'node:crypto'
import type { Job, JobsOptions } from 'bullmq'
import type { MessageOptions } from '../sender/message.js'
import type { PushCounts } from '../sender/result.js'

/** The job that the app queued. `run` tells apart two jobs that had one id, through one idempotency key. */
export interface Ticket {
  jobId: string
  run: number
}

export interface JobBase extends MessageOptions {
  version: 1 | 2
  /** No retries: it was queued with `ttl: 0`. */
  once?: true | undefined
  /** On the jobs of the bulk queue, which are all parts of another job. */
  ticket?: Ticket | undefined
  /** On the part that knows it: how many parts there are, itself included. */
  parts?: number
}

interface Deliverable extends JobBase {
  /** From its first run: the ids of the subscriptions that still have to be reached, and the results of the others. */
  remaining?: string[]
  counts?: PushCounts
}

export interface UserJob extends Deliverable {
  kind: 'user'
  /** The JSON that the browser gets. */
  payload: string
  userId: string
}

/** Endpoints and keys never go to Redis, so a page names its subscriptions by a range of ids. */
export interface Range {
  after: string | undefined
  upTo: string
  size?: number
}

export interface PageJob extends Deliverable, Range {
  kind: 'page'
  payload: string
}

/** Users by the payload that they get. */
export type Groups = [payload: string, userIds: string[]][]

export interface BatchJob extends Deliverable {
  kind: 'batch'
  groups: Groups
}

/** Splits the store into pages. */
export interface BroadcastJob extends JobBase {
  kind: 'broadcast'
  payload: string
  /** How far it has got. */
  after?: string
  /** The page that it was about to add. */
  latest?: Range
}

/** Turns a staged list of users into batches. */
export interface UsersJob extends JobBase {
  kind: 'users'
  list: string
  batches: number
}

export type DeliveryJob = UserJob | PageJob | BatchJob
export type PushJob = DeliveryJob | BroadcastJob | UsersJob

export const DEFAULT_NAME = 'pair-push'
export const JOB_ID = /^(?:user|users|broadcast|page)-[\w-]{43}$/
/** A job's id only keeps its duplicates out for as long as the job is kept. */
export const KEEP_COMPLETED_SECONDS = 3600

export const JOB_OPTIONS = {
  attempts: 20,
  backoff: { type: 'custom' },
  removeOnComplete: { age: KEEP_COMPLETED_SECONDS },
  removeOnFail: { age: 7 * 24 * 3600 },
  stackTraceLimit: 1,
} satisfies JobsOptions

/** The same parts give the same id. A hash, because BullMQ refuses ids that hold a colon or are numbers. */
export function jobIdOf(kind: PushJob['kind'], ...parts: unknown[]): string {
  return `${kind}-${createHash('sha256').update(JSON.stringify(parts)).digest('base64url')}`
}

export function ticketOf({ id, timestamp, data }: Job<PushJob>): Ticket {
  return data.ticket ?? { jobId: String(id), run: timestamp }
}

export function isLastAttempt({ attemptsMade, opts }: Job<PushJob>): boolean {
  return attemptsMade + 1 >= (opts.attempts ?? 0)
}

/** The counts of a job that goes no further. Recipients that could not even be looked up count as one at least. */
export function countsOnGivingUp(data: PushJob): PushCounts {
  if (data.kind === 'broadcast' || data.kind === 'users') return { sent: 0, gone: 0, failed: 1 }
  const { counts = { sent: 0, gone: 0, failed: 0 }, remaining } = data
  const size = data.kind === 'batch' ? data.groups.flatMap(([, userIds]) => userIds).length : (data as Range).size
  return { ...counts, failed: counts.failed + (remaining?.length ?? size ?? 1) }
}
