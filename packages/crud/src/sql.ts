import { type Kysely, type RawBuilder, sql } from 'kysely'
import type { Values } from './options.js'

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

/** `db` must have no plugins: one could rename a column, or parse stored text. */
export async function rowsOf(db: Executor, query: Sql): Promise<Values[]> {
  return (await query.execute(db)).rows as Values[]
}
