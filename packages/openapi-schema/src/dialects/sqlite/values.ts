import { sql } from 'kysely'
import type { ColumnType } from '../../catalog/column-type.js'
import { refuse } from '../../errors.js'
import { type JsonSchema, mainTypeOf } from '../../json-schema.js'
import { refuseRounded } from '../../mappings/decimal.js'
import { LongNumber } from '../../mappings/long-numbers.js'
import type { Mapping, Sql, SqlValue } from '../../mappings/mapping.js'
import { type PlainDecimal, survivesAsNumber, toPlainDecimal } from '../../mappings/plain-decimal.js'
import { BUFFER, unionOf } from '../dialect.js'
import { DOUBLE, INTEGER } from './column.js'

const TOO_MANY_DIGITS = 'has more digits than SQLite can store'

/** A date may be stored as a number, such as Unix milliseconds or a Julian day, and then travels as that. */
export function retype(type: ColumnType, override: JsonSchema): ColumnType {
  if (type.kind !== 'date' && type.kind !== 'datetime') return type
  const wanted = mainTypeOf(override)
  if (wanted === 'integer') return INTEGER
  return wanted === 'number' ? DOUBLE : type
}

export function select(type: ColumnType, column: Sql): Sql {
  switch (type.kind) {
    // The drivers round integers, and SQLite's own cast rounds reals.
    case 'boolean':
    case 'integer':
    case 'decimal':
    case 'json':
      return sql`case typeof(${column}) when 'integer' then cast(${column} as text) else ${column} end`
    case 'text':
      if (type.opaque) return sql`cast(${column} as text)`
      // libsql ends a string at its first NUL.
      return sql`case when instr(${column}, char(0)) then cast(${column} as blob) else ${column} end`
    default:
      return column
  }
}

/** SQLite stores a 64-bit integer, or else a double. */
function storableDecimal(text: SqlValue): SqlValue {
  const decimal = toPlainDecimal(text) as PlainDecimal
  if (!decimal.fraction && decimal.whole.length <= 18) return text
  const number = Number(text)
  const isWholeAndRounded = Math.abs(number) < 2 ** 63 && Math.abs(number) > Number.MAX_SAFE_INTEGER
  return survivesAsNumber(decimal) && !isWholeAndRounded ? number : refuse(TOO_MANY_DIGITS)
}

export function adapt(type: ColumnType, { read, write }: Mapping): Partial<Mapping> | undefined {
  if (type.kind === 'date' || type.kind === 'datetime') {
    const isNumber = (value: unknown): boolean => typeof value === 'number' || typeof value === 'bigint'
    return {
      read: (value) => (isNumber(value) ? refuse("holds a number; override its type with 'integer'") : read(value)),
    }
  }
  if (type.kind === 'json') {
    // SQLite would store JSON that is only a number as a number of its own.
    return { write: (value) => (value instanceof LongNumber ? refuse(TOO_MANY_DIGITS) : write(value)) }
  }
  if (type.kind !== 'decimal') return undefined
  return {
    readBare: (value) =>
      typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER ? refuseRounded() : read(value),
    write: (value) => storableDecimal(write(value)),
  }
}

export function sameText(column: Sql, text: string): Sql {
  return sql`cast(${column} as text) = ${text} collate binary`
}

export function driverTypes(type: ColumnType): [string, string?] {
  switch (type.kind) {
    case 'boolean':
    case 'double':
      return ['number']
    case 'integer':
      return ['number', 'bigint']
    case 'decimal':
      return ['number', 'string']
    case 'enum':
      return [unionOf(type.members)]
    case 'binary':
      return [`${BUFFER} | globalThis.ArrayBuffer`]
    case 'unknown':
      return ['unknown']
    default:
      return ['string']
  }
}
