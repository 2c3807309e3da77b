import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  Kysely,
  MysqlDialect,
  PostgresDialect,
  type SqliteDatabase,
  SqliteDialect,
} from 'kysely'
import { commandError } from '../errors.js'
import type { DatabaseLocation } from './database-url.js'

/** The first of these packages that is installed. */
async function importDriver<Driver>(...names: string[]): Promise<Driver> {
  let cause: unknown
  for (const name of names) {
    try {
      return (await import(name)).default
    } catch (error) {
      cause = error
    }
  }
  throw commandError(`pair-schema needs ${names.join(' or ')}; run "npm install ${names[0]}"`, cause)
}

/** A default is shown in the session's zone, and the output must not depend on the server's. */
function inUtc(statement: string): (connection: DatabaseConnection) => Promise<void> {
  return async (connection) => {
    await connection.executeQuery(CompiledQuery.raw(statement))
  }
}

const DIALECTS: Record<DatabaseLocation['dialect'], (address: string) => Promise<Dialect>> = {
  async mysql(url) {
    const { createPool } = await importDriver<typeof import('mysql2')>('mysql2')
    return new MysqlDialect({ pool: createPool(url), onCreateConnection: inUtc("set time_zone = '+00:00'") })
  },
  async postgres(url) {
    const { Pool } = await importDriver<typeof import('pg')>('pg')
    // An idle connection that drops is replaced, and must not end the process.
    const pool = new Pool({ connectionString: url }).on('error', () => {})
    return new PostgresDialect({ pool, onCreateConnection: inUtc("set time zone 'UTC'") })
  },
  async sqlite(path) {
    const Database = await importDriver<new (path: string, options: object) => SqliteDatabase>(
      'libsql',
      'better-sqlite3',
    )
    return new SqliteDialect({ database: new Database(path, { readonly: true }) })
  },
}

export async function connect({ dialect, address }: DatabaseLocation): Promise<Kysely<unknown>> {
  return new Kysely({ dialect: await DIALECTS[dialect](address) })
}
