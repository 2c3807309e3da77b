import { sql } from 'kysely'
import type { ColumnType } from '../../catalog/column-type.js'
import { wallClockText } from '../../mappings/date-time.js'
import { unlessRounded } from '../../mappings/decimal.js'
import type { Mapping, Sql, SqlValue } from '../../mappings/mapping.js'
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

export function adapt(type: ColumnType, { read }: Mapping, { driverOffset }: Session): Partial<Mapping> | undefined {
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
