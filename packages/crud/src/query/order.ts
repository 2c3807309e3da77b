import { refuse } from '@pair/openapi-schema/internal'
import { sql } from 'kysely'
import type { Property } from '../resource/property.js'
import type { Sql } from '../sql.js'
import { lookUp } from './parameters.js'

export interface OrderTerm {
  readonly property: Property
  readonly descending: boolean
  readonly nullable: boolean
}

/** It holds the whole key, so no two rows tie. */
export interface Order {
  readonly terms: readonly OrderTerm[]
  /** What follows ORDER BY. */
  readonly clause: Sql
}

export function orderClause(terms: readonly OrderTerm[]): Sql {
  return sql.join(
    terms.map(({ property: { comparable }, descending }) => (descending ? sql`${comparable} desc` : comparable)),
  )
}

/** `names` are such as `-total`. */
export function parseOrder(
  { sortable, key }: { sortable: ReadonlyMap<string, Property>; key: readonly Property[] },
  names: readonly string[],
): Order {
  const terms: OrderTerm[] = []
  const has = (property: Property): boolean => terms.some((term) => term.property === property)
  for (const name of names) {
    const property = lookUp(sortable, name.replace(/^[-+]/, ''))
    if (has(property)) refuse(`names "${property.name}" twice`)
    terms.push({ property, descending: name.startsWith('-'), nullable: property.nullable && !key.includes(property) })
  }
  // In the direction of the last term, so that one index serves a sort and its reverse.
  const descending = terms.at(-1)?.descending ?? false
  for (const property of key) if (!has(property)) terms.push({ property, descending, nullable: false })
  return { terms, clause: orderClause(terms) }
}
