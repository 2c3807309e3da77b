import { type Kysely, type RawBuilder, sql } from 'kysely'
import {
  byTable,
  type Column,
  columnsIn,
  type ForeignKeyRow,
  groupBy,
  type TableMetadata,
  toForeignKeys,
  type UniqueKey,
} from '../../catalog/table.js'
import { type ColumnRow, toColumn, typeReader } from './column.js'
import { type CheckRow, findJsonColumns } from './json-columns.js'
import type { Session } from './session.js'

interface TableRow {
  name: string
  type: string
  comment: string | null
}

// Every column has an alias, since the servers disagree on the letter case of the result's keys.
export async function readTables(db: Kysely<unknown>, session: Session, names?: string[]): Promise<TableMetadata[]> {
  const { isMariaDb } = session
  const named = names ? sql`and table_name in (${sql.join(names)})` : sql``
  const rowsOf = async <Row>(query: RawBuilder<Row>): Promise<Row[]> => (await query.execute(db)).rows
  const checkSource = isMariaDb
    ? sql`information_schema.check_constraints where constraint_schema = database()`
    : sql`information_schema.check_constraints
        join information_schema.table_constraints using (constraint_schema, constraint_name)
        where constraint_schema = database() and constraint_type = 'CHECK' and enforced = 'YES'`

  const [tables, columns, indexes, foreignKeys, checks] = await Promise.all([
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
    rowsOf(sql<IndexRow>`
      select table_name as tableName, index_name as name, column_name as columnName
        ${isMariaDb ? sql`` : sql`, expression as expression`}
      from information_schema.statistics
      where table_schema = database() and non_unique = 0 ${named} order by seq_in_index`),
    rowsOf(sql<ForeignKeyRow>`
      select table_name as tableName, constraint_name as name, column_name as columnName,
        if(referenced_table_schema = table_schema, referenced_table_name,
          concat(referenced_table_schema, '.', referenced_table_name)) as otherTable,
        referenced_column_name as otherColumn
      from information_schema.key_column_usage
      where table_schema = database() and referenced_table_name is not null ${named} order by ordinal_position`),
    rowsOf(sql<CheckRow>`
      select table_name as tableName, constraint_name as name, check_clause as clause from ${checkSource} ${named}`),
  ])

  const jsonTypes = await findJsonColumns(db, session, columns, checks)
  const typeOf = typeReader(session)
  const columnsOf = byTable(columns)
  const [indexesOf, foreignKeysOf, checksOf] = [byTable(indexes), byTable(foreignKeys), byTable(checks)]
  return tables.flatMap(({ name, type, comment }): TableMetadata[] => {
    const rows = columnsOf(name).sort((a, b) => Number(a.position) - Number(b.position))
    // A view over a dropped table has none.
    if (rows.length === 0) return []
    const isView = type.includes('VIEW')
    const ownColumns = rows.map((row) => toColumn(row, jsonTypes.get(row) ?? typeOf(row), session, isView))
    const uniqueKeys = toUniqueKeys(indexesOf(name), ownColumns)
    return [
      {
        name,
        path: [name],
        isView,
        comment: (!isView && comment) || undefined,
        columns: ownColumns,
        primaryKey: uniqueKeys.find((key) => key.name === 'PRIMARY')?.columns ?? [],
        uniqueKeys,
        foreignKeys: toForeignKeys(foreignKeysOf(name)),
        checks: checksOf(name).map((check) => ({
          name: check.name,
          // MySQL escapes the quotes of a string in a clause.
          columns: columnsIn(check.clause.replaceAll("\\'", "'"), ownColumns),
        })),
      },
    ]
  })
}

export async function listTables(db: Kysely<unknown>): Promise<string[]> {
  const { rows } = await sql<{ name: string }>`
    select table_name as name from information_schema.tables
    where table_schema = database() and table_type <> 'SEQUENCE'`.execute(db)
  return rows.map((row) => row.name)
}

/** One column of a unique index. MySQL has an expression in its place in a functional index. */
interface IndexRow {
  tableName: string
  name: string
  columnName: string | null
  expression?: string | null
}

function toUniqueKeys(rows: IndexRow[], columns: Column[]): UniqueKey[] {
  return [...groupBy(rows, (row) => row.name)].map(([name, parts]) => ({
    name,
    columns: parts.flatMap((part) => part.columnName ?? columnsIn(part.expression ?? '', columns)),
    identifiesRow: parts.every((part) => part.columnName !== null),
  }))
}
