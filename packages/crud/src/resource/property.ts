import type { Dialect } from '@pair/core/sql'
import type { PropertyDescription } from '@pair/openapi-schema/internal'
import { precompiled, refuse } from '@pair/openapi-schema/internal'
import { sql } from 'kysely'
import type { Executor, Sql } from '../sql.js'

export interface Property extends PropertyDescription {
  /** The bare column, for INSERT and SET. */
  readonly target: Sql
  /** What WHERE and ORDER BY use. */
  readonly comparable: Sql
  /** Makes of a stored value what `comparable` makes of the column. */
  normalize(value: Sql): Sql
  /** A JSON value, as the other side of a comparison with `comparable`. */
  operand(value: unknown): Sql
}

const UNORDERED_KINDS = ['json', 'array', 'geometry', 'opaque']
// SQLite stores the text that it is given, so one column may hold '2030-01-31 09:30:00' and '2030-01-31T09:30:00.000Z'.
const SQLITE_READERS: Record<string, string> = { datetime: 'julianday', date: 'date' }

export function isComparable({ kind }: PropertyDescription): boolean {
  return !UNORDERED_KINDS.includes(kind)
}

export function toProperty(db: Executor, dialect: Dialect, described: PropertyDescription): Property {
  const reader = dialect.name === 'sqlite' ? SQLITE_READERS[described.kind] : undefined
  // SQLite rounds to milliseconds, and gives NULL where that passes the end of the year 9999.
  const normalize = (value: Sql): Sql =>
    reader ? sql`coalesce(${sql.raw(reader)}(${value}), ${sql.raw(reader)}(substr(${value}, 1, 23)))` : value
  return {
    ...described,
    target: precompiled(db, sql.id(described.column)),
    comparable: precompiled(db, normalize(described.reference)),
    normalize,
    // An enum is matched by its text. A migration may have moved its members since the boot.
    operand: (value) =>
      described.kind === 'enum' ? sql.val(described.toSql(value)) : normalize(described.toOperand(value)),
  }
}

export function equals(property: Property, value: unknown): Sql {
  // MySQL and SQLite read any number but 0 as true.
  if (value === true) return sql`${property.comparable} <> ${property.operand(false)}`
  return sql`${property.comparable} = ${property.operand(value)}`
}

const BOOLEANS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
])
// An unescaped "+" in a query string arrives as a space.
const LOST_PLUS = /(?<=\d:\d\d(?:\.\d{1,9})?) (?=\d\d(?::?\d\d)?$)/

function enumMember({ schema }: Property, text: string): string {
  const members = (schema.enum ?? []).filter((member) => typeof member === 'string')
  if (members.includes(text)) return text
  const alike = members.filter((member) => member.toLowerCase() === text.trim().toLowerCase())
  return alike.length === 1 ? (alike[0] as string) : text
}

/** The JSON value that a URL's text stands for. Whether the column can hold it is left to the codec. */
export function fromText(property: Property, text: string): unknown {
  switch (property.kind) {
    case 'text':
      return property.schema.enum ? enumMember(property, text) : text
    case 'enum':
      return enumMember(property, text)
    case 'boolean':
      return BOOLEANS.get(text.trim().toLowerCase()) ?? refuse('must be true or false')
    case 'datetime':
      return text.trim().replace(LOST_PLUS, '+')
    case 'binary':
      return text.replaceAll(' ', '+')
    default:
      return text.trim()
  }
}
