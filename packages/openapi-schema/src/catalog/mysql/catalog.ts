import { type Kysely, type RawBuilder, sql } from 'kysely'
import { type Catalog, groupBy, type Table } from '../table.js'
import { type ColumnRow, toColumn } from './column.js'
import { type CheckRow, findJsonColumns } from './json-columns.js'
import { readSession, type Session } from './session.js'

interface TableRow {
  name: string
  type: string
  comment: string | null
}

interface KeyRow {
  tableName: string
  name: string
}

// Every column has an alias, since the servers disagree on the letter case of the result's keys.
async function readTables(db: Kysely<unknown>, session: Session, names?: string[]): Promise<Table[]> {
  const { isMariaDb, connection } = session
  const named = names ? sql`and table_name in (${sql.join(names)})` : sql``
  const rowsOf = async <Row>(query: RawBuilder<Row>): Promise<Row[]> => (await query.execute(db)).rows
  const checkSource = isMariaDb
    ? sql`information_schema.check_constraints where constraint_schema = database()`
    : sql`information_schema.check_constraints
        join information_schema.table_constraints using (constraint_schema, constraint_name)
        where constraint_schema = database() and constraint_type = 'CHECK' and enforced = 'YES'`

  const [tables, columns, keys, checks] = await Promise.all([
    rowsOf(sql<TableRow>`
      select table_name as name, table_type as type, table_comment as comment
      from information_schema.tables where table_schema = database() ${named}`),
    rowsOf(sql<ColumnRow>`
      select table_name as tableName, column_name as name, ordinal_position as position, data_type as dataType,
        column_type as columnType, is_nullable as nullable, column_default as defaultText, extra as extra,
        character_maximum_length as maxLength, character_set_name as charset, column_comment as comment,
        ${isMariaDb ? sql`privileges as privileges` : sql`srs_id as srid`}
      from information_schema.columns where table_schema = database() ${named}`),
    // COLUMN_KEY would not do: it calls a unique column primary, and has no order.
    rowsOf(sql<KeyRow>`
      select table_name as tableName, column_name as name from information_schema.statistics
      where table_schema = database() and index_name = 'PRIMARY' ${named} order by seq_in_index`),
    rowsOf(sql<CheckRow>`select table_name as tableName, check_clause as clause from ${checkSource} ${named}`),
  ])

  const jsonTypes = await findJsonColumns(db, session, columns, checks)
  const columnsOf = groupBy(columns, (row) => row.tableName)
  const keyOf = groupBy(keys, (row) => row.tableName)
  return tables.flatMap(({ name, type, comment }): Table[] => {
    const rows = columnsOf.get(name)?.sort((a, b) => Number(a.position) - Number(b.position))
    // A view over a dropped table has none.
    if (!rows) return []
    const isView = type.includes('VIEW')
    return [
      {
        name,
        comment: (!isView && comment) || undefined,
        columns: rows.map((row) => toColumn(row, jsonTypes.get(row), isMariaDb, isView)),
        primaryKey: keyOf.get(name)?.map((row) => row.name) ?? [],
        connection,
      },
    ]
  })
}

export async function openMysqlCatalog(db: Kysely<unknown>): Promise<Catalog> {
  const session = await readSession(db)
  const identify = (name: string): string => (session.ignoresTableCase ? name.toLowerCase() : name)
  return { read: (names) => readTables(db, session, names), identify }
}
