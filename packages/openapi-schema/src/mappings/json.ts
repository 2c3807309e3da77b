import { refuse } from '../errors.js'
import { bytesOf, type Mapping } from './mapping.js'
import { survivesAsNumber, toPlainDecimal } from './plain-decimal.js'
import { checkText } from './text.js'

function checkWholeNumbers(text: string): void {
  if (!/\d{16}/.test(text)) return
  const outsideStrings = text.replace(/\\./g, '').replace(/"[^"]*"/g, '')
  for (const [digits] of outsideStrings.matchAll(/(?<![\d.])\d{16,}(?![\d.e])/gi)) {
    const decimal = toPlainDecimal(digits)
    if (!decimal || !survivesAsNumber(decimal)) {
      refuse("holds a whole number that JSON.parse would round; store it as a 'string'")
    }
  }
}

function parse(value: unknown): unknown {
  // SQLite turns a bare number into one of its own, and a Kysely plugin may have parsed the rest.
  const text = typeof value === 'bigint' ? String(value) : (bytesOf(value)?.toString() ?? value)
  if (typeof text !== 'string') return text
  checkWholeNumbers(text)
  try {
    return JSON.parse(text)
  } catch {
    return refuse('is not valid JSON')
  }
}

function checkMember(key: string, member: unknown): unknown {
  checkText(key)
  // JSON.parse makes Infinity of 1e999, which would be stored as null.
  if (typeof member === 'number' && !Number.isFinite(member)) refuse('must hold only finite numbers')
  return typeof member === 'string' ? checkText(member) : member
}

function stringify(value: unknown): string {
  try {
    return JSON.stringify(value, checkMember) ?? refuse('must be a JSON value')
  } catch (error) {
    if (error instanceof RangeError) refuse('is nested too deeply')
    throw error
  }
}

export function jsonMapping(parsedByDriver: boolean): Mapping {
  return {
    // With any `type`, Fastify's serializer would drop or reshape the value.
    schema: {},
    read: parse,
    readBare: parsedByDriver ? (value) => value : undefined,
    write: stringify,
  }
}
