import { refuse } from '@pair/openapi-schema/internal'
import { sql } from 'kysely'
import { problemOf } from '../errors.js'
import type { Values } from '../options.js'
import type { Property } from '../resource/property.js'
import type { Resource } from '../resource/resource.js'
import type { Sql } from '../sql.js'
import type { Order } from './order.js'

/** For each term of an order, the last row's value. */
export type Position = readonly (Sql | null)[]

const NOT_OURS = 'is not a nextCursor of this list with this sort'

function describeOrder({ terms }: Order): string {
  return terms.map(({ property, descending }) => `${descending ? '-' : ''}${property.name}`).join(',')
}

/**
 * Whether a stored value may differ from what the codec would write for it, so that a cursor must hold it as it is
 * stored. A boolean may be 2, and SQLite keeps digits that a column's type does not have.
 */
function keepsStoredValue({ database }: Resource, { kind }: Property): boolean {
  if (database.dialect.name === 'sqlite') return ['boolean', 'integer', 'decimal', 'float', 'time'].includes(kind)
  return database.dialect.name === 'mysql' && kind === 'boolean'
}

function storedOperand({ kind }: Property, value: unknown): Sql {
  if (typeof value !== 'string' && !Number.isFinite(value)) refuse(NOT_OURS)
  if (kind === 'time' || typeof value === 'number') return sql.val(value)
  // A whole number is selected as text, so that the driver cannot round it.
  return /^-?\d{1,19}$/.test(String(value)) ? sql`(${sql.raw(String(value))})` : refuse(NOT_OURS)
}

/** `stored` is the last row of a page, as the driver gave it. */
export function encodeCursor(resource: Resource, order: Order, stored: Values): string {
  const row = resource.model.codec.fromRow(stored)
  const values = order.terms.map(({ property }) =>
    keepsStoredValue(resource, property) ? stored[property.alias] : row[property.name],
  )
  return Buffer.from(JSON.stringify([describeOrder(order), ...values])).toString('base64url')
}

function parse(cursor: string): unknown {
  try {
    return JSON.parse(Buffer.from(cursor, 'base64url').toString())
  } catch {
    return undefined
  }
}

/** A cursor is not signed. One that a client made up only starts a page elsewhere among the rows that it may read. */
export function decodeCursor(resource: Resource, order: Order, cursor: string): Position {
  const parts = parse(cursor)
  if (!Array.isArray(parts) || parts.length !== order.terms.length + 1 || parts[0] !== describeOrder(order)) {
    refuse(NOT_OURS)
  }
  try {
    return order.terms.map(({ property, nullable }, index) => {
      const value: unknown = parts[index + 1]
      if (value === null) return nullable ? null : refuse(NOT_OURS)
      return keepsStoredValue(resource, property) ? storedOperand(property, value) : property.operand(value)
    })
  } catch (error) {
    problemOf(error)
    return refuse(NOT_OURS)
  }
}
