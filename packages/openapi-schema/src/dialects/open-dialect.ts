import { Database } from '@pair/core/sql'
import type { Kysely } from 'kysely'
import { OWNER } from '../errors.js'
import type { Dialect } from './dialect.js'
import { openMysql } from './mysql/dialect.js'
import { openPostgres } from './postgres/dialect.js'
import { openSqlite } from './sqlite/dialect.js'

export async function openDialect(db: Kysely<unknown>): Promise<Dialect> {
  const database = new Database(db, OWNER)
  const { name } = database.dialect
  if (name === 'sqlite') return openSqlite(database)
  return (name === 'mysql' ? openMysql : openPostgres)(db.withoutPlugins())
}
