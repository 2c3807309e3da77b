import { type RawBuilder, sql } from 'kysely'
import type { JsonSchema } from '../json-schema.js'

/** What `toRow` hands to the driver. */
export type SqlValue = string | number | Buffer | null

export type Sql = RawBuilder<unknown>

/** All that depends on a column's type. Null is the caller's concern, and a bad value is a `Problem`. */
export interface Mapping {
  schema: JsonSchema
  /** An expression that reaches us unchanged whatever the driver's settings. Default: the column itself. */
  select?: ((column: Sql) => Sql) | undefined
  /** Reads what `select` gives, and a default. */
  read(value: unknown): unknown
  /** Reads what the driver made of the bare column. Default: `read`. */
  readBare?: ((value: unknown) => unknown) | undefined
  write(value: unknown): SqlValue
}

export function asChar(column: Sql): Sql {
  return sql`cast(${column} as char)`
}

/** SQLite's drivers round integers, and its own cast rounds reals. */
export function integersAsText(column: Sql): Sql {
  return sql`case typeof(${column}) when 'integer' then cast(${column} as text) else ${column} end`
}

/** Drivers give bytes as a Buffer, a Uint8Array or an ArrayBuffer. */
export function bytesOf(value: unknown): Buffer | undefined {
  if (value instanceof Uint8Array) return Buffer.from(value.buffer, value.byteOffset, value.byteLength)
  return value instanceof ArrayBuffer ? Buffer.from(value) : undefined
}
