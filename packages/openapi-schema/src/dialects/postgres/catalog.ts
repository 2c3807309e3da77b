// From pg_catalog, since information_schema omits materialized views, and a reader's constraints.
import { type Kysely, sql } from 'kysely'
import { columnsIn, groupBy, type TableMetadata } from '../../catalog/table.js'
import { type ColumnRow, defaultTextOf, toColumn } from './column.js'
import { readDateConstants } from './constants.js'
import { readConstraints, TABLE_NAME } from './constraints.js'
import type { Session } from './session.js'
import { rowsOf } from './session.js'
import { readTypes } from './types.js'

interface TableRow {
  id: string
  schema: string
  bareName: string
  name: string
  isView: boolean
  refusesLocks: boolean
  /** Such as `RANGE (day)`. */
  partitionKey: string | null
  comment: string | null
}

const RELATIONS = sql`pg_class c join pg_namespace n on n.oid = c.relnamespace
  where c.relkind in ('r', 'p', 'v', 'm', 'f') and has_schema_privilege(n.oid, 'USAGE')
    and (has_table_privilege(c.oid, 'SELECT, INSERT, UPDATE') or has_any_column_privilege(c.oid, 'SELECT, INSERT, UPDATE'))`
// Not through col_description(), which runs a query of its own for each row.
const NOTES = sql`(select * from pg_description where classoid = 'pg_class'::regclass) note`
// Bits: 4 is UPDATE, and 8 is INSERT. pg_column_is_updatable() also asks for a trigger on DELETE.
const WRITES_BY_TRIGGER = sql`(pg_relation_is_updatable(c.oid, true) & ~pg_relation_is_updatable(c.oid, false) & 12)`
const NOT_OF_THE_SERVER = sql`n.nspname <> 'information_schema' and n.nspname !~ '^pg_'`

// A generated column keeps its expression as a default. No other default names a column, so none needs its table.
function readColumns(db: Kysely<unknown>, ids: string[]): Promise<ColumnRow[]> {
  return rowsOf(
    db,
    sql<ColumnRow>`
      select a.attrelid as "tableId", a.attname as name, a.atttypid as "typeId", a.atttypmod as modifier,
        a.attndims as dimensions, a.attnotnull as "notNull", 
        case a.attgenerated when '' then pg_get_expr(d.adbin, 0) end as "defaultText",
        a.attidentity <> '' or (d.oid is not null and (a.attrelid, a.attnum) in (
          select refobjid, refobjsubid from pg_depend join pg_sequence on seqrelid = objid
          where classid = 'pg_class'::regclass and refclassid = 'pg_class'::regclass and deptype = 'a'
        )) as "autoIncrement",
        a.attgenerated <> '' or (c.relkind in ('v', 'm') and not pg_column_is_updatable(c.oid, a.attnum, true)
          and ${WRITES_BY_TRIGGER} = 0) as computed,
        a.attcollation in (select oid from pg_collation where not collisdeterministic) as nondeterministic,
        note.description as comment
      from pg_attribute a join pg_class c on c.oid = a.attrelid
        left join pg_attrdef d on d.adrelid = a.attrelid and d.adnum = a.attnum
        left join ${NOTES} on note.objoid = a.attrelid and note.objsubid = a.attnum
      where a.attrelid = any(${ids}::oid[]) and a.attnum > 0 and not a.attisdropped
        and has_column_privilege(a.attrelid, a.attnum, 'SELECT, INSERT, UPDATE')
      order by a.attrelid, a.attnum`,
  )
}

/** A bare name follows the whole `search_path`, as in a query. */
export async function readTables(db: Kysely<unknown>, session: Session, names?: string[]): Promise<TableMetadata[]> {
  const chosen = names
    ? sql`((c.relname::text = any(${names}::text[]) and pg_table_is_visible(c.oid))
        or n.nspname || '.' || c.relname = any(${names}::text[]))`
    : NOT_OF_THE_SERVER
  const tables = await rowsOf(
    db,
    sql<TableRow>`
      select c.oid as id, n.nspname as schema, c.relname as "bareName", ${TABLE_NAME} as name,
        c.relkind in ('v', 'm') as "isView", (select description from ${NOTES} where objoid = c.oid and objsubid = 0) as comment,
        not has_any_column_privilege(c.oid, 'UPDATE')
          or (c.relkind in ('v', 'm') and pg_relation_is_updatable(c.oid, false) & 4 = 0) as "refusesLocks",
        case c.relkind when 'p' then pg_get_partkeydef(c.oid) end as "partitionKey"
      from ${RELATIONS} and ${chosen}`,
  )
  const ids = tables.map((table) => table.id)
  const [columns, constraintsOf] = await Promise.all([readColumns(db, ids), readConstraints(db, ids)])
  const typeOf = await readTypes(db, [...new Set(columns.map((row) => row.typeId))])
  const dates = await readDateConstants(
    db,
    session,
    columns.map((row) => defaultTextOf(row, typeOf)),
  )

  const context = { session, typeOf, dates, types: new Map() }
  const columnsOf = groupBy(columns, (row) => row.tableId)
  return tables.map(({ id, schema, bareName, name, isView, refusesLocks, partitionKey, comment }): TableMetadata => {
    const rows = columnsOf.get(id) ?? []
    const { checksOn, ...constraints } = constraintsOf(id, rows)
    return {
      name,
      path: name === bareName ? [name] : [schema, bareName],
      qualifiedName: `${schema}.${bareName}`,
      isView,
      refusesLocks,
      comment: comment ?? undefined,
      columns: rows.map((row) => toColumn(row, checksOn(row.name), isView, context)),
      ...constraints,
      partitionKey: partitionKey === null ? undefined : columnsIn(partitionKey, rows),
    }
  })
}

/** Partitions, and what an extension brought, can be asked for by name. */
export async function listTables(db: Kysely<unknown>): Promise<string[]> {
  const rows = await rowsOf(
    db,
    sql<{ name: string }>`
      select ${TABLE_NAME} as name from ${RELATIONS} and ${NOT_OF_THE_SERVER} and not c.relispartition
        and not exists (select from pg_depend where classid = 'pg_class'::regclass and objid = c.oid and deptype = 'e')`,
  )
  return rows.map((row) => row.name)
}
