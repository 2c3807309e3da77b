import type { FloatType } from '../catalog/column-type.js'
import { refuse } from '../errors.js'
import { checkDigits, decimalBounds } from './decimal.js'
import type { Mapping } from './mapping.js'

export const MAX_FLOAT = 3.4028234663852886e38

/** The shortest number that a FLOAT stores as `value`: 0.1 for 0.10000000149011612. */
export function shortestFloat(value: number): number {
  for (let precision = 1; precision <= 9; precision++) {
    const candidate = Number(value.toPrecision(precision))
    if (Math.fround(candidate) === Math.fround(value) && Math.abs(candidate) <= MAX_FLOAT) return candidate
  }
  return value
}

export function floatMapping({ kind, digits, unsigned }: FloatType): Mapping {
  const limits = kind === 'float' && !digits ? { minimum: -MAX_FLOAT, maximum: MAX_FLOAT } : {}
  return {
    schema: { type: 'number', format: kind, ...limits, ...decimalBounds(digits, unsigned) },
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
