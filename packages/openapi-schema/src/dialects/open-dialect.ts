import { type Kysely, sql } from 'kysely'
import { bootError } from '../errors.js'
import type { Dialect } from './dialect.js'
import { openMysql } from './mysql/dialect.js'
import { openPostgres } from './postgres/dialect.js'
import { openSqlite } from './sqlite/dialect.js'

/** Tells the dialect by the SQL that it writes, which holds for other copies of Kysely and third-party dialects. */
export async function openDialect(db: Kysely<unknown>): Promise<Dialect> {
  const plain = db.withoutPlugins()
  const sample = sql`${sql.id('a')}${1}`.compile(plain).sql
  if (sample === '`a`?') return openMysql(plain)
  if (sample === '"a"?') return openSqlite(plain)
  if (sample === '"a"$1') return openPostgres(plain)
  throw bootError('PAIR_ERR_UNSUPPORTED_DATABASE', 'db must use a MySQL, MariaDB, PostgreSQL or SQLite dialect')
}
