import { type Kysely, sql } from 'kysely'
import { unsupportedDatabase } from '../../errors.js'

export interface Session {
  isMariaDb: boolean
  ignoresTableCase: boolean
  driverParsesJson: boolean
  /** Minutes east of UTC of the zone in which the driver builds a `Date`. */
  driverOffset: number | 'local'
  isUtc: boolean
  /** Without a strict `sql_mode` the server stores the nearest value that fits, and reports no error. */
  isStrict: boolean
  limitsStatements: boolean
  /** The last second that a TIMESTAMP holds. */
  lastTimestamp: string
}

interface SessionRow {
  version: string
  machine: string
  mode: string
  name: string | null
  lowerCase: unknown
  json: unknown
  dates: string
  timeLimit: unknown
  winter: string
  summer: string
}

const UNSAFE_MODE =
  "the session's sql_mode has NO_BACKSLASH_ESCAPES, under which mysql2 can turn text with a quote into SQL; remove that mode"

// In 1800 every zone was on local mean time, so a zone and a fixed offset differ on at least one of these.
const PROBES = [new Date('2024-01-15T12:00:00Z'), new Date('2024-07-15T12:00:00Z'), new Date('1800-01-15T12:00:00Z')]

/** Kysely hides mysql2's `timezone`, but the way in which the driver writes a `Date` gives it away. */
function driverOffset(written: string[]): number | 'local' {
  const offsets = PROBES.map((probe, index) => (Date.parse(`${written[index]}Z`) - probe.getTime()) / 60_000)
  return offsets.every((offset) => offset === offsets[0]) ? (offsets[0] as number) : 'local'
}

export async function readSession(db: Kysely<unknown>): Promise<Session> {
  const { rows } = await sql<SessionRow>`
    select version() as version, @@version_compile_machine as machine, @@sql_mode as mode,
      database() as name, @@lower_case_table_names as lowerCase, json_object() as json,
      /*M! @@max_statement_time + */ /*!50708 @@max_execution_time + */ 0 as timeLimit,
      concat_ws(',', ${sql.join(PROBES)}) as dates,
      time_format(from_unixtime(1705320000), '%H%i') as winter,
      time_format(from_unixtime(1721044800), '%H%i') as summer`.execute(db)
  const row = rows[0] as SessionRow
  if (row.name === null) {
    throw unsupportedDatabase('the connection has no database; name one in its URL or options')
  }
  if (row.mode.includes('NO_BACKSLASH_ESCAPES')) throw unsupportedDatabase(UNSAFE_MODE)
  const isMariaDb = /mariadb/i.test(row.version)
  const [major = 0, minor = 0] = row.version.split('.').map(Number)
  const hasUnsignedTimestamps = isMariaDb && major * 100 + minor >= 1105 && /64|s390x/.test(row.machine)
  return {
    isMariaDb,
    ignoresTableCase: Number(row.lowerCase) !== 0,
    driverParsesJson: typeof row.json !== 'string',
    driverOffset: driverOffset(row.dates.split(',')),
    isUtc: row.winter === '1200' && row.summer === '1200',
    isStrict: row.mode.includes('STRICT_'),
    limitsStatements: Number(row.timeLimit) > 0,
    lastTimestamp: hasUnsignedTimestamps ? '2106-02-07T06:28:15' : '2038-01-19T03:14:07',
  }
}
