import { migrations as pushMigrations } from '@pair/push-client/kysely'
import { Migrator } from 'kysely'
import { inboxMigration } from './migrations/001-inbox.js'
import { postgresInboxMigration } from './migrations/001-inbox-postgres.js'
import { conversationsMigration } from './migrations/002-conversations.js'
import { searchMigration } from './migrations/003-search.js'
import { outboxMigration } from './migrations/004-outbox.js'
import type { Database, DialectName } from './tables.js'

export async function migrate(db: Database, dialect: DialectName): Promise<void> {
  const migrations = {
    demo_001_inbox: dialect === 'postgres' ? postgresInboxMigration : inboxMigration(dialect),
    demo_002_conversations: conversationsMigration(dialect),
    demo_003_search: searchMigration(dialect),
    demo_004_outbox: outboxMigration(dialect),
    ...pushMigrations,
  }
  // Unordered, because the demo and the push package each add to their own series.
  const migrator = new Migrator({
    db,
    allowUnorderedMigrations: true,
    provider: { getMigrations: async () => migrations },
  })
  const { error } = await migrator.migrateToLatest()
  if (error) throw error
}
