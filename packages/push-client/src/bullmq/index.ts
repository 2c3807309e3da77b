export { createPushQueue, type EnqueueOptions, type PushQueue, type PushQueueOptions } from './queue.js'
export { createPushWorker, type PushWorker, type PushWorkerOptions } from './worker.js'
