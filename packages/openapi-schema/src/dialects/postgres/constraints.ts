import { type Kysely, sql } from 'kysely'
import { columnsIn, groupBy, type TableMetadata } from '../../catalog/table.js'
import type { Sql } from '../../mappings/mapping.js'
import { rowsOf } from './session.js'

interface IndexRow {
  tableId: string
  name: string
  isPrimary: boolean
  identifiesRow: boolean
  columns: string[]
  expressions: string | null
}

interface ConstraintRow {
  tableId: string
  name: string
  columns: string[]
  /** Of a foreign key. */
  otherTable: string | null
  references: string[]
  otherColumns: string[]
  /** Of a check that every row passes. */
  expression: string | null
}

type Constraints = Pick<TableMetadata, 'primaryKey' | 'uniqueKeys' | 'foreignKeys' | 'checks'> & {
  /** The expressions of the checks that read only this column. */
  checksOn(column: string): string[]
}

/** The name of `pg_class c` in `pg_namespace n`, with its schema only where the bare name would not find it. */
export const TABLE_NAME: Sql = sql`
  case when pg_table_is_visible(c.oid) then c.relname::text else n.nspname || '.' || c.relname end`

function namesOf(table: Sql, numbers: Sql): Sql {
  return sql`array(select attname from pg_attribute where attrelid = ${table} and attnum = any(${numbers})
    order by array_position(${numbers}, attnum))`
}

export async function readConstraints(
  db: Kysely<unknown>,
  ids: string[],
): Promise<(tableId: string, columns: { name: string }[]) => Constraints> {
  const [indexes, constraints] = await Promise.all([
    // A unique index need not be a constraint. Its INCLUDE columns are no part of the key.
    rowsOf(
      db,
      sql<IndexRow>`
        select i.indrelid as "tableId", c.relname as name, i.indisprimary as "isPrimary",
          i.indisunique and i.indisvalid and i.indexprs is null and i.indpred is null as "identifiesRow",
          ${namesOf(sql`i.indrelid`, sql`(i.indkey::int2[])[0:i.indnkeyatts - 1]`)} as columns,
          pg_get_expr(i.indexprs, i.indrelid) as expressions
        from pg_index i join pg_class c on c.oid = i.indexrelid
        where i.indrelid = any(${ids}::oid[]) and (i.indisunique or i.indisexclusion) order by c.relname`,
    ),
    // A foreign key to a partitioned table is repeated for each partition.
    rowsOf(
      db,
      sql<ConstraintRow>`
        select k.conrelid as "tableId", k.conname as name, ${namesOf(sql`k.conrelid`, sql`k.conkey`)} as columns,
          ${TABLE_NAME} as "otherTable", ${namesOf(sql`k.confrelid`, sql`k.confkey`)} as "references",
          array(select attname from pg_attribute where attrelid = k.confrelid and attnum > 0) as "otherColumns",
          case when k.convalidated and not k.connoinherit then pg_get_expr(k.conbin, k.conrelid) end as expression
        from pg_constraint k left join pg_class c on c.oid = k.confrelid
          left join pg_namespace n on n.oid = c.relnamespace
          left join pg_constraint parent on parent.oid = k.conparentid and parent.conrelid = k.conrelid
        where k.conrelid = any(${ids}::oid[]) and k.contype in ('c', 'f') and parent.oid is null order by k.conname`,
    ),
  ])

  const indexesOf = groupBy(indexes, (row) => row.tableId)
  const constraintsOf = groupBy(constraints, (row) => row.tableId)
  return (tableId, tableColumns) => {
    const keys = indexesOf.get(tableId) ?? []
    const others = constraintsOf.get(tableId) ?? []
    const checks = others.filter((row) => row.otherTable === null)
    return {
      primaryKey: keys.find((key) => key.isPrimary)?.columns ?? [],
      uniqueKeys: keys.map(({ name, columns, expressions, identifiesRow }) => ({
        name,
        columns: [...columns, ...columnsIn(expressions ?? '', tableColumns)],
        identifiesRow,
      })),
      foreignKeys: others.flatMap(({ name, columns, otherTable: table, references, otherColumns }) =>
        table === null ? [] : [{ name, columns, table, references, otherColumns }],
      ),
      checks: checks.map(({ name, columns }) => ({ name, columns })),
      checksOn: (column) =>
        checks.flatMap(
          ({ columns, expression }) => (columns.length === 1 && columns[0] === column && expression) || [],
        ),
    }
  }
}
