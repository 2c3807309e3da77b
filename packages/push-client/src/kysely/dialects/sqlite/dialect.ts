import { type Kysely, sql } from 'kysely'
import { MARK, TABLE, type Tables } from '../../table.js'
import type { Dialect } from '../dialect.js'
import { createTable } from './migration-001.js'

const LOCK_WAIT_MS = 5000
const FIND_TABLE = sql`select 1 from sqlite_master where lower(name) = ${TABLE}`
const FIND_MARK = sql`select 1 from sqlite_master where name = ${TABLE} and instr(sql, ${MARK})`

function falseIfDuplicate(error: Error): false {
  if (error.message.includes('UNIQUE constraint failed')) return false
  throw error
}

export function sqliteDialect(given: Kysely<Tables>): Dialect {
  const db = given.withoutPlugins()
  return {
    db,
    // SQLite must wait for a lock itself. Trying again after SQLITE_BUSY is unsafe: libsql leaves the failed statement
    // open, and the connection's later writes then seem to succeed but are not committed.
    async prepare() {
      const { rows } = await sql<{ timeout: number | bigint }>`pragma busy_timeout`.execute(db)
      if (!rows[0]?.timeout) await sql`pragma busy_timeout = ${sql.lit(LOCK_WAIT_MS)}`.execute(db)
    },
    hasForeignTable: async () =>
      (await FIND_TABLE.execute(db)).rows.length > 0 && (await FIND_MARK.execute(db)).rows.length === 0,
    createTable: () => createTable(db),
    text: (value) => value,
    writeTime: (utc) => utc,
    readTime: (column) => sql`${column}`,
    latest: (query) => query,
    insertUnlessTaken: (insert) => insert.execute().then(() => true, falseIfDuplicate),
    unlessTaken: (write) => write().catch(falseIfDuplicate),
    isLockConflict: () => false,
  }
}
