export type { ConnectionOptions, IoredisClient, PostgresPool, RetryOptions } from '@pair/core/jobs'
export { migrateQueue } from './engines.js'
export type { QueuedEventContext, QueuedEventHandler } from './handle-job.js'
export {
  createWhatsAppQueue,
  type FailedEvent,
  type QueueCounts,
  type WhatsAppQueue,
  type WhatsAppQueueOptions,
} from './queue.js'
export {
  createWhatsAppWorker,
  type WhatsAppWorker,
  type WhatsAppWorkerOptions,
} from './worker.js'
