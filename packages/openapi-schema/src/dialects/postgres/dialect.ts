import type { Kysely } from 'kysely'
import type { Dialect } from '../dialect.js'
import { listTables, readTables } from './catalog.js'
import { plainText } from './server-text.js'
import { readSession } from './session.js'
import { adapt, driverTypes, retype, sameText } from './values.js'
import { readViolation } from './violations.js'

export async function openPostgres(db: Kysely<unknown>): Promise<Dialect> {
  const session = await readSession(db)
  return {
    listTables: () => listTables(db),
    readTables: (names) => readTables(db, session, names),
    identify: (name) => name,
    ignoresColumnCase: false,
    retype,
    // Everything is read as text, which none of the app's type parsers touches.
    select: (_type, column) => plainText(column),
    adapt: (type, mapping) => adapt(type, mapping, session),
    sameText,
    driverTypes,
    readViolation,
  }
}
