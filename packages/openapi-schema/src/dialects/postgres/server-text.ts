// The server prints a date as DateStyle and TimeZone say, also inside a range, a composite or an array. These
// expressions give the text that it would print under ISO and UTC.
import { sql } from 'kysely'
import type { Sql } from '../../mappings/mapping.js'
import { builtInName, type TypeLookup, type TypeRow } from './types.js'

type Select = (value: Sql) => Sql

export function plainText(value: Sql): Sql {
  return sql`${value}::text`
}

/** JSON has dates in ISO 8601, whatever DateStyle says. */
export function isoText(value: Sql): Sql {
  return sql`(to_json(${value}) #>> '{}')`
}

export function utcIsoText(value: Sql): Sql {
  return isoText(sql`${value} at time zone 'UTC'`)
}

const DATES: Record<string, Select> = {
  date: isoText,
  timestamp: (value) => sql`replace(${isoText(value)}, 'T', ' ')`,
  timestamptz: (value) => sql`regexp_replace(${utcIsoText(value)}, 'T([0-9:.]+)', E' \\\\1+00')`,
}

/** A flat array of what `select` makes of each element. */
export function eachOf(list: Sql, select: Select): Sql {
  return sql`array(select ${select(sql`(items.item)`)} from (select unnest(${list}) as item) items)`
}

/** A range quotes its bounds as a row quotes its fields. */
function rangeText(bound: Select): Select {
  return (range) =>
    sql`case when isempty(${range}) then 'empty' else ${sql.join(
      [
        sql`case lower_inc(${range}) when true then '[' when false then '(' end`,
        sql`btrim(row(${bound(sql`lower(${range})`)}, ${bound(sql`upper(${range})`)})::text, '()')`,
        sql`case when upper_inc(${range}) then ']' else ')' end`,
      ],
      sql` || `,
    )} end`
}

function compositeText(type: TypeRow, typeOf: TypeLookup): Select | undefined {
  const fields = (type.fields ?? []).map(({ name, typeId }) => ({ name, text: datedText(typeOf(typeId), typeOf) }))
  if (!fields.some((field) => field.text)) return undefined
  return (value) => {
    const parts = fields.map(({ name, text = (field: Sql): Sql => field }) => text(sql`(${value}).${sql.id(name)}`))
    // IS NULL is true of a composite of NULLs too.
    return sql`case when num_nonnulls(${value}) = 1 then row(${sql.join(parts)})::text end`
  }
}

/** The text of a type that holds a date. `undefined` for any other, whose plain text depends on no such setting. */
export function datedText(type: TypeRow, typeOf: TypeLookup): Select | undefined {
  if (type.form === 'composite') return compositeText(type, typeOf)
  if (type.innerId === null) return DATES[builtInName(type) ?? '']
  const inner = datedText(typeOf(type.innerId), typeOf)
  if (!inner || type.form === 'domain') return inner
  if (type.form === 'range') return rangeText(inner)
  if (type.form === 'multirange') {
    return (value) =>
      sql`case when ${value} is not null then '{' || array_to_string(${eachOf(value, inner)}, ',') || '}' end`
  }
  // SQL cannot give a flat array its shape back, so any but a plain list is left to the server.
  return (value) =>
    sql`case when array_ndims(${value}) = 1 and array_lower(${value}, 1) = 1
      then ${eachOf(value, inner)}::text else ${value}::text end`
}
