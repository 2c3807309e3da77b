import type { Kysely } from 'kysely'
import type { Dialect } from '../dialect.js'
import { listTables, readTables } from './catalog.js'
import { readSession } from './session.js'
import { adapt, driverTypes, operand, sameText, select } from './values.js'
import { readViolation } from './violations.js'

const LAX_MODE = `the session's sql_mode is not strict, so the server would change a value that does not fit; give MysqlDialect this option:
  async onCreateConnection(connection) { await connection.executeQuery(CompiledQuery.raw("SET sql_mode = CONCAT(@@sql_mode, ',STRICT_ALL_TABLES')")) }`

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
    sameText,
    driverTypes,
    unsafeWrites: session.isStrict ? undefined : LAX_MODE,
    timedSelect(ms) {
      // The session's own limit stands.
      if (session.limitsStatements) return 'select'
      return session.isMariaDb
        ? `set statement max_statement_time = ${ms / 1000} for select`
        : `select /*+ max_execution_time(${ms}) */`
    },
    readViolation,
  }
}
