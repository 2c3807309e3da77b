// Jobs outlive releases: versions 1 and 2 must open for good. Only version 2 is written.
import { createHash } from 'node:crypto'
import type { Failure } from '@pair/core/jobs'
import type { TraceContext } from '@pair/core/telemetry'
import type { Job } from 'bullmq'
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
  /** Random, on the job that the app queued. A stored job without it is known by its timestamp. */
  run?: number | undefined
  /** On the jobs of the bulk queue, which are all parts of another job. */
  ticket?: Ticket | undefined
  /** On the part that knows it: how many parts there are, itself included. */
  parts?: number | undefined
  /** The hash of its `key`. */
  key?: string | undefined
  /** On a retry and its parts: the job that the app queued in the first place. */
  origin?: string | undefined
  trace?: TraceContext | undefined
}

interface Deliverable extends JobBase {
  /** From its first run: the ids of the subscriptions that still have to be reached, and the results of the others. */
  remaining?: string[] | undefined
  counts?: PushCounts
  /** Those that have failed for good, and why the last one did. */
  failedIds?: string[]
  failure?: Failure | undefined
  /** Those of both lists that had a request which got no answer. */
  unsureIds?: string[]
}

export interface UserJob extends Deliverable {
  kind: 'user'
  /** The JSON that the browser gets. */
  payload: string
  userId: string
}

/** Endpoints and keys never go to the queue, so a page names its subscriptions by a range of ids. */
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
  latest?: Range | undefined
}

/** Turns a staged list of users into batches. */
export interface UsersJob extends JobBase {
  kind: 'users'
  list: string
  batches: number
}

/** Adds again the parts that failed, which wait in a list. */
export interface RetryJob extends JobBase {
  kind: 'retry'
  list: string
}

export type DeliveryJob = UserJob | PageJob | BatchJob
export type PushJob = DeliveryJob | BroadcastJob | UsersJob | RetryJob

export const JOB_ID = /^(?:user|users|broadcast|page|retry)-[\w-]{43}$/
export const NO_COUNTS: Readonly<PushCounts> = { sent: 0, gone: 0, failed: 0 }

const MAX_ATTEMPTS = 20

export function hash(text: string): string {
  return createHash('sha256').update(text).digest('base64url')
}

/** The same parts give the same id. A hash, because BullMQ refuses ids that hold a colon or are numbers. */
export function jobIdOf(kind: PushJob['kind'], ...parts: unknown[]): string {
  return `${kind}-${hash(JSON.stringify(parts))}`
}

export function ticketOf({ id, timestamp, data }: Job<PushJob>): Ticket {
  return data.ticket ?? { jobId: String(id), run: data.run ?? timestamp }
}

/** The id that the app knows the job by. */
export function originOf(job: Job<PushJob>): string {
  return job.data.origin ?? ticketOf(job).jobId
}

/** The id of the job that retries this one, and of the list that it reads. */
export function retryIdOf({ jobId, run }: Ticket): string {
  return jobIdOf('retry', jobId, run)
}

export function isDelivery(data: PushJob): data is DeliveryJob {
  return data.kind === 'user' || data.kind === 'page' || data.kind === 'batch'
}

export function dueAtOf({ timestamp, opts }: Job<PushJob>): number {
  return timestamp + (opts.delay ?? 0)
}

export function isLastAttempt({ attemptsMade }: Job<PushJob>): boolean {
  return attemptsMade + 1 >= MAX_ATTEMPTS
}
