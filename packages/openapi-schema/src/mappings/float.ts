import { sql } from 'kysely'
import type { Connection, FloatType } from '../catalog/table.js'
import { refuse } from '../errors.js'
import { checkDigits, decimalBounds } from './decimal.js'
import { asChar, type Mapping, type Sql } from './mapping.js'

const MAX_FLOAT = 3.4028234663852886e38

/** The shortest number that a FLOAT stores as `value`: 0.1 for 0.10000000149011612. */
function shortestFloat(value: number): number {
  for (let precision = 1; precision <= 9; precision++) {
    const candidate = Number(value.toPrecision(precision))
    if (Math.fround(candidate) === Math.fround(value) && Math.abs(candidate) <= MAX_FLOAT) return candidate
  }
  return value
}

/** The server prints only six digits of a FLOAT. A DOUBLE stays as it is: MySQL prints a sum with fewer digits. */
function widen(column: Sql): Sql {
  return sql`${column} + 0e0`
}

export function floatMapping({ kind, digits, unsigned }: FloatType, { dialect }: Connection): Mapping {
  const limits = kind === 'float' && !digits ? { minimum: -MAX_FLOAT, maximum: MAX_FLOAT } : {}
  return {
    schema: { type: 'number', format: kind, ...limits, ...decimalBounds(digits, unsigned) },
    select: dialect === 'mysql' ? (column) => asChar(kind === 'float' ? widen(column) : column) : undefined,
    read(value) {
      const number = typeof value === 'object' || value === '' ? Number.NaN : Number(value)
      if (!Number.isFinite(number)) refuse('is not a finite number')
      const shortest = kind === 'float' ? shortestFloat(number) : number
      return digits ? Number(shortest.toFixed(digits.scale)) : shortest
    },
    write(value) {
      checkDigits(value, digits, unsigned)
      const number = Number(value)
      return Math.abs(number) <= (kind === 'float' ? MAX_FLOAT : Number.MAX_VALUE) ? number : refuse('is too large')
    },
  }
}
