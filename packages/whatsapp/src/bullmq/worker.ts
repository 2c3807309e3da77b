import { messageOf } from '@pair/core/errors'
import { WorkerGroup, type WorkerOptions } from '@pair/core/jobs'
import { type Logger, rateLimitedWarn } from '@pair/core/logging'
import { Settings } from '@pair/core/options'
import { backoffMs } from '@pair/core/retries'
import { EventStore } from './event-store.js'
import { handleJob, type JobContext, type QueuedEventHandler, RetryLater } from './handle-job.js'
import { type ConversationJob, DEFAULT_NAME } from './jobs.js'

export interface WhatsAppWorkerOptions extends WorkerOptions {
  /**
   * Gets each conversation's events one at a time, in order of arrival. If it throws, the event is retried and then
   * set aside. A `WhatsAppError` that is not `retryable`, or BullMQ's `UnrecoverableError`, sets it aside at once.
   */
  onEvent: QueuedEventHandler
  /** How many conversations this worker handles at once. Default: 50. */
  concurrency?: number | undefined
  /** How many times to retry an event whose handler threw. Its conversation waits meanwhile. Default: 5. */
  maxRetries?: number | undefined
  /** The wait before the first retry. It doubles each time, up to five minutes. Default: 1. */
  retryDelaySeconds?: number | undefined
  /** Where failures are reported, such as `app.log`. Default: process warnings. */
  logger?: Logger | undefined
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
const MAX_DELAY_MS = 5 * 60_000
const REDIS_WARNING_EVERY_MS = 10_000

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
  const maxRetries = settings.integer('maxRetries', { max: 1000 }) ?? 5
  const firstDelayMs = (settings.number('retryDelaySeconds', { max: MAX_DELAY_MS / 1000 }) ?? 1) * 1000
  const logger = settings.logger('logger')
  const warn = rateLimitedWarn(logger, REDIS_WARNING_EVERY_MS)
  function warnOfTrouble(error: unknown): void {
    if (error instanceof RetryLater) return
    warn({ cause: messageOf(error) }, 'The WhatsApp worker cannot do its work, and will try again')
  }
  const workers = new WorkerGroup(settings, DEFAULT_NAME, warnOfTrouble)
  const { connection } = workers
  const context: JobContext = { store: new EventStore(connection), connection, onEvent, maxRetries, logger }

  workers.add<ConversationJob>({
    name: connection.name,
    concurrency,
    // `handleJob` counts the crashes itself, and lets the conversation go on.
    maxCrashes: 2 ** 31 - 1,
    process: (job) => handleJob(job, context),
    // Trouble that is not the handler's must not spin, however short the handler's delay is.
    backoffMs: (attemptsMade, error) =>
      backoffMs(attemptsMade - 1, { firstMs: error instanceof RetryLater ? firstDelayMs : 1000, maxMs: MAX_DELAY_MS }),
    onFailed: (_job, error) => warnOfTrouble(error),
  })
  return { close: () => workers.close() }
}
