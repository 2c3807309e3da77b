// Jobs outlive releases. Version 1 must open for good; a change of shape needs version 2.
import { createHash } from 'node:crypto'
import type { JobsOptions } from 'bullmq'
import type { Message } from '../sender/message.js'

export interface JobBase extends Omit<Message, 'payload'> {
  version: 1
  /** The JSON that the browser gets. */
  payload: string
}

interface Deliverable extends JobBase {
  /** After a first run: the ids of the subscriptions that still have to be reached. */
  remaining?: string[]
}

export interface UserJob extends Deliverable {
  kind: 'user'
  userId: string
}

/** The subscriptions in a range of ids. Endpoints and keys never go to Redis. */
export interface PageJob extends Deliverable {
  kind: 'page'
  after: string | undefined
  upTo: string
}

/** Splits the store into pages. `after` is how far it has got. */
export interface BroadcastJob extends JobBase {
  kind: 'broadcast'
  after?: string
}

export type PushJob = UserJob | PageJob | BroadcastJob

export const JOB_OPTIONS = {
  attempts: 20,
  backoff: { type: 'custom' },
  // A job's id only keeps its duplicates out for as long as the job is kept.
  removeOnComplete: { age: 3600 },
  removeOnFail: { age: 7 * 24 * 3600 },
  stackTraceLimit: 1,
} satisfies JobsOptions

export function toJobBase({ payload, ...options }: Message): JobBase {
  return { version: 1, payload: payload.toString(), ...options }
}

export function toMessage({ payload, ttl, urgency, topic }: JobBase): Message {
  return { payload: Buffer.from(payload), ttl, urgency, topic }
}

/** The same parts give the same id. A hash, because BullMQ refuses ids that hold a colon or are numbers. */
export function jobIdOf(kind: PushJob['kind'], ...parts: unknown[]): string {
  return `${kind}-${createHash('sha256').update(JSON.stringify(parts)).digest('base64url')}`
}
