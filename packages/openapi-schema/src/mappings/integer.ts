import type { IntegerType } from '../catalog/column-type.js'
import { refuse } from '../errors.js'
import { bytesOf, type Mapping, type SqlValue } from './mapping.js'

const SAFE = BigInt(Number.MAX_SAFE_INTEGER)
const SHORT_DIGITS = /^(?:0|-?[1-9]\d{0,14})$/
const DIGITS = /^[+-]?\d{1,255}$/

export const ROUNDED_BY_DRIVER = "may have been rounded by the driver; select it with the codec's columns"

function toBigInt(value: unknown): bigint | undefined {
  if (typeof value === 'bigint') return value
  const isWhole = typeof value === 'string' ? DIGITS.test(value) : Number.isSafeInteger(value)
  return isWhole ? BigInt(value as string | number) : undefined
}

function readBigInt(value: unknown, type: IntegerType): bigint {
  const bytes = type.bytes ? bytesOf(value) : undefined
  if (bytes) return BigInt(`0x0${bytes.toString('hex')}`)
  // A boolean comes from an app's own `typeCast`.
  return toBigInt(typeof value === 'boolean' ? Number(value) : value) ?? refuse('is not a whole number')
}

function toParameter(value: bigint, { bytes }: IntegerType): SqlValue {
  // BIT would store the characters of a string.
  if (bytes && value > SAFE) return Buffer.from(value.toString(16).padStart(bytes * 2, '0'), 'hex')
  return value > SAFE || value < -SAFE ? String(value) : Number(value)
}

export function integerMapping(type: IntegerType, asString: boolean): Mapping {
  const min = asString || type.min > -SAFE ? type.min : -SAFE
  const max = asString || type.max < SAFE ? type.max : SAFE
  const remedy = type.wide ? "set the option bigint: 'string'" : "override its type with 'string'"
  const tooLong = `holds a number that JSON cannot hold exactly; ${remedy}`
  const positive = `[1-9][0-9]{0,${String(max).length - 1}}`

  function read(value: unknown): string | number {
    // The usual cases need no BigInt.
    if (Number.isSafeInteger(value)) return asString ? String(value) : (value as number)
    if (typeof value === 'string' && SHORT_DIGITS.test(value)) return asString ? value : Number(value)
    if (typeof value === 'number' && Math.abs(value) > SAFE) refuse(asString ? ROUNDED_BY_DRIVER : tooLong)
    const whole = readBigInt(value, type)
    if (asString) return String(whole)
    return whole > SAFE || whole < -SAFE ? refuse(tooLong) : Number(whole)
  }

  return {
    schema: asString
      ? { type: 'string', pattern: `^(?:0|${min < 0 ? '-?' : ''}${positive})$` }
      : { type: 'integer', minimum: Number(min), maximum: Number(max) },
    read,
    write(value) {
      const whole = toBigInt(value)
      if (whole === undefined || whole < min || whole > max) refuse(`must be a whole number from ${min} to ${max}`)
      return toParameter(whole, type)
    },
  }
}

export function booleanMapping(type: IntegerType): Mapping {
  return {
    schema: { type: 'boolean' },
    read: (value) => value === 1 || value === '1' || (value !== 0 && value !== '0' && readBigInt(value, type) !== 0n),
    write: (value) => (typeof value === 'boolean' ? Number(value) : refuse('must be true or false')),
  }
}
