export type { ConnectionOptions, IoredisClient } from '@pair/core/jobs'
export type { QueuedEventHandler } from './handle-job.js'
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
