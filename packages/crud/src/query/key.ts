import type { FieldProblem } from '@pair/openapi-schema/internal'
import { refuse } from '@pair/openapi-schema/internal'
import type { RowKey } from '../crud.js'
import { invalidFields, problemOf } from '../errors.js'
import type { Values } from '../options.js'
import { equals, fromText, type Property } from '../resource/property.js'
import type { Resource } from '../resource/resource.js'
import type { Sql } from '../sql.js'

/** A key's part as the URL names it: `id` alone, else by its property where the router allows that name. */
export function parameterName({ key }: Resource, part: Property): string {
  if (key.length === 1) return 'id'
  return /^[A-Za-z]\w*$/.test(part.name) ? part.name : `key${key.indexOf(part) + 1}`
}

/** The conditions for a key that a client gave. It is typed first: MySQL would match `1abc` to the row 1. */
export function parseKey(resource: Resource, given: RowKey): Sql[] {
  return resource.key.map((part) => {
    const name = parameterName(resource, part)
    const parts: Values = typeof given === 'object' && given !== null ? given : { id: given }
    const value = parts[name] ?? parts[part.name]
    try {
      return equals(part, fromText(part, String(value ?? refuse('is required'))))
    } catch (error) {
      throw invalidFields({ [name]: `The parameter ${name} ${problemOf(error)}` })
    }
  })
}

/** The conditions for the key of a row. */
export function matchKey({ key }: Resource, row: Values): Sql[] {
  return key.map((part) => equals(part, row[part.name]))
}

/** A new row must have an address: a URL drops `.` and `..`, and the router refuses a long segment. */
export function keyProblems({ key, settings, maxKeyLength }: Resource, values: Values): FieldProblem[] {
  if (settings.operations.every((operation) => operation === 'list' || operation === 'create')) return []
  return key.flatMap(({ name }): FieldProblem[] => {
    const value = values[name]
    if (typeof value !== 'string') return []
    if (/^\.{0,2} *$/.test(value)) return [[name, 'must not be blank, "." or "..", since it is part of a URL']]
    return value.length > maxKeyLength
      ? [[name, `must have at most ${maxKeyLength} characters, since it is part of a URL`]]
      : []
  })
}
