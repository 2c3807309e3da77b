import { ApiError, InvalidArgumentError } from '@pair/core/errors'
import { fieldFor } from './field.js'
import type { Rules } from './infer.js'

const WILDCARD = /(?:^|[.[])\*(?:$|[.\]])/

/** A name is one key, dots and all, as in `hub.mode`. One that is meant as a path would check nothing. */
function refusePath(name: string, rules: Rules): void {
  const dot = name.indexOf('.')
  if (!WILDCARD.test(name) && (dot < 0 || !Object.hasOwn(rules, name.slice(0, dot)))) return
  throw new InvalidArgumentError(
    `validate(): rules do not reach into nested values such as "${name}"; pass a Standard Schema, such as zod's or valibot's`,
  )
}

/** Checks each listed field, taken from `body` or else from `query`, and returns those that are present. */
/** `source[key]`, but never what every object inherits, such as `constructor`, nor an array's `length`. */
export function ownValue(source: object | null, key: string): unknown {
  if (source === null || !Object.hasOwn(source, key) || (key === 'length' && Array.isArray(source))) return undefined
  return (source as Record<string, unknown>)[key]
}

export function validateRules(
  rules: Rules,
  body: object | null,
  query: object | null,
  cast: boolean,
): Record<string, unknown> {
  const values: Record<string, unknown> = {}
  let errors: Record<string, string> | undefined

  for (const name in rules) {
    if (name.includes('.') || name.includes('*')) refusePath(name, rules)
    const field = fieldFor(rules[name] as string, name)
    let value = ownValue(body, name)
    if (value === undefined) value = ownValue(query, name)

    let problem: string | undefined
    if (field.required && (value === undefined || value === null || value === '')) {
      problem = 'is required'
    } else if (value === null) {
      if (field.nullable) values[name] = null
    } else if (value !== undefined) {
      problem = field.problemWith(value, cast)
      if (problem === undefined) values[name] = cast ? field.cast(value) : value
    }

    if (problem !== undefined) {
      errors ??= {}
      errors[name] = `The field ${name} ${problem}`
    }
  }

  if (errors) throw new ApiError('INVALID_FIELDS', { errors })
  return values
}
