import { join } from 'node:path'
import type { Dialect, Kysely, KyselyConfig } from 'kysely'
import type { Teardown } from './apps.js'
import { startSqlServer } from './mysql.js'
import { startPostgres } from './postgres.js'
import { tempDirectory } from './processes.js'
import { needs } from './programs.js'
import type { SqlServer } from './server.js'

export const DATABASES = ['sqlite', 'mysql', 'mariadb', 'postgres'] as const

export type DatabaseName = (typeof DATABASES)[number]

export interface TestDatabase {
  /** SQLite has none. */
  server: SqlServer | undefined
  /** Makes an empty database, runs `statements` in it, and gives its URL or file for `openKysely`. */
  create(statements?: string): Promise<string>
}

export function needsDatabase(name: DatabaseName): ReturnType<typeof needs> {
  return name === 'sqlite' ? needs() : needs(name)
}

async function createSqliteFile(statements = ''): Promise<string> {
  const { default: Sqlite } = await import('libsql')
  const file = join(tempDirectory('sqlite'), 'test.db')
  new Sqlite(file).exec(`pragma journal_mode = wal; ${statements}`)
  return file
}

/** The server stops with the test. */
export async function startDatabase(t: Teardown, name: DatabaseName): Promise<TestDatabase> {
  if (name === 'sqlite') return { server: undefined, create: createSqliteFile }
  const server = await (name === 'postgres' ? startPostgres() : startSqlServer(name))
  t.teardown(() => server.stop())
  return { server, create: server.createDatabase }
}

async function dialectFor(location: string, poolSize: number): Promise<Dialect> {
  const { MysqlDialect, PostgresDialect, SqliteDialect } = await import('kysely')
  if (location.startsWith('mysql://')) {
    const { createPool } = await import('mysql2')
    return new MysqlDialect({ pool: createPool({ uri: location, connectionLimit: poolSize }) as never })
  }
  if (location.startsWith('postgres://')) {
    const { Pool } = await import('pg')
    const pool = new Pool({ connectionString: location, max: poolSize })
    // Without these listeners, a server that goes away ends the process.
    pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}))
    return new PostgresDialect({ pool })
  }
  const { default: Sqlite } = await import('libsql')
  return new SqliteDialect({ database: new Sqlite(location) })
}

/** `location` is a mysql:// or postgres:// URL, or an SQLite file. Destroy the result. */
export async function openKysely(
  location: string,
  { poolSize = 10, ...config }: Omit<KyselyConfig, 'dialect'> & { poolSize?: number } = {},
): Promise<Kysely<unknown>> {
  const { Kysely } = await import('kysely')
  return new Kysely({ dialect: await dialectFor(location, poolSize), ...config })
}
