// JSON may hold numbers that JavaScript would round, and Node 20 can neither parse nor print those exactly.
import { randomUUID } from 'node:crypto'
import { mayBeRounded, survivesAsNumber, toPlainDecimal } from './plain-decimal.js'

const MAY_HAVE_ONE = /\d[\d.]{15}|\de[+-]?\d{3}/i
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/gi
// While JSON is parsed or printed, such a number stands as a string that starts with this. Nobody else knows it.
const MARK = randomUUID()
const MARKED = new RegExp(`"${MARK}([^"]*)"`, 'g')

let printing: { hasMarks: boolean } | undefined

/** A number inside JSON, as its digits. `JSON.stringify` writes them as a string. */
export class LongNumber {
  readonly digits: string

  constructor(digits: string) {
    this.digits = digits
  }

  toString(): string {
    return this.digits
  }

  toJSON(): string {
    if (!printing) return this.digits
    printing.hasMarks = true
    return MARK + this.digits
  }
}

/** Whether a number prints as a row of digits of which the last are made up, as a rounded 64-bit id does. */
export function isRoundedInteger(value: number): boolean {
  return Number.isInteger(value) && Math.abs(value) < 1e21 && mayBeRounded(value)
}

function isLong(token: string): boolean {
  if (token.startsWith('"') || !MAY_HAVE_ONE.test(token)) return false
  const decimal = toPlainDecimal(token)
  return !decimal || !survivesAsNumber(decimal) || isRoundedInteger(Number(token))
}

/** `json` must be valid. */
export function longNumbersIn(json: string): string[] {
  return MAY_HAVE_ONE.test(json) ? (json.match(STRING_OR_NUMBER) ?? []).filter(isLong) : []
}

/** `JSON.parse`, with a `LongNumber` for each number that it would change. */
export function parseExactly(json: string): unknown {
  const parsed: unknown = JSON.parse(json)
  if (longNumbersIn(json).length === 0) return parsed
  const marked = json.replace(STRING_OR_NUMBER, (token) => (isLong(token) ? `"${MARK}${token}"` : token))
  return JSON.parse(marked, (_key, value) =>
    typeof value === 'string' && value.startsWith(MARK) ? new LongNumber(value.slice(MARK.length)) : value,
  )
}

/** `JSON.stringify`, with each `LongNumber` as a number. */
export function stringifyExactly(value: unknown, replacer?: (key: string, value: unknown) => unknown): string {
  const state = { hasMarks: false }
  printing = state
  try {
    const json = JSON.stringify(value, replacer)
    return state.hasMarks ? json.replace(MARKED, '$1') : json
  } finally {
    printing = undefined
  }
}
