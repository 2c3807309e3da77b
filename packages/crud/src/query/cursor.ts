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
  if (database.dialect.name === 'sqlite') return /^(?:boolean|integer|decimal|float|time|date|datetime)$/.test(kind)
  return database.dialect.name === 'mysql' && kind === 'boolean'
}

/** MySQL sorts an enum by its members' positions, which a migration may have changed since the boot. */
function keepsPosition({ database }: Resource, { kind }: Property): boolean {
  return database.dialect.name === 'mysql' && kind === 'enum'
}

/** What a page must select besides its properties, for `encodeCursor`. */
export function cursorColumns(resource: Resource, { terms }: Order): Sql[] {
  return terms.flatMap(({ property }, index) =>
    keepsPosition(resource, property) ? [sql`${property.reference} + 0 as ${sql.raw(`position${index}`)}`] : [],
  )
}

function storedOperand({ kind, normalize }: Property, value: unknown): Sql {
  if (kind === 'date' || kind === 'datetime') {
    return typeof value === 'string' && /^\d{4}-/.test(value) ? normalize(sql.val(value)) : refuse(NOT_OURS)
  }
  if (typeof value !== 'string' && !Number.isFinite(value)) refuse(NOT_OURS)
  if (kind === 'time' || typeof value === 'number') return sql.val(value)
  // A whole number is selected as text, so that the driver cannot round it.
  return /^-?\d{1,19}$/.test(String(value)) ? sql`(${sql.raw(String(value))})` : refuse(NOT_OURS)
}

/** A migration may have added a member or widened a number since the boot, and the server knows that. */
function operandOf(resource: Resource, property: Property, value: unknown): Sql {
  if (keepsStoredValue(resource, property)) return storedOperand(property, value)
  if (keepsPosition(resource, property)) return Number.isInteger(value) ? sql.val(value) : property.toOperand(value)
  if (property.kind === 'enum' && typeof value === 'string') return sql.val(value)
  try {
    return property.operand(value)
  } catch (error) {
    const isNumber =
      (property.kind === 'integer' || property.kind === 'decimal') && /^-?\d+(?:\.\d+)?$/.test(String(value))
    if (isNumber) return sql.val(String(value))
    throw error
  }
}

/** `stored` is the last row of a page, as the driver gave it. */
export function encodeCursor(resource: Resource, order: Order, stored: Values): string {
  const row = resource.model.codec.fromRow(stored)
  const values = order.terms.map(({ property }, index) => {
    if (keepsStoredValue(resource, property)) return stored[property.alias]
    const position = stored[`position${index}`] ?? null
    return position === null ? row[property.name] : Number(position)
  })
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
      return operandOf(resource, property, value)
    })
  } catch (error) {
    problemOf(error)
    return refuse(NOT_OURS)
  }
}
