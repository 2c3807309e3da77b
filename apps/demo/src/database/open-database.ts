import { join } from 'node:path'
import { migrations as pushMigrations } from '@pair/push-client/kysely'
import { type Dialect, Kysely, Migrator, MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely'
import { createPool } from 'mysql2'
import pg from 'pg'
import type { Config } from '../config/config.js'
import { unreachable } from '../unreachable.js'
import { inboxMigration } from './migrations/001-inbox.js'
import { postgresInboxMigration } from './migrations/001-inbox-postgres.js'
import { conversationsMigration } from './migrations/002-conversations.js'
import { openSqlite } from './open-sqlite.js'
import type { Database, DialectName } from './tables.js'

const CONNECT_TIMEOUT_MS = 5000

function mysqlDialect(url: URL): Dialect {
  // Without TLS, MySQL 8 checks a password against a key that it sends first, which is only safe on this machine.
  const isLocal = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/i.test(url.hostname)
  const options = { uri: url.href, connectTimeout: CONNECT_TIMEOUT_MS }
  return new MysqlDialect({ pool: createPool({ ...options, ...(isLocal && { allowPublicKeyRetrieval: true }) }) })
}

function postgresDialect(url: URL): Dialect {
  const pool = new pg.Pool({ connectionString: url.href, connectionTimeoutMillis: CONNECT_TIMEOUT_MS })
  // Without listeners, a lost connection would end the process. The queries that it breaks report it.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}))
  return new PostgresDialect({ pool })
}

function dialectOf({ databaseUrl, dialect, dataDir }: Config): Dialect {
  if (!databaseUrl) return new SqliteDialect({ database: openSqlite(join(dataDir, 'demo.sqlite')) })
  return dialect === 'postgres' ? postgresDialect(databaseUrl) : mysqlDialect(databaseUrl)
}

async function migrate(db: Database, dialect: DialectName): Promise<void> {
  const migrations = {
    demo_001_inbox: dialect === 'postgres' ? postgresInboxMigration : inboxMigration(dialect),
    demo_002_conversations: conversationsMigration(dialect),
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

/** Connects, and brings the tables up to date. */
export async function openDatabase(config: Config): Promise<Database> {
  const db: Database = new Kysely({ dialect: dialectOf(config) })
  try {
    await migrate(db, config.dialect)
    return db
  } catch (error) {
    await db.destroy()
    throw config.databaseUrl ? unreachable('DATABASE_URL', config.databaseUrl, error) : error
  }
}
