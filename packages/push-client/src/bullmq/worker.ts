import { describeRedisError, Settings } from '@pair/request/internal'
import { type Job, Queue, Worker } from 'bullmq'
import { InFlight } from '../in-flight.js'
import { OWNER } from '../owner.js'
import { backoffMs } from '../sender/result.js'
import { type PushSender, type SenderParts, senderParts } from '../sender/sender.js'
import { answersPing, type ConnectionOptions, connect, whileRedisAnswers } from './connection.js'
import { DeliveryError, deliverJob } from './deliver-job.js'
import type { BroadcastJob, PageJob, PushJob, UserJob } from './jobs.js'
import { ServiceGate } from './service-gate.js'
import { splitJob } from './split-job.js'

export interface PushWorkerOptions extends ConnectionOptions {
  /** `app.push`, or what `createPushSender` returned. Its store, keys, limits and logger are used. */
  sender: PushSender
  /** Jobs at once. One push service gets at most half of them. Default: 10. */
  concurrency?: number | undefined
  /** Subscriptions in each job of a broadcast. Default: 100. */
  pageSize?: number | undefined
  /** How long a dead worker's jobs stay locked. Others take them over within about twice that. Default: 30,000. */
  lockMs?: number | undefined
}

export interface PushWorker {
  /** Finishes the jobs under way, and closes its connections. It leaves the sender open. */
  close(): Promise<void>
}

const MAX_BACKOFF_MS = 10 * 60_000
const MAX_RETRY_AFTER_MS = 3_600_000
const MAX_CRASHES_A_JOB = 10

function backoffStrategy(attemptsMade: number, _type?: string, error?: Error): number {
  const askedMs = error instanceof DeliveryError ? Math.min(error.retryAfterMs, MAX_RETRY_AFTER_MS) : 0
  return Math.round(askedMs + backoffMs(attemptsMade - 1, MAX_BACKOFF_MS))
}

/** Delivers what `createPushQueue` enqueued, at least once. Run any number, in any number of processes. */
export function createPushWorker(options: PushWorkerOptions): PushWorker {
  const settings = new Settings(OWNER, options, ['redis', 'name', 'sender', 'concurrency', 'pageSize', 'lockMs'])
  const findParts = (value: unknown): SenderParts | undefined => senderParts.get(value as PushSender)
  const sender =
    settings.read('sender', 'app.push or a result of createPushSender', findParts) ?? settings.missing('sender')
  const concurrency = settings.integer('concurrency', { min: 1, max: 10_000 }) ?? 10
  const pageSize = settings.integer('pageSize', { min: 1, max: 10_000 }) ?? 100
  const lockMs = settings.integer('lockMs', { min: 500, max: 3_600_000 }) ?? 30_000
  const { store, warn } = sender.courier.options
  const gate = new ServiceGate(Math.ceil(concurrency / 2))
  const { client, name, prefix } = connect(settings, { enableOfflineQueue: true, maxRetriesPerRequest: null })
  const shared = { connection: client, prefix, skipVersionCheck: true }
  const queue = new Queue<PushJob>(name, shared).on('error', () => {})

  async function run(job: Job<PushJob>): Promise<void> {
    const { version, kind } = job.data
    // Not final: during a rolling upgrade the next attempt may reach a newer worker.
    if (version !== 1) throw new Error(`A push job of version ${version} needs a newer ${OWNER}`)
    if (kind === 'broadcast') return splitJob(job as Job<BroadcastJob>, store, queue, pageSize)
    return sender.track(() => deliverJob(job as Job<UserJob | PageJob>, sender, gate))
  }

  const running = new InFlight()
  const worker = new Worker<PushJob>(name, (job) => running.track(run(job)), {
    ...shared,
    concurrency,
    lockDuration: lockMs,
    stalledInterval: lockMs,
    maxStalledCount: MAX_CRASHES_A_JOB,
    runRetryDelay: 1000,
    settings: { backoffStrategy },
  })
  worker.on('error', (error) => warn('The push worker has trouble with Redis', { cause: describeRedisError(error) }))
  worker.on('failed', (job, { message }) => {
    const fate = job?.finishedOn ? 'was given up' : 'failed, and will be tried again'
    warn(`A push job ${fate}`, { jobId: job?.id, cause: message })
  })

  let closed: Promise<void> | undefined
  async function close(): Promise<void> {
    // BullMQ's own graceful close cannot be given up once it has begun, so the long wait comes before it.
    await worker.pause(true)
    await whileRedisAnswers(client, running.settled())
    // Without Redis no job can be finished. Its lock runs out, and another worker takes it.
    const force = !(await answersPing(client))
    await whileRedisAnswers(client, worker.close(force))
    await queue.close()
    client.disconnect()
  }
  return {
    close() {
      closed ??= close()
      return closed
    },
  }
}
