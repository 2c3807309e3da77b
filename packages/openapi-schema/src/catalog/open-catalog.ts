import { type Kysely, sql } from 'kysely'
import { failure } from '../errors.js'
import { openMysqlCatalog } from './mysql/catalog.js'
import { openSqliteCatalog } from './sqlite/catalog.js'
import type { Catalog } from './table.js'

/** Tells the dialect by the SQL that it writes, which holds for other copies of Kysely and third-party dialects. */
export async function openCatalog(db: Kysely<unknown>): Promise<Catalog> {
  const plain = db.withoutPlugins()
  const sample = sql`${sql.id('a')}${1}`.compile(plain).sql
  if (sample === '`a`?') return openMysqlCatalog(plain)
  if (sample === '"a"?') return openSqliteCatalog(plain)
  throw failure('db must use a MySQL, MariaDB or SQLite dialect')
}
