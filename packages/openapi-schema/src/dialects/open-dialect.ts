import { dialectOf } from '@pair/core/sql'
import type { Kysely } from 'kysely'
import { OWNER } from '../errors.js'
import type { Dialect } from './dialect.js'
import { openMysql } from './mysql/dialect.js'
import { openPostgres } from './postgres/dialect.js'
import { openSqlite } from './sqlite/dialect.js'

const OPENERS = { mysql: openMysql, postgres: openPostgres, sqlite: openSqlite }

export async function openDialect(db: Kysely<unknown>): Promise<Dialect> {
  return OPENERS[dialectOf(db, OWNER).name](db.withoutPlugins())
}
