import type { DecimalType, Digits } from '../catalog/column-type.js'
import { refuse } from '../errors.js'
import type { JsonSchema } from '../json-schema.js'
import { ROUNDED_BY_DRIVER } from './integer.js'
import type { Mapping } from './mapping.js'
import {
  EXACT_DIGITS,
  formatDecimal,
  mayBeRounded,
  type PlainDecimal,
  survivesAsNumber,
  toPlainDecimal,
} from './plain-decimal.js'

const MAX_EXPONENT = 308
const PLAIN = /^-?\d+(?:\.\d+)?$/

export const TOO_LONG_FOR_A_NUMBER = `must have at most ${EXACT_DIGITS} significant digits, since it travels as a JSON number`

export function refuseRounded(): never {
  return refuse(`${ROUNDED_BY_DRIVER}, and see the option decimal: 'string'`)
}

/** For a bare column that a driver may have turned into a double. */
export function unlessRounded(read: Mapping['read'], digits: Digits | undefined): Mapping['read'] {
  if (digits && digits.precision <= EXACT_DIGITS) return read
  return (value) => (mayBeRounded(value) ? refuseRounded() : read(value))
}

// No `multipleOf` for the scale: Ajv divides in floating point, and would refuse 19.99.
export function decimalBounds(digits: Digits | undefined, unsigned: boolean): JsonSchema {
  const whole = digits ? digits.precision - digits.scale : Infinity
  if (!digits || whole > MAX_EXPONENT) return unsigned ? { minimum: 0 } : {}
  if (digits.precision > EXACT_DIGITS) {
    const limit = Number(`1e${whole}`)
    return { ...(unsigned ? { minimum: 0 } : { exclusiveMinimum: -limit }), exclusiveMaximum: limit }
  }
  const maximum = Number(`${'9'.repeat(digits.precision)}e${-digits.scale}`)
  return { minimum: unsigned ? 0 : -maximum, maximum }
}

/** The digits of a value that the server will store without rounding it. */
export function checkDigits(value: unknown, digits: Digits | undefined, unsigned: boolean): PlainDecimal {
  const decimal = toPlainDecimal(value) ?? refuse('must be a number')
  if (unsigned && decimal.sign) refuse('must not be negative')
  if (!digits) return decimal
  const whole = digits.precision - digits.scale
  if (decimal.whole.length > Math.max(whole, 0))
    refuse(`must have at most ${Math.max(whole, 0)} digits before the point`)
  if (whole < 0 && /[1-9]/.test(decimal.fraction.slice(0, -whole))) refuse(`must be nearer to 0 than 1e${whole}`)
  if (digits.scale < 0 && (decimal.fraction || /[1-9]/.test(decimal.whole.slice(digits.scale)))) {
    refuse(`must be a multiple of 1${'0'.repeat(-digits.scale)}`)
  }
  if (decimal.fraction.length > Math.max(digits.scale, 0)) refuse(`must have at most ${digits.scale} decimal places`)
  return decimal
}

function decimalPattern({ digits, unsigned }: DecimalType): string {
  const sign = unsigned ? '' : '-?'
  if (!digits) return `^${sign}[0-9]+(?:\\.[0-9]+)?$`
  const whole = digits.precision - digits.scale
  const fraction = digits.scale > 0 ? `(?:\\.[0-9]{1,${digits.scale}})?` : ''
  return `^${sign}${whole > 0 ? `[0-9]{1,${whole}}` : '0'}${fraction}$`
}

function readNumber(value: unknown): number {
  // The usual case: too few digits for any to be lost. Adding 0 turns -0 into 0.
  if (typeof value === 'string' && value.length <= EXACT_DIGITS && PLAIN.test(value)) return Number(value) + 0
  const decimal = toPlainDecimal(value) ?? refuse('is not a number')
  if (survivesAsNumber(decimal)) return Number(formatDecimal(decimal))
  return refuse("holds a number that JSON cannot hold exactly; set the option decimal: 'string'")
}

function stringReader(scale = 0): Mapping['read'] {
  const finished = new RegExp(`^(?:-?[1-9]\\d*|0)${scale > 0 ? `\\.\\d{${scale}}` : ''}$`)
  return (value) =>
    typeof value === 'string' && finished.test(value)
      ? value
      : formatDecimal(toPlainDecimal(value) ?? refuse('is not a number'), scale)
}

export function decimalMapping(type: DecimalType, asString: boolean): Mapping {
  const { digits, unsigned } = type
  return {
    schema: asString
      ? { type: 'string', pattern: decimalPattern(type) }
      : { type: 'number', ...decimalBounds(digits, unsigned) },
    read: asString ? stringReader(digits?.scale) : readNumber,
    write(value) {
      const decimal = checkDigits(value, digits, unsigned)
      return mayBeRounded(value) ? refuse(TOO_LONG_FOR_A_NUMBER) : formatDecimal(decimal)
    },
  }
}
