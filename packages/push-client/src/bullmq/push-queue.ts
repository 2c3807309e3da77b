import type { FailedEntry, RetryOptions } from '@pair/core/jobs'
import type { PushNotification } from '../notification.js'
import type { NotificationFor } from '../sender/audience.js'
import type { UserId } from '../subscription/user-id.js'
import type { EnqueueOptions } from './enqueue-options.js'
import type { JobStatus } from './job-control.js'

export interface QueuedJob {
  jobId: string
  /** The `idempotencyKey` is taken, so this call has queued nothing. `jobId` is that of the earlier call. */
  duplicate: boolean
}

export interface QueueCounts {
  /** Jobs that are due and unfinished. A broadcast is one. */
  waiting: number
  /** For how long the oldest of them has been due. 0 if there is none. */
  oldestWaitingSeconds: number
  /** Jobs on the failed list. */
  failed: number
}

/** A job that has ended without reaching everyone. It is kept for a week. `code` is a result's `reason`, or an error's code. */
export interface FailedPush extends FailedEntry {
  jobId: string
  /** Of a `sendToUser`. */
  userId: string | null
  /** How many subscriptions it has not reached. */
  failed: number
}

export interface PushQueue {
  /**
   * Resolves once the queue has the job. It never waits behind a broadcast or a `sendToUsers`.
   *
   * @example
   * const { jobId } = await queue.sendToUser(7, { title: 'Your table is at 8' }, { key: 'booking-12', at: remindAt, ttl: 3600 })
   */
  sendToUser(userId: UserId, notification: PushNotification, options?: EnqueueOptions): Promise<QueuedJob>
  /** Sends to every subscription that is active when the job is due. */
  broadcast(notification: PushNotification, options?: EnqueueOptions): Promise<QueuedJob>
  /** Reads all of the ids now, in constant memory. If that fails midway, nobody gets the notification. */
  sendToUsers<Id extends UserId>(
    userIds: Iterable<Id> | AsyncIterable<Id>,
    notification: NotificationFor<Id>,
    options?: EnqueueOptions,
  ): Promise<QueuedJob>
  /** How far the job is. `null` for a job that is unknown, or that ended over a day ago. */
  status(jobId: string): Promise<JobStatus | null>
  /** Stops what has not been sent, by the job's id or its key. Resolves to `false` for a job that is done or unknown. */
  cancel(job: string | { key: string }): Promise<boolean>
  counts(): Promise<QueueCounts>
  /** The jobs that were on the failed list when the loop began, the oldest first. */
  listFailed(): AsyncIterable<FailedPush>
  /**
   * Sends a failed job to those who did not get it. Gives `false` if there is none with this id, if it
   * `mayHaveSucceeded` and `force` is not set, or if its `key` has since been replaced or cancelled.
   */
  retry(id: string, options?: RetryOptions): Promise<boolean>
  /** Deletes a failed job. Gives `false` if there is none with this id. */
  discard(id: string): Promise<boolean>
  /** Waits for the calls under way, and closes the connections. */
  close(): Promise<void>
}
