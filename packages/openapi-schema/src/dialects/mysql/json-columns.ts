import { type Kysely, sql } from 'kysely'
import type { ColumnType } from '../../catalog/column-type.js'
import type { ColumnRow } from './column.js'
import type { Session } from './session.js'

export interface CheckRow {
  tableName: string
  name: string
  clause: string
}

/**
 * MariaDB's JSON is text with a check, which a view or a user with table grants does not show. JSON_ARRAY() embeds
 * JSON and quotes text, so an expression of the column's type tells them apart, and reads no row.
 */
async function askMariaDb(db: Kysely<unknown>, candidates: ColumnRow[]): Promise<ColumnRow[]> {
  if (candidates.length === 0) return []
  const probes = candidates.map(({ tableName, name }, index) => {
    const nothing = sql`(select ${sql.id(name)} from ${sql.id(tableName)} limit 0)`
    return sql`select ${sql.lit(index)} as position, char_length(json_array(coalesce(${nothing}, json_object()))) as size`
  })
  const { rows } = await sql<{ position: unknown; size: unknown }>`${sql.join(probes, sql` union all `)}`.execute(db)
  return rows
    .filter((row) => Number(row.size) === '[{}]'.length)
    .flatMap((row) => candidates[Number(row.position)] ?? [])
}

/** The types of the columns that hold JSON: declared so, or text under `CHECK (JSON_VALID(column))`. */
export async function findJsonColumns(
  db: Kysely<unknown>,
  session: Session,
  columns: ColumnRow[],
  checks: CheckRow[],
): Promise<Map<ColumnRow, ColumnType>> {
  const clauses = new Set(checks.map(({ tableName, clause }) => `${tableName}\0${clause}`))
  // Under ANSI_QUOTES, MariaDB prints a name in double quotes.
  const isChecked = ({ tableName, name, dataType }: ColumnRow): boolean =>
    /(?:char|text)$/.test(dataType) &&
    ['`', '"'].some((quote) =>
      clauses.has(`${tableName}\0json_valid(${quote}${name.replaceAll(quote, quote + quote)}${quote})`),
    )
  const mayBeJson = (row: ColumnRow): boolean =>
    (row.dataType.endsWith('text') || isChecked(row)) && /select/.test(row.privileges ?? '')

  const native = session.isMariaDb
    ? await askMariaDb(db, columns.filter(mayBeJson))
    : columns.filter((row) => row.dataType === 'json')
  const types = new Map<ColumnRow, ColumnType>()
  for (const row of columns.filter(isChecked)) types.set(row, { kind: 'json', parsedByDriver: false })
  for (const row of native) types.set(row, { kind: 'json', native: 'json', parsedByDriver: session.driverParsesJson })
  return types
}
