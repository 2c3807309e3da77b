import type { RawBuilder } from 'kysely'
import type { JsonSchema } from '../json-schema.js'

/** What `toRow` hands to the driver. */
export type SqlValue = string | number | Buffer | null

export type Sql = RawBuilder<unknown>

/** All that depends on a column's type. Null is the caller's concern, and a bad value is a `Problem`. */
export interface Mapping {
  schema: JsonSchema
  /** Reads what the dialect's select expression gives, and a default. `null` is a stored value that means none. */
  read(value: unknown): unknown
  /** Reads what the driver made of the bare column. Default: `read`. */
  readBare?: ((value: unknown) => unknown) | undefined
  write(value: unknown): SqlValue
  /** What stands for `null` in a column that cannot hold NULL. */
  none?: SqlValue | undefined
}

/** Drivers give bytes as a Buffer, a Uint8Array or an ArrayBuffer. */
export function bytesOf(value: unknown): Buffer | undefined {
  if (value instanceof Uint8Array) return Buffer.from(value.buffer, value.byteOffset, value.byteLength)
  return value instanceof ArrayBuffer ? Buffer.from(value) : undefined
}
