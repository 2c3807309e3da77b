import { CompiledQuery, Kysely, MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely'
import Database from 'libsql'
import { createPool } from 'mysql2'
import pg from 'pg'

function dialectFor(location, pool, onConnect) {
  const onCreateConnection = onConnect && ((connection) => connection.executeQuery(CompiledQuery.raw(onConnect)))
  if (location.startsWith('mysql://')) {
    return new MysqlDialect({ pool: createPool({ uri: location, ...pool }), onCreateConnection })
  }
  if (location.startsWith('postgres://')) {
    return new PostgresDialect({ pool: new pg.Pool({ connectionString: location, ...pool }), onCreateConnection })
  }
  return new SqliteDialect({ database: new Database(location) })
}

/** `location` is a mysql:// or postgres:// URL, or an SQLite file. `onConnect` is SQL for each new connection. */
export function openKysely(location, { pool, onConnect, ...config } = {}) {
  return new Kysely({ dialect: dialectFor(location, pool, onConnect), ...config })
}
