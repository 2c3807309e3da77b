import { type Kysely, sql } from 'kysely'
import { type BrokenTable, byTable, columnsIn, type TableMetadata } from '../../catalog/table.js'
import type { Sql } from '../../mappings/mapping.js'
import { parseChecks } from './checks.js'
import { type ColumnRow, toColumn } from './column.js'
import { readKeys } from './keys.js'

interface TableRow {
  name: string
  type: string
  source: string | null
}

/** `chosen` is a condition on `t`, a row of `sqlite_master`. */
async function describe(db: Kysely<unknown>, tables: TableRow[], chosen: Sql): Promise<TableMetadata[]> {
  const { rows: columnRows } = await sql<ColumnRow>`
    select t.name as tableName, c.name as name, c.type as type, c."notnull" as required, c.dflt_value as defaultText,
      c.pk as keyPosition, c.hidden as hidden
    from sqlite_master t cross join pragma_table_xinfo(t.name) c where ${chosen} order by c.cid`.execute(db)
  const keysOf = await readKeys(db, chosen)

  const columnsOf = byTable(columnRows)
  return tables.map(({ name, type, source }): TableMetadata => {
    const rows = columnsOf(name)
    const key = rows.filter((row) => row.keyPosition > 0).sort((a, b) => Number(a.keyPosition) - Number(b.keyPosition))
    const { uniqueKeys, foreignKeys, hasKeyIndex } = keysOf(name, rows)
    // The only primary key without an index is the row id, which SQLite counts up by itself.
    const rowId = hasKeyIndex ? undefined : key[0]
    if (rowId) uniqueKeys.unshift({ name: 'rowid', columns: [rowId.name], identifiesRow: true })
    const checks = parseChecks(source ?? '')
    return {
      name,
      path: [name],
      isView: type === 'view',
      columns: rows.map((row) => toColumn(row, checks, row === rowId)),
      primaryKey: key.map((row) => row.name),
      uniqueKeys,
      foreignKeys,
      checks: [...checks.named].map(([name, expression]) => ({ name, columns: columnsIn(expression, rows) })),
    }
  })
}

export async function readTables(db: Kysely<unknown>, names?: string[]): Promise<(TableMetadata | BrokenTable)[]> {
  const named = names ? sql`and t.name collate nocase in (${sql.join(names)})` : sql``
  const chosen = sql`t.type in ('table', 'view') ${named}`
  const { rows: tables } = await sql<TableRow>`
    select t.name as name, t.type as type, case t.type when 'table' then t.sql end as source
    from sqlite_master t where ${chosen}`.execute(db)
  try {
    return await describe(db, tables, chosen)
  } catch {
    // One view that calls an unknown function fails the query for all, so each is asked for alone.
    const alone = tables.map((table) =>
      describe(db, [table], sql`${chosen} and t.name = ${table.name}`).catch((error: Error) => [
        { name: table.name, error },
      ]),
    )
    return (await Promise.all(alone)).flat()
  }
}

export async function listTables(db: Kysely<unknown>): Promise<string[]> {
  const { rows } = await sql<{ name: string }>`
    select name from pragma_table_list
    where schema = 'main' and type <> 'shadow' and name not glob 'sqlite_*'`.execute(db)
  return rows.map((row) => row.name)
}
