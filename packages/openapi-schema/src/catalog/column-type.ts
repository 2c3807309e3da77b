import type { Sql } from '../mappings/mapping.js'

export interface IntegerType {
  kind: 'integer'
  min: bigint
  max: bigint
  /** Follows the `bigint` option. */
  wide: boolean
  /** For a string of bits, which travels as this many bytes. */
  bytes?: number | undefined
}

/** The scale may be negative, or larger than the precision. */
export interface Digits {
  precision: number
  scale: number
}

export interface DecimalType {
  kind: 'decimal'
  /** Absent where the column declares none. */
  digits: Digits | undefined
  unsigned: boolean
}

export interface FloatType {
  kind: 'float' | 'double'
  digits: Digits | undefined
  unsigned: boolean
}

export interface TextType {
  kind: 'text'
  maxLength?: number | undefined
  /** Set where the limit counts bytes of UTF-8. */
  maxBytes?: number | undefined
  format?: string | undefined
  pattern?: string | undefined
  /** Matches a character that the column may lack, where the server would store `?` for it without an error. */
  unstorable?: RegExp | undefined
  /** The server's text for a type that is not text, such as a range. Only the server can check it. */
  opaque?: boolean | undefined
}

export interface ChoiceType {
  kind: 'enum' | 'set'
  members: string[]
  /** A `?` in a member may stand for a character that the server's metadata cannot hold. */
  lossy: boolean
  /** The members come from an override, so their order may not be the column's. */
  unordered?: boolean | undefined
}

export interface TimeType {
  kind: 'time'
  /** Digits of a second. Absent where the database keeps what it is given. */
  fraction: number | undefined
  /** From 00:00:00 to 24:00:00. Any other time may be a duration. */
  ofDay?: boolean | undefined
}

export interface DateTimeType {
  kind: 'datetime'
  fraction: number | undefined
  /** The first and last second that the column holds, in UTC. Default: the years 1 to 9999. */
  range?: readonly [string, string] | undefined
}

export interface GeometryType {
  kind: 'geometry'
  /** The column's type in lower case, such as `point`. */
  shape: string
  srid: number
}

export interface ArrayType {
  kind: 'array'
  element: ColumnType
  dimensions: number
}

export type ColumnType = (
  | IntegerType
  | DecimalType
  | FloatType
  | TextType
  | ChoiceType
  | TimeType
  | DateTimeType
  | GeometryType
  | ArrayType
  | { kind: 'boolean'; integer: IntegerType }
  | { kind: 'date' }
  | { kind: 'json'; parsedByDriver: boolean }
  | { kind: 'binary'; maxBytes: number | undefined; fixed: boolean }
  | { kind: 'vector'; length: number; fixed: boolean }
  | { kind: 'unknown' }
) & {
  /** The database's name for the type, where its dialect tells types of one kind apart. */
  native?: string | undefined
  /** The select expression, where the kind alone does not decide it. */
  select?: ((column: Sql) => Sql) | undefined
  /** The expression for the server's text, where a plain cast would follow the session's settings. */
  serverText?: ((column: Sql) => Sql) | undefined
}
