import { fullFormats } from 'ajv-formats/dist/formats.js'
import type { TypeRule } from '../../kit/rules/parse-rules.js'

interface TypeCheck {
  passes(value: unknown): boolean
  problem: string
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

// A longer value is refused before any pattern sees it.
const MAX_EMAIL_LENGTH = 254
const MAX_URL_LENGTH = 8192
const MAX_DATE_LENGTH = 64

// The same checks as Fastify's route schemas make for these formats.
const DATE_FORMATS = [fullFormats.date, fullFormats['iso-date-time']] as { validate(text: string): boolean }[]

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
      (ASCII_EMAIL.test(value) || ANY_EMAIL.test(value)),
  },
  url: {
    problem: 'must be an http or https URL',
    passes: (value) =>
      typeof value === 'string' && value.length <= MAX_URL_LENGTH && WEB_URL.test(value) && URL.parse(value) !== null,
  },
  uuid: { problem: 'must be a UUID', passes: (value) => typeof value === 'string' && UUID.test(value) },
  date: {
    problem: 'must be an ISO 8601 date, such as 2030-01-31',
    passes: (value) =>
      typeof value === 'string' &&
      value.length <= MAX_DATE_LENGTH &&
      DATE_FORMATS.some((format) => format.validate(value)),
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
