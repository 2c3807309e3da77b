import { readFileSync } from 'node:fs'
import { Kysely, MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely'
import Database from 'libsql'
import { createPool } from 'mysql2'
import pg from 'pg'

export function fixture(name) {
  return readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8')
}

function open(t, dialect, plugins) {
  const queries = []
  const db = new Kysely({ dialect, plugins, log: (event) => queries.push(event.query.sql) })
  t.teardown(() => db.destroy())
  return { db, queries }
}

export function openMysql(t, url, { plugins = [], ...driverSettings } = {}) {
  return open(t, new MysqlDialect({ pool: createPool({ uri: url, ...driverSettings }) }), plugins)
}

export function openPostgres(t, url, { plugins = [], ...driverSettings } = {}) {
  return open(t, new PostgresDialect({ pool: new pg.Pool({ connectionString: url, ...driverSettings }) }), plugins)
}

export function openSqlite(t, statements, { plugins = [], safeIntegers = false } = {}) {
  const database = new Database(':memory:')
  database.defaultSafeIntegers(safeIntegers)
  database.exec(statements)
  return { ...open(t, new SqliteDialect({ database }), plugins), database }
}

/** Runs `action` in a transaction that is rolled back, so that it finds each table empty. */
export async function rolledBack(db, action) {
  const transaction = await db.startTransaction().execute()
  try {
    return await action(transaction)
  } finally {
    await transaction.rollback().execute()
  }
}

export function useTimeZone(t, zone) {
  const before = process.env.TZ
  process.env.TZ = zone
  t.teardown(() => {
    if (before === undefined) delete process.env.TZ
    else process.env.TZ = before
  })
}

export function ignore() {}
