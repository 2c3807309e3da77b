import { randomUUID } from 'node:crypto'
import { once, setMaxListeners } from 'node:events'
import { describeRedisError, isDisconnected, Settings, withDeadline } from '@pair/request/internal'
import { Queue } from 'bullmq'
import { InFlight } from '../in-flight.js'
import type { PushNotification } from '../notification.js'
import { OWNER } from '../owner.js'
import { prepareMessage, type SendOptions } from '../sender/message.js'
import { toUserId, type UserId } from '../subscription/user-id.js'
import { type ConnectionOptions, connect } from './connection.js'
import { JOB_OPTIONS, type JobBase, jobIdOf, type PushJob, toJobBase } from './jobs.js'

export interface PushQueueOptions extends ConnectionOptions {
  /** How long to wait for Redis to connect, and to answer. Default: 2000. */
  timeoutMs?: number | undefined
}

export interface EnqueueOptions extends SendOptions {
  /** A second call with this key for the same recipient does nothing, for at least an hour after the first was delivered. */
  idempotencyKey?: string | undefined
}

export interface PushQueue {
  /** Resolves once Redis has the job. */
  sendToUser(userId: UserId, notification: PushNotification, options?: EnqueueOptions): Promise<{ jobId: string }>
  broadcast(notification: PushNotification, options?: EnqueueOptions): Promise<{ jobId: string }>
  close(): Promise<void>
}

function prepare(notification: PushNotification, options: EnqueueOptions): { base: JobBase; key: string } {
  const { message, settings } = prepareMessage(notification, options, ['idempotencyKey'])
  return { base: toJobBase(message), key: settings.string('idempotencyKey') ?? randomUUID() }
}

/** Hands notifications to the workers. While Redis is away, calls reject at once or at the deadline. */
export function createPushQueue(options: PushQueueOptions): PushQueue {
  const settings = new Settings(OWNER, options, ['redis', 'name', 'timeoutMs'])
  const timeoutMs = settings.integer('timeoutMs', { min: 1, max: 600_000 }) ?? 2000
  const { client, name, prefix } = connect(settings, { enableOfflineQueue: false, maxRetriesPerRequest: 0 })
  setMaxListeners(0, client)
  // BullMQ's own start-up would wait for Redis without end, and never recover from failing once.
  const startUp = { skipWaitingForReady: true, skipVersionCheck: true }
  const queue = new Queue<PushJob>(name, { connection: client, prefix, ...startUp }).on('error', () => {})
  const adding = new InFlight()

  async function add(job: PushJob, jobId: string): Promise<{ jobId: string }> {
    try {
      if (isDisconnected(client)) throw new Error('Redis is not connected')
      if (client.status !== 'ready') await once(client, 'ready', { signal: AbortSignal.timeout(timeoutMs) })
      await withDeadline(queue.add(job.kind, job, { ...JOB_OPTIONS, jobId }), timeoutMs)
      return { jobId }
    } catch (error) {
      const isLate = (error as Error).name === 'AbortError'
      const cause = isLate ? `Redis did not answer within ${timeoutMs} ms` : describeRedisError(error)
      throw new Error(`${OWNER}: could not queue the notification: ${cause}`)
    }
  }

  return {
    async sendToUser(user, notification, options = {}) {
      const { base, key } = prepare(notification, options)
      const userId = toUserId(user)
      return adding.track(add({ ...base, kind: 'user', userId }, jobIdOf('user', userId, key)))
    },
    async broadcast(notification, options = {}) {
      const { base, key } = prepare(notification, options)
      return adding.track(add({ ...base, kind: 'broadcast' }, jobIdOf('broadcast', key)))
    },
    async close() {
      await adding.settled()
      await queue.close()
      client.disconnect()
    },
  }
}
