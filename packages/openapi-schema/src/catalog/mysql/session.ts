import { type Kysely, sql } from 'kysely'
import { failure } from '../../errors.js'
import type { Connection } from '../table.js'

export interface Session {
  isMariaDb: boolean
  ignoresTableCase: boolean
  driverParsesJson: boolean
  connection: Connection
}

interface SessionRow {
  version: string
  name: string | null
  lowerCase: unknown
  json: unknown
  dates: string
  winter: string
  summer: string
}

// In 1800 every zone was on local mean time, so a zone and a fixed offset differ on at least one of these.
const PROBES = [new Date('2024-01-15T12:00:00Z'), new Date('2024-07-15T12:00:00Z'), new Date('1800-01-15T12:00:00Z')]

/** Kysely hides mysql2's `timezone`, but the way in which the driver writes a `Date` gives it away. */
function driverOffset(written: string[]): number | 'local' {
  const offsets = PROBES.map((probe, index) => (Date.parse(`${written[index]}Z`) - probe.getTime()) / 60_000)
  return offsets.every((offset) => offset === offsets[0]) ? (offsets[0] as number) : 'local'
}

export async function readSession(db: Kysely<unknown>): Promise<Session> {
  const { rows } = await sql<SessionRow>`
    select version() as version, database() as name, @@lower_case_table_names as lowerCase, json_object() as json,
      concat_ws(',', ${sql.join(PROBES)}) as dates,
      time_format(from_unixtime(1705320000), '%H%i') as winter,
      time_format(from_unixtime(1721044800), '%H%i') as summer`.execute(db)
  const row = rows[0] as SessionRow
  if (row.name === null) throw failure('the connection has no database; name one in its URL or options')
  return {
    isMariaDb: /mariadb/i.test(row.version),
    ignoresTableCase: Number(row.lowerCase) !== 0,
    driverParsesJson: typeof row.json !== 'string',
    connection: {
      dialect: 'mysql',
      driverOffset: driverOffset(row.dates.split(',')),
      sessionIsUtc: row.winter === '1200' && row.summer === '1200',
    },
  }
}
