import type { Kysely } from 'kysely'
import type { Dialect } from '../dialect.js'
import { listTables, readTables } from './catalog.js'
import { readSession } from './session.js'
import { adapt, operand, select } from './values.js'
import { readViolation } from './violations.js'

/** MySQL and MariaDB. */
export async function openMysql(db: Kysely<unknown>): Promise<Dialect> {
  const session = await readSession(db)
  return {
    listTables: () => listTables(db),
    readTables: (names) => readTables(db, session, names),
    identify: (name) => (session.ignoresTableCase ? name.toLowerCase() : name),
    ignoresColumnCase: true,
    select,
    adapt: (type, mapping) => adapt(type, mapping, session),
    operand,
    readViolation,
  }
}
