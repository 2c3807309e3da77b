import type { Connection, DecimalType, Digits } from '../catalog/table.js'
import { refuse } from '../errors.js'
import type { JsonSchema } from '../json-schema.js'
import { ROUNDED_BY_DRIVER } from './integer.js'
import { asChar, integersAsText, type Mapping } from './mapping.js'
import { formatDecimal, type PlainDecimal, survivesAsNumber, toPlainDecimal } from './plain-decimal.js'

// A double tells apart all decimals of this many digits.
const EXACT_DIGITS = 15

// No `multipleOf` for the scale: Ajv divides in floating point, and would refuse 19.99.
export function decimalBounds(digits: Digits | undefined, unsigned: boolean): JsonSchema {
  if (!digits) return unsigned ? { minimum: 0 } : {}
  const whole = digits.precision - digits.scale
  if (digits.precision > EXACT_DIGITS) {
    const limit = Number(`1e${whole}`)
    return { ...(unsigned ? { minimum: 0 } : { exclusiveMinimum: -limit }), exclusiveMaximum: limit }
  }
  const maximum = Number(`${'9'.repeat(whole)}.${'9'.repeat(digits.scale)}`)
  return { minimum: unsigned ? 0 : -maximum, maximum }
}

/** The digits of a value that the server will store without rounding it. */
export function checkDigits(value: unknown, digits: Digits | undefined, unsigned: boolean): PlainDecimal {
  const decimal = toPlainDecimal(value) ?? refuse('must be a number')
  if (unsigned && decimal.sign) refuse('must not be negative')
  if (!digits) return decimal
  const whole = digits.precision - digits.scale
  if (decimal.whole.length > whole) refuse(`must have at most ${whole} digits before the point`)
  if (decimal.fraction.length > digits.scale) refuse(`must have at most ${digits.scale} decimal places`)
  return decimal
}

function decimalPattern({ digits, unsigned }: DecimalType): string {
  const sign = unsigned ? '' : '-?'
  if (!digits) return `^${sign}[0-9]+(?:\\.[0-9]+)?$`
  const whole = digits.precision - digits.scale
  return `^${sign}${whole ? `[0-9]{1,${whole}}` : '0'}${digits.scale ? `(?:\\.[0-9]{1,${digits.scale}})?` : ''}$`
}

export function decimalMapping(type: DecimalType, { dialect }: Connection, asString: boolean): Mapping {
  const { digits, unsigned } = type

  function read(value: unknown): string | number {
    const decimal = toPlainDecimal(value) ?? refuse('is not a number')
    if (asString) return formatDecimal(decimal, digits?.scale)
    if (survivesAsNumber(decimal)) return Number(formatDecimal(decimal))
    return refuse("holds a number that JSON cannot hold exactly; set the option decimal: 'string'")
  }

  function readBare(value: unknown): string | number {
    if (typeof value !== 'number') return read(value)
    const mayBeRounded =
      dialect === 'sqlite'
        ? Math.abs(value) > Number.MAX_SAFE_INTEGER
        : (digits?.precision ?? 0) > EXACT_DIGITS && Number(value.toPrecision(EXACT_DIGITS)) !== value
    return mayBeRounded ? refuse(`${ROUNDED_BY_DRIVER}, and see the option decimal: 'string'`) : read(value)
  }

  return {
    schema: asString
      ? { type: 'string', pattern: decimalPattern(type) }
      : { type: 'number', ...decimalBounds(digits, unsigned) },
    select: dialect === 'sqlite' ? integersAsText : asChar,
    read,
    readBare,
    write(value) {
      const decimal = checkDigits(value, digits, unsigned)
      if (dialect === 'mysql') return formatDecimal(decimal)
      // SQLite stores a 64-bit integer, or else a double.
      if (!decimal.fraction && decimal.whole.length <= 18) return formatDecimal(decimal)
      const number = Number(formatDecimal(decimal))
      const isWholeAndRounded = Math.abs(number) < 2 ** 63 && Math.abs(number) > Number.MAX_SAFE_INTEGER
      return survivesAsNumber(decimal) && !isWholeAndRounded ? number : refuse('has more digits than SQLite can store')
    },
  }
}
