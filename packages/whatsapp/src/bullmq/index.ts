export type { ConnectionOptions, IoredisClient } from './connection.js'
export type { QueuedEventHandler, WorkerLogger } from './handle-job.js'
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
