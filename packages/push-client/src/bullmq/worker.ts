import { messageOf } from '@pair/core/errors'
import { CONNECTION_OPTIONS, WorkerGroup, type WorkerOptions } from '@pair/core/jobs'
import { Settings } from '@pair/core/options'
import { backoffMs } from '@pair/core/retries'
import { OWNER } from '../errors.js'
import type { PushSender } from '../sender/push-sender.js'
import { type SenderParts, senderParts } from '../sender/sender.js'
import { missingStoreError, NO_STORE } from '../store/push-store.js'
import { DeliveryError, type QueuedResult } from './deliver-job.js'
import { openLedger, PUSH_QUEUE } from './engines.js'
import { collectEndedJobs } from './failures.js'
import { originOf, type PushJob } from './jobs.js'
import { KEEP_FAILED_MS } from './ledger.js'
import { runJob } from './run-job.js'
import { ServiceGate } from './service-gate.js'

export interface PushWorkerOptions extends WorkerOptions {
  /** `app.push`, or what `createPushSender` returned. Its store, keys, limits and logger are used. */
  sender: PushSender
  /** Bulk jobs at once, and as many `sendToUser` jobs besides. One push service gets at most half. Default: 10. */
  concurrency?: number | undefined
  /** Subscriptions in each job of a broadcast. Default: 100. */
  pageSize?: number | undefined
  /** Gets each subscription's final result, and one for each user without a device, and may be async. If it throws, that is logged and delivery goes on. */
  onResult?: ((result: QueuedResult) => unknown) | undefined
}

export interface PushWorker {
  /** Finishes the jobs under way, and closes its connections. It leaves the sender open. */
  close(): Promise<void>
}

const OPTIONS = [...CONNECTION_OPTIONS, 'sender', 'concurrency', 'pageSize', 'lockMs', 'onResult'] as const
const MAX_BACKOFF_MS = 10 * 60_000
const MAX_RETRY_AFTER_MS = 3_600_000

function retryDelayMs(attemptsMade: number, error: Error | undefined, data: PushJob | undefined): number {
  const waitMs = backoffMs(attemptsMade - 1, { firstMs: 750, maxMs: MAX_BACKOFF_MS })
  if (!(error instanceof DeliveryError)) return Math.round(waitMs)
  // A job that expires during the wait is counted then, and not up to an hour later.
  const lifeMs = Math.max((data?.expiresAt ?? Infinity) - Date.now(), 0) + 1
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
  const onResult = settings.function('onResult')
  const { store, warn } = sender.transport.options
  if (store === NO_STORE) throw missingStoreError()
  const workers = new WorkerGroup(settings, PUSH_QUEUE, (error) =>
    warn({ cause: messageOf(error) }, 'The push worker cannot do its work, and will try again'),
  )
  const { connection } = workers
  const ledger = openLedger(connection)
  // Bulk work has a queue and a worker of its own, so that it can never take every place.
  const bulkName = `${connection.name}.bulk`

  for (const name of [connection.name, bulkName]) {
    const gate = new ServiceGate(Math.ceil(concurrency / 2))
    const runner = { connection, sender, store, gate, ledger, pageSize, onResult }
    workers.add<PushJob>({
      name,
      concurrency,
      process: async (job) => runJob(job, { ...runner, bulkQueue: await connection.queue(bulkName) }),
      backoffMs: retryDelayMs,
      onFailed: (job, { message }) =>
        warn({ jobId: job && originOf(job), cause: message }, 'A push job failed, and will be tried again'),
    })
    if (connection.kind === 'redis')
      workers.purgeWith(async () => collectEndedJobs(await connection.queue(name), ledger))
  }
  workers.purgeWith(() => ledger.failed.deleteOlderThan(KEEP_FAILED_MS))
  return { close: () => workers.close() }
}
