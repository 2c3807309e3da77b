import { type Connection, FAILED_TABLES, migrate, type PostgresPool, type QueueDefinition } from '@pair/core/jobs'
import type { Ledger } from './ledger.js'
import { LEDGER_TABLES, postgresLedger } from './postgres-ledger.js'
import { redisLedger } from './redis-ledger.js'

export const PUSH_QUEUE: QueueDefinition = { defaultName: 'pair-push', tables: [FAILED_TABLES, LEDGER_TABLES] }

export function openLedger(connection: Connection): Ledger {
  return connection.kind === 'redis' ? redisLedger(connection) : postgresLedger(connection)
}

/** Makes the queue's tables on PostgreSQL. Only an app whose own role may not create them needs this. */
export function migrateQueue(postgres: string | PostgresPool): Promise<void> {
  return migrate(postgres, PUSH_QUEUE)
}
