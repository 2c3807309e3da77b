import type { Dialect } from '@pair/core/sql'
import { sql } from 'kysely'
import { anyOf, type Sql } from '../sql.js'
import type { Position } from './cursor.js'
import { type Order, type OrderTerm, orderClause } from './order.js'

export interface Range {
  readonly conditions: Sql[]
  readonly orderBy: Sql
}

/** The rows after `position`: those that are, like it, NULL in the first term or not, and then any others. */
function split(terms: readonly OrderTerm[], position: Position, nullsFirst: boolean, seek: boolean): Sql[] {
  const [term, ...laterTerms] = terms
  const [value = null, ...laterValues] = position
  if (term === undefined) return []
  const { comparable } = term.property
  const later = split(laterTerms, laterValues, nullsFirst, false)
  const nullsLead = nullsFirst !== term.descending

  if (value === null) {
    const amongNulls = later.length > 0 ? [sql`(${comparable} is null and ${anyOf(later)})`] : []
    return nullsLead ? [...amongNulls, sql`${comparable} is not null`] : amongNulls
  }
  const past = term.descending ? sql`${comparable} < ${value}` : sql`${comparable} > ${value}`
  let amongValues = past
  if (later.length > 0) {
    amongValues = sql`(${past} or (${comparable} = ${value} and ${anyOf(later)}))`
    // This adds no meaning, but without it PostgreSQL and SQLite read an index from its start.
    const from = term.descending ? sql`${comparable} <= ${value}` : sql`${comparable} >= ${value}`
    if (seek) amongValues = sql`${from} and ${amongValues}`
  }
  return term.nullable && !nullsLead ? [amongValues, sql`${comparable} is null`] : [amongValues]
}

/**
 * The rows after a position, in ranges to be read one after the other until the page is full. There are two where NULLs
 * border on values, since one condition with OR would not let an index seek.
 */
export function rangesAfter(order: Order, position: Position | undefined, dialect: Dialect): Range[] {
  if (!position) return [{ conditions: [], orderBy: order.clause }]
  return split(order.terms, position, dialect.nullsFirst, true).map((condition, index) => {
    const isAmongNulls = (position[0] === null) === (index === 0)
    // MySQL would sort every one of them if the order named the NULL column. PostgreSQL would if it did not.
    const orderBy = isAmongNulls && dialect.name === 'mysql' ? orderClause(order.terms.slice(1)) : order.clause
    return { conditions: [condition], orderBy }
  })
}
