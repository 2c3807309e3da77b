import { type Kysely, type RawBuilder, sql } from 'kysely'

/** A query's rows, by way of one JSON text, so that the app's type parsers change nothing. An oid is a string. */
export async function rowsOf<Row>(db: Kysely<unknown>, query: RawBuilder<Row>): Promise<Row[]> {
  const { rows } = await sql<{ json: string | null }>`select json_agg(q)::text as json from (${query}) q`.execute(db)
  return JSON.parse(rows[0]?.json ?? '[]')
}
