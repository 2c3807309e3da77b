import { describeRedisError, Settings } from '@pair/request/internal'
import { Queue, Worker } from 'bullmq'
import { InFlight } from '../in-flight.js'
import { OWNER } from '../owner.js'
import type { PushSender } from '../sender/push-sender.js'
import { backoffMs } from '../sender/result.js'
import { type SenderParts, senderParts } from '../sender/sender.js'
import { answersPing, type ConnectionOptions, connect, trackCopies, whileRedisAnswers } from './connection.js'
import { DeliveryError, type QueuedResult } from './deliver-job.js'
import type { PushJob } from './jobs.js'
import { Ledger } from './ledger.js'
import { giveUp, runJob } from './run-job.js'
import { ServiceGate } from './service-gate.js'
import { UserLists } from './user-lists.js'

export interface PushWorkerOptions extends ConnectionOptions {
  /** `app.push`, or what `createPushSender` returned. Its store, keys, limits and logger are used. */
  sender: PushSender
  /** Bulk jobs at once, and as many `sendToUser` jobs besides. One push service gets at most half. Default: 10. */
  concurrency?: number | undefined
  /** Subscriptions in each job of a broadcast. Default: 100. */
  pageSize?: number | undefined
  /** How long a dead worker's jobs stay locked. Others take them over within about twice that. Default: 30,000. */
  lockMs?: number | undefined
  /** Gets each subscription's final result, and may be async. If it throws, that is logged and delivery goes on. */
  onResult?: ((result: QueuedResult) => unknown) | undefined
}

export interface PushWorker {
  /** Finishes the jobs under way, and closes its connections. It leaves the sender open. */
  close(): Promise<void>
}

const OPTIONS = ['redis', 'name', 'sender', 'concurrency', 'pageSize', 'lockMs', 'onResult'] as const
const MAX_BACKOFF_MS = 10 * 60_000
const MAX_RETRY_AFTER_MS = 3_600_000
const MAX_CRASHES_A_JOB = 10

function backoffStrategy(attemptsMade: number, _type?: string, error?: Error, job?: { data: PushJob }): number {
  const waitMs = backoffMs(attemptsMade - 1, MAX_BACKOFF_MS)
  if (!(error instanceof DeliveryError)) return Math.round(waitMs)
  // A job that expires during the wait is counted then, and not up to an hour later.
  const lifeMs = Math.max((job?.data.expiresAt ?? Infinity) - Date.now(), 0) + 1
  return Math.round(Math.min(waitMs + Math.min(error.retryAfterMs, MAX_RETRY_AFTER_MS), lifeMs))
}

/**
 * Delivers what `createPushQueue` enqueued, at least once. Run any number, in any number of processes.
 *
 * @example
 * const worker = createPushWorker({ redis: 'redis://127.0.0.1:6379', sender: app.push })
 * app.addHook('onClose', () => worker.close())
 */
export function createPushWorker(options: PushWorkerOptions): PushWorker {
  const settings = new Settings(OWNER, options, OPTIONS)
  const findParts = (value: unknown): SenderParts | undefined => senderParts.get(value as PushSender)
  const sender =
    settings.read('sender', 'app.push or a result of createPushSender', findParts) ?? settings.missing('sender')
  const concurrency = settings.integer('concurrency', { min: 1, max: 10_000 }) ?? 10
  const pageSize = settings.integer('pageSize', { min: 1, max: 10_000 }) ?? 100
  const lockMs = settings.integer('lockMs', { min: 500, max: 3_600_000 }) ?? 30_000
  const onResult = settings.function('onResult')
  const { store, warn } = sender.courier.options
  const connection = connect(settings, { enableOfflineQueue: true, maxRetriesPerRequest: null })
  const { client, name, prefix } = connection
  const shutCopies = trackCopies(client)
  const shared = { connection: client, prefix, skipVersionCheck: true }
  const [ledger, lists] = [new Ledger(connection), new UserLists(connection)]
  const running = new InFlight()
  const warnOfRedis = (error: unknown): void =>
    warn('The push worker has trouble with Redis', { cause: describeRedisError(error) })

  function startWorker(queueName: string, bulkQueue: Queue<PushJob>): Worker<PushJob> {
    const gate = new ServiceGate(Math.ceil(concurrency / 2))
    const runner = { sender, store, gate, ledger, lists, bulkQueue, pageSize, onResult }
    const worker = new Worker<PushJob>(queueName, (job) => running.track(runJob(job, runner)), {
      ...shared,
      concurrency,
      lockDuration: lockMs,
      stalledInterval: lockMs,
      maxStalledCount: MAX_CRASHES_A_JOB,
      runRetryDelay: 1000,
      settings: { backoffStrategy },
    })
    return worker.on('error', warnOfRedis).on('failed', (job, { message }) => {
      const fate = job?.finishedOn ? 'was given up' : 'failed, and will be tried again'
      warn(`A push job ${fate}`, { jobId: job?.id, cause: message })
      // BullMQ gives up a job that has crashed too many workers without running it again.
      if (job?.finishedOn) running.track(giveUp(job, ledger)).catch(warnOfRedis)
    })
  }

  let workers: Worker<PushJob>[] = []
  function start(): void {
    // Bulk work has a queue and a worker of its own, so that it can never take every place.
    const bulkQueue = new Queue<PushJob>(`${name}.bulk`, shared).on('error', () => {})
    workers = [name, bulkQueue.name].map((queueName) => startWorker(queueName, bulkQueue))
  }
  // Not sooner: BullMQ 5 throws an uncaught error when a worker is closed before it has ever connected.
  client.on('error', warnOfRedis).once('ready', start)

  let closed: Promise<void> | undefined
  async function close(): Promise<void> {
    client.off('ready', start)
    // BullMQ's own graceful close cannot be given up once it has begun, so the long wait comes before it.
    await Promise.all(workers.map((worker) => worker.pause(true)))
    await whileRedisAnswers(client, running.settled())
    // Without Redis no job can be finished. Its lock runs out, and another worker takes it.
    const force = !(await answersPing(client))
    await whileRedisAnswers(client, Promise.all(workers.map((worker) => worker.close(force))))
    shutCopies()
    client.disconnect()
  }
  return {
    close() {
      closed ??= close()
      return closed
    },
  }
}
