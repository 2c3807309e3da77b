import { InvalidOptionError } from '@pair/core/errors'
import { type Kysely, sql } from 'kysely'
import { OWNER } from '../../owner.js'
import type { Tables } from '../table.js'
import type { Dialect } from './dialect.js'
import { mysqlDialect } from './mysql/dialect.js'
import { postgresDialect } from './postgres/dialect.js'
import { sqliteDialect } from './sqlite/dialect.js'

// By how they write a name and a parameter. Their classes differ between Kysely's ESM and CommonJS builds.
const DIALECTS = new Map([
  ['`a` ?', mysqlDialect],
  ['"a" $1', postgresDialect],
  ['"a" ?', sqliteDialect],
])

/** Each dialect drops the app's plugins, which might rename our columns. */
export function dialectOf(given: Kysely<Tables>): Dialect {
  const create = DIALECTS.get(sql`${sql.id('a')} ${1}`.compile(given.withoutPlugins()).sql)
  if (create) return create(given)
  throw new InvalidOptionError(
    `${OWNER}: the Kysely store runs on PostgreSQL, MySQL, MariaDB and SQLite; for others, write a PushStore`,
  )
}
