import { ApiError } from '../../kit/errors/api-error.js'
import { ownValue } from '../own-value.js'
import { fieldFor } from './field.js'
import type { Rules } from './infer.js'

/** Checks each listed field, taken from `body` or else from `query`, and returns those that are present. */
export function validateRules(
  rules: Rules,
  body: object | null,
  query: object | null,
  cast: boolean,
): Record<string, unknown> {
  const values: Record<string, unknown> = {}
  let errors: Record<string, string> | undefined

  for (const name in rules) {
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
