import { sql } from 'kysely'
import type { ColumnType } from '../../catalog/column-type.js'
import { refuse } from '../../errors.js'
import { wallClockText } from '../../mappings/date-time.js'
import { unlessRounded } from '../../mappings/decimal.js'
import { longNumbersIn } from '../../mappings/long-numbers.js'
import type { Mapping, Sql, SqlValue } from '../../mappings/mapping.js'
import { BUFFER, DATE, unionOf } from '../dialect.js'
import type { Session } from './session.js'

function asChar(column: Sql): Sql {
  return sql`cast(${column} as char)`
}

export function select(type: ColumnType, column: Sql): Sql {
  switch (type.kind) {
    case 'boolean':
      return select(type.integer, column)
    case 'integer':
      if (type.bytes) return asChar(sql`${column} + 0`)
      return type.wide ? asChar(column) : column
    case 'float':
      // The server prints only six digits of a FLOAT. A DOUBLE stays as it is: MySQL prints a sum with fewer digits.
      return asChar(sql`${column} + 0e0`)
    case 'double':
    case 'decimal':
    case 'date':
    case 'datetime':
    case 'json':
      return asChar(column)
    case 'text':
      return type.opaque ? asChar(column) : column
    case 'set': {
      // The server does not print a leading empty member, so it is marked by a comma, both ways.
      const emptyAt = type.members.indexOf('')
      if (emptyAt < 0) return column
      return sql`concat(if(${column} & ${sql.raw(String(2n ** BigInt(emptyAt)))}, ',', ''), ${column})`
    }
    // A geometry's stored bytes have longitude first in every reference system, as GeoJSON does.
    case 'geometry':
    case 'vector':
      return sql`hex(${column})`
    default:
      return column
  }
}

/** MySQL keeps a number in JSON as a 64-bit integer or as a double. MariaDB keeps the text. */
function checkJsonNumbers(text: string): string {
  const fits = (digits: string): boolean =>
    /^-?\d+$/.test(digits) && BigInt(digits) >= -(2n ** 63n) && BigInt(digits) < 2n ** 64n
  return longNumbersIn(text).every(fits) ? text : refuse('has a number with more digits than MySQL can store')
}

export function adapt(
  type: ColumnType,
  { read, write }: Mapping,
  { driverOffset, isMariaDb }: Session,
): Partial<Mapping> | undefined {
  if (type.native === 'json' && !isMariaDb) return { write: (value) => checkJsonNumbers(write(value) as string) }
  if (type.kind === 'date' || type.kind === 'datetime') {
    return {
      readBare: (value) => read(value instanceof Date ? wallClockText(value, driverOffset) : value),
      none: type.kind === 'date' ? '0000-00-00' : '0000-00-00 00:00:00',
    }
  }
  return type.kind === 'decimal' ? { readBare: unlessRounded(read, type.digits) } : undefined
}

export function operand(type: ColumnType, value: SqlValue): Sql | undefined {
  // Beside a string, a DECIMAL would be compared as a double.
  if (type.kind === 'decimal' && type.digits) {
    return sql`cast(${value} as decimal(${sql.lit(type.digits.precision)}, ${sql.lit(type.digits.scale)}))`
  }
  if (type.kind === 'float') return sql`${Math.fround(Number(value))}`
  // An enum sorts by position, but beside a string it is compared as text.
  if (type.kind === 'enum' && !type.lossy && !type.unordered) return sql`${type.members.indexOf(String(value)) + 1}`
  return undefined
}

export function sameText(column: Sql, text: string): Sql {
  return sql`cast(convert(${column} using utf8mb4) as binary) = ${Buffer.from(text)}`
}

export function driverTypes(type: ColumnType): [string, string?] {
  switch (type.kind) {
    case 'boolean':
      return type.integer.bytes ? [BUFFER, 'number | boolean'] : ['number', 'boolean']
    case 'integer':
      if (type.bytes) return [BUFFER, 'number']
      return type.wide ? ['number', 'string | bigint'] : ['number']
    case 'float':
    case 'double':
      return ['number']
    case 'decimal':
      return ['string', 'number']
    case 'date':
    case 'datetime':
      return [DATE, 'string']
    case 'enum':
      return [type.lossy ? 'string' : unionOf(type.members)]
    case 'binary':
      return [BUFFER]
    case 'json':
      return type.native ? ['unknown', 'string'] : ['string']
    case 'text':
    case 'time':
    case 'set':
      return ['string']
    default:
      return ['unknown']
  }
}
