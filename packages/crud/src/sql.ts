import { type Kysely, type RawBuilder, sql } from 'kysely'

export type Sql = RawBuilder<unknown>
/** A Kysely instance, one of its connections, or a transaction. */
export type Executor = Kysely<unknown>

const AND = sql.raw(' and ')
const OR = sql.raw(' or ')
const NOTHING = sql.raw('')

export const NEVER: Sql = sql.raw('1 = 0')

export function allOf(conditions: Sql[]): Sql {
  return sql.join(conditions, AND)
}

export function anyOf(conditions: Sql[]): Sql {
  return sql`(${sql.join(conditions, OR)})`
}

export function where(conditions: Sql[]): Sql {
  return conditions.length === 0 ? NOTHING : sql` where ${allOf(conditions)}`
}

/** `items` in runs of at most `size`, since a database takes only so many columns or subqueries at once. */
export function inBatches<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  )
}
