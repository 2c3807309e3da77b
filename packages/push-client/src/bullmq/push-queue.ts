import type { PushNotification } from '../notification.js'
import type { NotificationFor } from '../sender/audience.js'
import type { UserId } from '../subscription/user-id.js'
import type { EnqueueOptions } from './enqueue-options.js'
import type { JobStatus } from './job-control.js'

export interface PushQueue {
  /**
   * Resolves once Redis has the job. It never waits behind a broadcast or a `sendToUsers`.
   *
   * @example
   * const { jobId } = await queue.sendToUser(7, { title: 'Your table is at 8' }, { at: remindAt, ttl: 3600 })
   */
  sendToUser(userId: UserId, notification: PushNotification, options?: EnqueueOptions): Promise<{ jobId: string }>
  /** Sends to every subscription that is active when the job is due. */
  broadcast(notification: PushNotification, options?: EnqueueOptions): Promise<{ jobId: string }>
  /** Reads all of the ids now, in constant memory. If that fails midway, nobody gets the notification. */
  sendToUsers<Id extends UserId>(
    userIds: Iterable<Id> | AsyncIterable<Id>,
    notification: NotificationFor<Id>,
    options?: EnqueueOptions,
  ): Promise<{ jobId: string }>
  /** How far the job is. `null` for a job that is unknown, or that ended over a day ago. */
  status(jobId: string): Promise<JobStatus | null>
  /** Stops what has not been sent. Resolves to `false` for a job that is done or unknown. */
  cancel(jobId: string): Promise<boolean>
  /** Waits for the calls under way, and closes the connection. */
  close(): Promise<void>
}
