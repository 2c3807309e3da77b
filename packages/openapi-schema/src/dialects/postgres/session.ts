import { type Kysely, type RawBuilder, sql } from 'kysely'

export interface Session {
  isUtc: boolean
  /** Without `standard_conforming_strings`, the catalog doubles each backslash in a constant. */
  doublesBackslashes: boolean
  /** By the name of the type. */
  driverParses: { json: boolean; jsonb: boolean }
  /** How `lc_monetary` writes `money`. */
  money: { scale: number; point: string }
}

interface SessionRow {
  noons: string
  standardStrings: string
  json: unknown
  jsonb: unknown
  moneyScale: string
  money: string
}

export async function readSession(db: Kysely<unknown>): Promise<Session> {
  const { rows } = await sql<SessionRow>`
    select to_char(to_timestamp(1705320000), 'HH24MI') || to_char(to_timestamp(1721044800), 'HH24MI') as noons,
      current_setting('standard_conforming_strings') as "standardStrings", '{}'::json as json, '{}'::jsonb as jsonb,
      scale(1::money::numeric)::text as "moneyScale", 1.5::money::text as money`.execute(db)
  const row = rows[0] as SessionRow
  return {
    isUtc: row.noons === '12001200',
    doublesBackslashes: row.standardStrings === 'off',
    driverParses: { json: typeof row.json !== 'string', jsonb: typeof row.jsonb !== 'string' },
    money: { scale: Number(row.moneyScale), point: /1(\D)5/.exec(row.money)?.[1] ?? '.' },
  }
}

/** A query's rows, by way of one JSON text, so that the app's type parsers change nothing. An oid is a string. */
export async function rowsOf<Row>(db: Kysely<unknown>, query: RawBuilder<Row>): Promise<Row[]> {
  const { rows } = await sql<{ json: string | null }>`select json_agg(q)::text as json from (${query}) q`.execute(db)
  return JSON.parse(rows[0]?.json ?? '[]')
}
