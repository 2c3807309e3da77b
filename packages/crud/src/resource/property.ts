import type { PropertyDescription, SqlFeatures } from '@pair/openapi-schema/internal'
import { sql } from 'kysely'
import { type Database, precompile, type Sql } from '../sql.js'

export interface Property extends PropertyDescription {
  /** The bare column, for INSERT and SET. */
  readonly target: Sql
  /** What WHERE and ORDER BY use. */
  readonly comparable: Sql
  /** A JSON value, as the other side of a comparison with `comparable`. */
  operand(value: unknown): Sql
}

const UNORDERED_KINDS = ['json', 'array', 'geometry', 'opaque']
// SQLite stores the text that it is given, so one column may hold '2030-01-31 09:30:00' and '2030-01-31T09:30:00.000Z'.
const SQLITE_READERS: Record<string, string> = { datetime: 'julianday', date: 'date' }

export function isComparable({ kind }: PropertyDescription): boolean {
  return !UNORDERED_KINDS.includes(kind)
}

export function toProperty(db: Database, dialect: SqlFeatures, described: PropertyDescription): Property {
  const reader = dialect.name === 'sqlite' ? SQLITE_READERS[described.kind] : undefined
  const normalize = (value: Sql): Sql => (reader ? sql`${sql.raw(reader)}(${value})` : value)
  return {
    ...described,
    target: precompile(db, sql.id(described.column)),
    comparable: precompile(db, normalize(described.reference)),
    operand: (value) => normalize(described.toOperand(value)),
  }
}

export function equals(property: Property, value: unknown): Sql {
  // MySQL and SQLite read any number but 0 as true.
  if (value === true) return sql`${property.comparable} <> ${property.operand(false)}`
  return sql`${property.comparable} = ${property.operand(value)}`
}
