import { type Connection, FAILED_TABLES, migrate, type PostgresPool, type QueueDefinition } from '@pair/core/jobs'
import type { EventStore } from './event-store.js'
import { DEFAULT_NAME } from './jobs.js'
import { EVENT_TABLES, postgresEvents } from './postgres-events.js'
import { redisEvents } from './redis-events.js'

export const WHATSAPP_QUEUE: QueueDefinition = { defaultName: DEFAULT_NAME, tables: [FAILED_TABLES, EVENT_TABLES] }

export function openEventStore(connection: Connection): EventStore {
  return connection.kind === 'redis' ? redisEvents(connection) : postgresEvents(connection)
}

/** Makes the queue's tables on PostgreSQL. Only an app whose own role may not create them needs this. */
export function migrateQueue(postgres: string | PostgresPool): Promise<void> {
  return migrate(postgres, WHATSAPP_QUEUE)
}
