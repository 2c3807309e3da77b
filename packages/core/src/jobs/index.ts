export type { Connection, ConnectionOptions, IoredisClient } from './connection.js'
export { Producer, type ProducerOptions } from './producer.js'
export { type WorkerDefinition, WorkerGroup, type WorkerOptions } from './workers.js'
