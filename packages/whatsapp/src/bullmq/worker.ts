import { messageOf } from '@pair/core/errors'
import { CONNECTION_OPTIONS, WorkerGroup, type WorkerOptions } from '@pair/core/jobs'
import { type Logger, rateLimitedWarn } from '@pair/core/logging'
import { Settings } from '@pair/core/options'
import { backoffMs } from '@pair/core/retries'
import { openEventStore, WHATSAPP_QUEUE } from './engines.js'
import { JobHandler, type QueuedEventHandler, RetryLater } from './handle-job.js'
import type { ConversationJob } from './jobs.js'
import { NumberLimit } from './number-limit.js'

export interface WhatsAppWorkerOptions extends WorkerOptions {
  /**
   * Gets each conversation's events one at a time, in order of arrival. If it throws, the event is retried and then
   * moves to the failed list. After a `WhatsAppError` that is not `retryable`, or an `UnrecoverableError`, it moves at once.
   */
  onEvent: QueuedEventHandler
  /** How many conversations this worker handles at once. Default: 50. */
  concurrency?: number | undefined
  /** How many of those may be one business number's, so that a busy tenant leaves room for others. Default: all. */
  concurrencyPerNumber?: number | undefined
  /** How long `onEvent` may take. After that the event moves to the failed list. Default: 300. */
  timeoutSeconds?: number | undefined
  /** How many times to retry an event whose handler threw. Its conversation waits meanwhile. Default: 5. */
  maxRetries?: number | undefined
  /** The wait before the first retry. It doubles each time, up to five minutes. Default: 1. */
  retryDelaySeconds?: number | undefined
  /** Where failures are reported, such as `app.log`. Default: process warnings. */
  logger?: Logger | undefined
}

export interface WhatsAppWorker {
  /** Waits for the events under way, at most `timeoutSeconds`, and closes the worker's connections. */
  close(): Promise<void>
}

const OPTIONS = [
  ...CONNECTION_OPTIONS,
  'onEvent',
  'concurrency',
  'concurrencyPerNumber',
  'timeoutSeconds',
  'lockMs',
  'maxRetries',
  'retryDelaySeconds',
  'logger',
] as const
const MAX_DELAY_MS = 5 * 60_000
const WARN_EVERY_MS = 10_000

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
  const perNumber = settings.integer('concurrencyPerNumber', { min: 1, max: 10_000 }) ?? concurrency
  const timeoutSeconds = settings.number('timeoutSeconds', { min: 0.001, max: 86_400 }) ?? 300
  const maxRetries = settings.integer('maxRetries', { max: 1000 }) ?? 5
  const firstDelayMs = (settings.number('retryDelaySeconds', { max: MAX_DELAY_MS / 1000 }) ?? 1) * 1000
  const logger = settings.logger('logger')
  const warn = rateLimitedWarn(logger, WARN_EVERY_MS)
  function warnOfTrouble(error: unknown): void {
    if (error instanceof RetryLater) return
    warn({ cause: messageOf(error) }, 'The WhatsApp worker cannot do its work, and will try again')
  }
  const workers = new WorkerGroup(settings, WHATSAPP_QUEUE, warnOfTrouble)
  const { connection, closing } = workers
  const store = openEventStore(connection)
  const numberLimit = perNumber < concurrency ? new NumberLimit(perNumber) : undefined
  const handler = new JobHandler({
    connection,
    closing,
    store,
    numberLimit,
    onEvent,
    maxRetries,
    timeoutSeconds,
    logger,
  })

  workers.add<ConversationJob>({
    name: connection.name,
    concurrency,
    process: (job) => handler.handle(job),
    // Trouble that is not the handler's must not spin, however short the handler's delay is.
    backoffMs: (attemptsMade, error) =>
      backoffMs(attemptsMade - 1, { firstMs: error instanceof RetryLater ? firstDelayMs : 1000, maxMs: MAX_DELAY_MS }),
    onFailed: (_job, error) => warnOfTrouble(error),
  })
  return { close: () => workers.close(timeoutSeconds * 1000) }
}
