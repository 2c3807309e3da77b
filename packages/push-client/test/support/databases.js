import { Kysely, MysqlDialect, SqliteDialect } from 'kysely'
import Database from 'libsql'
import { createPool } from 'mysql2'

/** `location` is a mysql:// URL or an SQLite file. */
export function openKysely(location, { pool, ...config } = {}) {
  const dialect = location.startsWith('mysql://')
    ? new MysqlDialect({ pool: createPool({ uri: location, ...pool }) })
    : new SqliteDialect({ database: new Database(location) })
  return new Kysely({ dialect, ...config })
}
