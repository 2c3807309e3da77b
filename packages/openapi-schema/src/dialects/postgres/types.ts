import { type Kysely, sql } from 'kysely'
import { rowsOf } from './session.js'

/** A row of `pg_type`. */
export interface TypeRow {
  id: string
  schema: string
  name: string
  form: 'base' | 'array' | 'composite' | 'domain' | 'enum' | 'multirange' | 'range'
  /** A domain's base type, an array's element, a range's subtype or a multirange's range. */
  innerId: string | null
  /** What separates values of this type in an array. */
  delimiter: string
  labels: string[] | null
  fields: { name: string; typeId: string }[] | null
  // Of a domain:
  modifier: number
  dimensions: number
  notNull: boolean
  defaultText: string | null
  checks: string[] | null
}

/** Finds a type by its oid. Names would not do: a user's enum may be called `int4`. */
export type TypeLookup = (id: string | null) => TypeRow

// Through JSON, since servers before 14 have no such column.
const INNER_TYPE = sql`case
  when t.typtype = 'd' then t.typbasetype
  when t.typinput = 'array_in'::regproc then t.typelem
  when t.typtype = 'r' then (select rngsubtype from pg_range where rngtypid = t.oid)
  when t.typtype = 'm' then (select rngtypid from pg_range r where to_jsonb(r) ->> 'rngmultitypid' = t.oid::text) end`
const FIELDS = sql`pg_attribute where attrelid = t.typrelid and attnum > 0 and not attisdropped`

/** Reads the given types, and all that they are made of. */
export async function readTypes(db: Kysely<unknown>, ids: string[]): Promise<TypeLookup> {
  const rows = await rowsOf(
    db,
    sql<TypeRow>`
      with recursive used (id) as (
        select unnest(${ids}::oid[])
        union
        select part.id from used join pg_type t on t.oid = used.id,
          lateral (select ${INNER_TYPE} union all select atttypid from ${FIELDS}) part (id)
      )
      select t.oid as id, n.nspname as schema, t.typname as name, ${INNER_TYPE} as "innerId", t.typdelim as delimiter,
        case t.typtype when 'c' then 'composite' when 'd' then 'domain' when 'e' then 'enum' when 'm' then 'multirange'
          when 'r' then 'range' else case t.typinput when 'array_in'::regproc then 'array' else 'base' end end as form,
        (select json_agg(enumlabel order by enumsortorder) from pg_enum where enumtypid = t.oid) as labels,
        (select json_agg(json_build_object('name', attname, 'typeId', atttypid) order by attnum) from ${FIELDS})
          as fields,
        t.typtypmod as modifier, t.typndims as dimensions, t.typnotnull as "notNull",
        pg_get_expr(t.typdefaultbin, 0) as "defaultText",
        (select json_agg(pg_get_expr(conbin, 0)) from pg_constraint
          where contypid = t.oid and contype = 'c' and convalidated) as checks
      from pg_type t join pg_namespace n on n.oid = t.typnamespace
      where t.oid = any(array(select id from used))`,
  )
  const types = new Map(rows.map((row) => [row.id, row]))
  return (id) => types.get(id as string) as TypeRow
}

/** The name of a type that comes with the server. */
export function builtInName({ schema, name }: TypeRow): string | undefined {
  return schema === 'pg_catalog' ? name : undefined
}
