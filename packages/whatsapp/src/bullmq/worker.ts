import { setTimeout as sleep } from 'node:timers/promises'
import { describeRedisError, processWarnings, Settings } from '@pair/request/internal'
import { type Job, Worker } from 'bullmq'
import type { Redis } from 'ioredis'
import { objectOf } from '../json.js'
import { type ConnectionOptions, connect, isReachable } from './connection.js'
import { EventStore } from './event-store.js'
import { handleJob, type JobContext, type QueuedEventHandler, RetryLater, type WorkerLogger } from './handle-job.js'
import { bullOptions, type ConversationJob, openJobs } from './jobs.js'

export interface WhatsAppWorkerOptions extends ConnectionOptions {
  /**
   * Gets each conversation's events one at a time, in order of arrival. If it throws, the event is retried and then
   * set aside. A `WhatsAppError` that is not `retryable`, or BullMQ's `UnrecoverableError`, sets it aside at once.
   */
  onEvent: QueuedEventHandler
  /** How many conversations this worker handles at once. Default: 50. */
  concurrency?: number | undefined
  /** How long a dead worker's conversations stay locked. Others take over within about twice that. Default: 30,000. */
  lockMs?: number | undefined
  /** How many times to retry an event whose handler threw. Its conversation waits meanwhile. Default: 5. */
  maxRetries?: number | undefined
  /** The wait before the first retry. It doubles each time, up to five minutes. Default: 1. */
  retryDelaySeconds?: number | undefined
  /** Where failures are reported, such as `app.log`. Default: process warnings. */
  logger?: WorkerLogger | undefined
}

export interface WhatsAppWorker {
  /** Finishes the events under way, and closes the worker's connections. */
  close(): Promise<void>
}

const OPTIONS = [
  'redis',
  'name',
  'onEvent',
  'concurrency',
  'lockMs',
  'maxRetries',
  'retryDelaySeconds',
  'logger',
] as const
const LONGEST_DELAY_MS = 5 * 60_000
const REDIS_WARNING_EVERY_MS = 10_000

function warnProcess(fields: object, message: string): void {
  const { err, cause } = objectOf(fields)
  processWarnings.warn(`@pair/whatsapp: ${message}: ${err instanceof Error ? err.stack : String(cause ?? '')}`)
}

/** Waits for `work`, but gives up when Redis is gone: BullMQ would wait for it to come back. */
async function unlessRedisIsGone(client: Redis, work: Promise<unknown>): Promise<void> {
  const ended = work.then(
    () => true,
    () => true,
  )
  while (!(await Promise.race([ended, sleep(500, false, { ref: false })]))) {
    if (!(await isReachable(client))) return
  }
}

/**
 * Handles the events of `createWhatsAppQueue`. Run any number of workers, in any number of processes.
 *
 * @example
 * const worker = createWhatsAppWorker({
 *   redis: 'redis://127.0.0.1:6379',
 *   async onEvent(event) {
 *     if (event.event === 'message' && event.conversation) await whatsapp.sendText(event.conversation, 'Hello')
 *   },
 * })
 */
export function createWhatsAppWorker(options: WhatsAppWorkerOptions): WhatsAppWorker {
  const settings = new Settings('createWhatsAppWorker', options, OPTIONS)
  const onEvent = settings.function('onEvent') ?? settings.missing('onEvent')
  const concurrency = settings.integer('concurrency', { min: 1, max: 10_000 }) ?? 50
  const lockMs = settings.integer('lockMs', { min: 500, max: 3_600_000 }) ?? 30_000
  const maxRetries = settings.integer('maxRetries', { max: 1000 }) ?? 5
  const firstDelayMs = (settings.number('retryDelaySeconds', { max: LONGEST_DELAY_MS / 1000 }) ?? 1) * 1000
  const logger = settings.object('logger', 'a logger such as app.log', ['warn', 'error']) ?? {
    warn: warnProcess,
    error: warnProcess,
  }
  const connection = connect(settings, { enableOfflineQueue: true, maxRetriesPerRequest: null })
  const { client } = connection
  const context: JobContext = {
    store: new EventStore(connection),
    jobs: openJobs(connection),
    onEvent,
    maxRetries,
    logger,
  }

  const running = new Set<Promise<void>>()
  function run(job: Job<ConversationJob>): Promise<void> {
    const work = handleJob(job, context).finally(() => running.delete(work))
    running.add(work)
    return work
  }

  function backoffStrategy(attemptsMade: number, _type?: string, error?: Error): number {
    // Trouble that is not the handler's must not spin, however short the handler's delay is.
    const first = error instanceof RetryLater ? firstDelayMs : 1000
    return Math.ceil(Math.min(first * 2 ** Math.min(attemptsMade - 1, 30), LONGEST_DELAY_MS))
  }

  const worker = new Worker<ConversationJob>(connection.name, run, {
    ...bullOptions(connection),
    concurrency,
    lockDuration: lockMs,
    stalledInterval: lockMs,
    // `handleJob` counts the crashes itself, and lets the conversation go on.
    maxStalledCount: Number.MAX_SAFE_INTEGER,
    runRetryDelay: 1000,
    settings: { backoffStrategy },
  })
  let quietUntil = 0
  function warnOfTrouble(error: Error): void {
    if (error instanceof RetryLater || performance.now() < quietUntil) return
    quietUntil = performance.now() + REDIS_WARNING_EVERY_MS
    logger.warn({ cause: describeRedisError(error) }, 'The WhatsApp worker cannot do its work, and will try again')
  }
  worker.on('error', warnOfTrouble).on('failed', (_job, error) => warnOfTrouble(error))

  let closed: Promise<void> | undefined
  async function close(): Promise<void> {
    // BullMQ's graceful close cannot be given up once it has begun, so the wait for the handlers comes before it.
    await worker.pause(true)
    await unlessRedisIsGone(client, Promise.allSettled(running))
    await unlessRedisIsGone(client, worker.close(!(await isReachable(client))))
    await context.jobs.close()
    client.disconnect()
  }
  return {
    close() {
      closed ??= close()
      return closed
    },
  }
}
