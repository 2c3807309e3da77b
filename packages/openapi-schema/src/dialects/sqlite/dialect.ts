import type { Kysely } from 'kysely'
import type { Dialect } from '../dialect.js'
import { listTables, readTables } from './catalog.js'
import { adapt, driverTypes, retype, sameText, select } from './values.js'
import { readViolation } from './violations.js'

export function openSqlite(db: Kysely<unknown>): Dialect {
  return {
    listTables: () => listTables(db),
    readTables: (names) => readTables(db, names),
    identify: (name) => name.toLowerCase(),
    ignoresColumnCase: true,
    retype,
    select,
    adapt,
    sameText,
    driverTypes,
    readViolation,
  }
}
