import { join } from 'node:path'
import { migrations as pushMigrations } from '@pair/push-client/kysely'
import { type Dialect, Kysely, Migrator, MysqlDialect, SqliteDialect } from 'kysely'
import { createPool } from 'mysql2'
import type { Config } from '../config/config.js'
import { unreachable } from '../unreachable.js'
import { inboxMigration } from './migrations/001-inbox.js'
import { openSqlite } from './open-sqlite.js'
import type { Database } from './tables.js'

function mysqlDialect(url: URL): Dialect {
  // Without TLS, MySQL 8 checks a password against a key that it sends first, which is only safe on this machine.
  const isLocal = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/i.test(url.hostname)
  const pool = createPool({ uri: url.href, connectTimeout: 5000, ...(isLocal && { allowPublicKeyRetrieval: true }) })
  return new MysqlDialect({ pool })
}

function sqliteDialect(dataDir: string): Dialect {
  return new SqliteDialect({ database: openSqlite(join(dataDir, 'demo.sqlite')) })
}

async function migrate(db: Database, dialect: 'mysql' | 'sqlite'): Promise<void> {
  const migrations = { demo_001_inbox: inboxMigration(dialect), ...pushMigrations }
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
  const dialect = config.databaseUrl ? mysqlDialect(config.databaseUrl) : sqliteDialect(config.dataDir)
  const db: Database = new Kysely({ dialect })
  try {
    await migrate(db, config.databaseUrl ? 'mysql' : 'sqlite')
    return db
  } catch (error) {
    await db.destroy()
    throw config.databaseUrl ? unreachable('DATABASE_URL', config.databaseUrl, error) : error
  }
}
