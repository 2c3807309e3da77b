export { type Connection, migrate, type QueueDefinition } from './engines.js'
export {
  FAILED_TABLES,
  type FailedEntry,
  type FailedList,
  type Failure,
  type FailureFields,
  insertFailure,
  postgresFailedList,
  redisFailedList,
  type StoredFailure,
  toFields,
} from './failed-list.js'
export { CONNECTION_OPTIONS, type ConnectionOptions, type IoredisClient, type PostgresPool } from './options.js'
export type { PostgresConnection } from './postgres-connection.js'
export { NOW_MS, type Query, type QueueTables } from './postgres-tables.js'
export { Producer, type ProducerOptions, type RetryOptions } from './producer.js'
export type { RedisConnection } from './redis-connection.js'
export { JOB_OPTIONS, postpone, WorkerGroup, type WorkerOptions } from './workers.js'
