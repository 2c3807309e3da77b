import type { Migration } from '@pair/core/sql'
import type { Kysely } from 'kysely'
import { createSubscriptions } from './migration-001.js'

export type { Migration } from '@pair/core/sql'
export { createKyselyStore } from './store.js'

/** For an app's own `Migrator`. */
export const migrations: Readonly<Record<string, Migration>> = Object.freeze({
  pair_push_001_subscriptions: createSubscriptions,
})

/**
 * Makes or updates the table, safely from several processes at once. It keeps no record: each migration sees for itself
 * whether it has run. On PostgreSQL and SQLite, `db` may be a transaction.
 */
export async function migrate<DB>(db: Kysely<DB>): Promise<void> {
  for (const migration of Object.values(migrations)) await migration.up(db)
}
