import type { TypeRule } from '@pair/core/rules'
import formats from 'ajv-formats'

interface TypeCheck {
  passes(value: unknown): boolean
  problem: string
}

interface FormatCheck {
  validate(text: string): boolean
}

const DIGITS = /^-?\d+$/
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i
const UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i
const WEB_URL = /^https?:\/\/[^\s/\\\p{Cc}][^\s\p{Cc}]*$/iu

function emailPattern(letters: string, flags: string): RegExp {
  const atom = `[${letters}!#$%&'*+/=?^_\`{|}~-]+`
  const label = `[${letters}]+(?:-+[${letters}]+)*`
  return new RegExp(`^${atom}(?:\\.${atom})*@${label}(?:\\.${label})+$`, flags)
}

// `josé@münchen.de` is an address too, but the pattern for all scripts takes twice as long.
const ASCII_EMAIL = emailPattern('a-zA-Z0-9', '')
const ANY_EMAIL = emailPattern('\\p{L}\\p{M}\\p{N}', 'u')
// Unicode counts some of these, such as the emoji selector U+FE0F, among its letters and marks.
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u

// A longer value is refused before any pattern sees it.
const MAX_EMAIL_LENGTH = 254
const MAX_URL_LENGTH = 8192
const MAX_DATE_LENGTH = 64

// The same checks as Fastify's route schemas make for these formats.
const DATE = formats.default.get('date') as FormatCheck
const DATE_TIME = formats.default.get('iso-date-time') as FormatCheck

const UP_TO_MINUTES = /^[^t\s]+[t\s](?:[01]\d|2[0-3]):[0-5]\d/i

function isDate(text: string): boolean {
  if (DATE.validate(text)) return true
  // ajv-formats passes any hour and minute beside a leap second, and wants seconds, which a datetime-local field omits.
  const [start] = UP_TO_MINUTES.exec(text) ?? []
  if (start === undefined) return false
  const rest = text.slice(start.length)
  return DATE_TIME.validate(/^[:.]/.test(rest) ? text : `${start}:00${rest}`)
}

export function toBoolean(value: unknown): boolean | undefined {
  if (value === true || value === 1 || value === '1') return true
  if (value === false || value === 0 || value === '0') return false
  if (typeof value !== 'string' || value.length > 5) return undefined
  const word = value.toLowerCase()
  return word === 'true' || word === 'false' ? word === 'true' : undefined
}

export const TYPE_CHECKS: Record<TypeRule, TypeCheck> = {
  string: { problem: 'must be a string', passes: (value) => typeof value === 'string' },
  email: {
    problem: 'must be an email address',
    passes: (value) =>
      typeof value === 'string' &&
      value.length <= MAX_EMAIL_LENGTH &&
      (ASCII_EMAIL.test(value) || (ANY_EMAIL.test(value) && !INVISIBLE.test(value))),
  },
  url: {
    problem: 'must be an http or https URL',
    passes: (value) =>
      typeof value === 'string' && value.length <= MAX_URL_LENGTH && WEB_URL.test(value) && URL.parse(value) !== null,
  },
  uuid: { problem: 'must be a UUID', passes: (value) => typeof value === 'string' && UUID.test(value) },
  date: {
    problem: 'must be an ISO 8601 date, such as 2030-01-31',
    passes: (value) => typeof value === 'string' && value.length <= MAX_DATE_LENGTH && isDate(value),
  },
  int: {
    problem: 'must be a whole number',
    // A JSON number past 2^53 has already lost digits.
    passes: (value) => (typeof value === 'string' ? DIGITS.test(value) : Number.isSafeInteger(value)),
  },
  numeric: {
    problem: 'must be a number',
    passes: (value) => Number.isFinite(typeof value === 'string' && DECIMAL.test(value) ? Number(value) : value),
  },
  bool: { problem: 'must be true or false', passes: (value) => toBoolean(value) !== undefined },
  array: { problem: 'must be an array', passes: Array.isArray },
}
