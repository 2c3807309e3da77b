import { type AliasedExpression, type Kysely, sql } from 'kysely'
import type { Table } from '../catalog/table.js'
import type { Sql } from '../mappings/mapping.js'
import type { Field } from '../model/field.js'
import { aliasOf } from './row-keys.js'

/** An expression without parameters as one piece of raw SQL, which no plugin renames and no query builds again. */
export function precompiled(db: Kysely<unknown>, expression: Sql): Sql {
  return sql.raw(expression.compile(db.withoutPlugins()).sql)
}

/** A field's entry in the select list. `from` names its table in the query. */
export function selectionOf(
  db: Kysely<unknown>,
  table: Table,
  { column, type }: Field,
  from: readonly string[] = table.path,
): AliasedExpression<unknown, string> {
  const reference = sql.id(...from, column.name)
  const expression = precompiled(db, type.select?.(reference) ?? table.dialect.select(type, reference))
  const alias = precompiled(db, sql.id(aliasOf(table, column.name)))
  const node = expression.as(alias).toOperationNode()
  return { expression, alias, toOperationNode: () => node }
}
