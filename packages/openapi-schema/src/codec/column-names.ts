import { createHash } from 'node:crypto'
import { type AliasedExpression, CamelCasePlugin, type Kysely, sql } from 'kysely'
import type { Table } from '../dialects/dialect.js'
import type { Sql } from '../mappings/mapping.js'
import type { Field } from '../model/field.js'

/** An expression without parameters as one piece of raw SQL, which no plugin renames and no query builds again. */
export function precompiled(db: Kysely<unknown>, expression: Sql): Sql {
  return sql.raw(expression.compile(db.withoutPlugins()).sql)
}

/** A field's entry in the select list. */
export function selectionOf(
  db: Kysely<unknown>,
  table: Table,
  { column, type }: Field,
): AliasedExpression<unknown, string> {
  const reference = sql.id(...table.path, column.name)
  const expression = precompiled(db, type.select?.(reference) ?? table.dialect.select(type, reference))
  const alias = precompiled(db, sql.id(aliasOf(table, column.name)))
  const node = expression.as(alias).toOperationNode()
  return { expression, alias, toOperationNode: () => node }
}

// With the hash, the 63 bytes at which PostgreSQL cuts a name.
const MAX_LABEL = 51

class ResultKeys extends CamelCasePlugin {
  of(column: string): string {
    return this.camelCase(column)
  }
}

/**
 * The alias of a column in the codec's select list. It differs from the column's name, or ORDER BY would sort the
 * text of a number; CamelCasePlugin finds nothing in it to change; and the hash keeps it unique in a join.
 */
export function aliasOf(table: Table, column: string): string {
  const hash = createHash('sha256').update(`${table.name}\0${column}`).digest('hex').slice(0, 10)
  return `${column.replace(/[^A-Za-z0-9]/g, '').slice(0, MAX_LABEL)}:x${hash}`
}

export function pluginCamelCase(name: string): string {
  return new ResultKeys().of(name)
}

/** The keys under which `selectAll()` may give a column, with or without CamelCasePlugin. */
export function bareKeysOf(table: Table, column: string): string[] {
  const renamed = [pluginCamelCase(column), new ResultKeys({ upperCase: true }).of(column)]
  return [column, ...new Set(renamed.filter((key) => !table.columns.some((other) => other.name === key)))]
}

/**
 * The key under which `values()` and `set()` reach a column. CamelCasePlugin would send `userId` to `user_id`. It
 * leaves `userid` alone, which names the same column if the database ignores case. Otherwise no key does.
 */
export function writeKeyOf(db: Kysely<unknown>, { dialect }: Table, column: string): string | undefined {
  const written = sql.id(column).compile(db).sql
  const meant = sql.id(column).compile(db.withoutPlugins()).sql
  if (!dialect.ignoresColumnCase) return written === meant ? column : undefined
  return written.toLowerCase() === meant.toLowerCase() ? column : column.toLowerCase()
}
