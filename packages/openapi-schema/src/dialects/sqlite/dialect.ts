import type { Database } from '@pair/core/sql'
import type { Dialect } from '../dialect.js'
import { listTables, readTables } from './catalog.js'
import { adapt, driverTypes, retype, sameText, select } from './values.js'
import { readViolation } from './violations.js'

export function openSqlite(database: Database): Dialect {
  return {
    // Through `run`, which waits for another process's lock.
    listTables: () => database.run(listTables),
    readTables: (names) => database.run((db) => readTables(db, names)),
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
