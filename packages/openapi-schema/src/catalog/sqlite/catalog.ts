import { type Kysely, sql } from 'kysely'
import { type Catalog, type Connection, groupBy, type Table } from '../table.js'
import { parseChecks } from './checks.js'
import { type ColumnRow, toColumn } from './column.js'

interface TableRow {
  name: string
  source: string | null
  keyIndexes: number | bigint
}

const connection: Connection = { dialect: 'sqlite', driverOffset: 0, sessionIsUtc: true }

async function readTables(db: Kysely<unknown>, names?: string[]): Promise<Table[]> {
  const named = names ? sql`and t.name collate nocase in (${sql.join(names)})` : sql``
  const chosen = sql`t.type in ('table', 'view') ${named}`
  const tables = await sql<TableRow>`
    select t.name as name, case t.type when 'table' then t.sql end as source,
      (select count(*) from pragma_index_list(t.name) where origin = 'pk') as keyIndexes
    from sqlite_master t where ${chosen}`.execute(db)
  const columns = await sql<ColumnRow>`
    select t.name as tableName, c.name as name, c.type as type, c."notnull" as required, c.dflt_value as defaultText,
      c.pk as keyPosition, c.hidden as hidden
    from sqlite_master t cross join pragma_table_xinfo(t.name) c where ${chosen} order by c.cid`.execute(db)

  const columnsOf = groupBy(columns.rows, (row) => row.tableName)
  return tables.rows.map(({ name, source, keyIndexes }): Table => {
    const rows = columnsOf.get(name) ?? []
    const key = rows.filter((row) => row.keyPosition > 0).sort((a, b) => Number(a.keyPosition) - Number(b.keyPosition))
    // The only primary key without an index is the row id, which SQLite counts up by itself.
    const rowId = Number(keyIndexes) === 0 ? key[0] : undefined
    const checks = parseChecks(source ?? '')
    return {
      name,
      columns: rows.map((row) => toColumn(row, checks, row === rowId)),
      primaryKey: key.map((row) => row.name),
      connection,
    }
  })
}

export function openSqliteCatalog(db: Kysely<unknown>): Catalog {
  return { read: (names) => readTables(db, names), identify: (name) => name.toLowerCase() }
}
