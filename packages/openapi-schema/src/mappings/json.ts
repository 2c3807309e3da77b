import { refuse } from '../errors.js'
import { isRoundedInteger, parseExactly, stringifyExactly } from './long-numbers.js'
import { bytesOf, type Mapping } from './mapping.js'
import { checkText } from './text.js'

function parse(value: unknown): unknown {
  // SQLite turns a bare number into one of its own, and a Kysely plugin may have parsed the rest.
  const text = typeof value === 'bigint' ? String(value) : (bytesOf(value)?.toString() ?? value)
  if (typeof text !== 'string') return text
  try {
    return parseExactly(text)
  } catch {
    return refuse('is not valid JSON')
  }
}

function checkMember(key: string, member: unknown): unknown {
  checkText(key)
  // JSON.parse makes Infinity of 1e999, which would be stored as null.
  if (typeof member === 'number' && !Number.isFinite(member)) refuse('must hold only finite numbers')
  if (typeof member === 'number' && isRoundedInteger(member))
    refuse('has a number that may have been rounded; send it as a string')
  return typeof member === 'string' ? checkText(member) : member
}

function stringify(value: unknown): string {
  try {
    return stringifyExactly(value, checkMember) ?? refuse('must be a JSON value')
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
