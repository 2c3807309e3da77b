import { type Kysely, sql } from 'kysely'
import { MARK, TABLE, type Tables } from '../../table.js'
import type { Dialect } from '../dialect.js'
import { createTable } from './migration-001.js'

// mysql2 escapes these with a backslash, which a connection under NO_BACKSLASH_ESCAPES reads as text.
const NEEDS_ESCAPING = /['"\\\p{Control}]/u

const OUR_NAME = sql`table_schema = database() and table_name = ${TABLE}`
const FIND_TABLE = sql`select 1 from information_schema.tables where ${OUR_NAME}`
const FIND_MARK = sql`select 1 from information_schema.statistics where ${OUR_NAME} and index_name = ${MARK}`

function falseIfDuplicate(error: NodeJS.ErrnoException): false {
  if (error.code === 'ER_DUP_ENTRY') return false
  throw error
}

/** MySQL 8 and MariaDB. */
export function mysqlDialect(given: Kysely<Tables>): Dialect {
  const db = given.withoutPlugins()
  return {
    db,
    hasForeignTable: async () =>
      (await FIND_TABLE.execute(db)).rows.length > 0 && (await FIND_MARK.execute(db)).rows.length === 0,
    createTable: () => createTable(db),
    text: (value) => (NEEDS_ESCAPING.test(value) ? sql<string>`unhex(${Buffer.from(value).toString('hex')})` : value),
    writeTime: (utc) => utc,
    readTime: (column) => sql`cast(${column} as char)`,
    latest: (query) => query.forUpdate(),
    insertUnlessTaken: (insert) => insert.execute().then(() => true, falseIfDuplicate),
    unlessTaken: (write) => write().catch(falseIfDuplicate),
    isLockConflict: ({ code }) => code === 'ER_LOCK_DEADLOCK',
  }
}
