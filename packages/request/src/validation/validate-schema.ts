import { ApiError, InvalidArgumentError, MAX_FIELD_ERRORS } from '@pair/core/errors'
import type { StandardSchemaV1 } from '@standard-schema/spec'

export function isStandardSchema(value: object): value is StandardSchemaV1 {
  return '~standard' in value
}

export function validateSchema(schema: StandardSchemaV1, input: unknown): unknown {
  const result = schema['~standard'].validate(input)
  if (result instanceof Promise) {
    result.catch(() => {})
    throw new InvalidArgumentError('validate() takes a synchronous schema, and this one returned a promise')
  }
  if (!result.issues) return result.value

  const errors = new Map<string, string>()
  for (const { path = [], message } of result.issues) {
    const field = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.') || 'body'
    if (!errors.has(field)) errors.set(field, message)
    if (errors.size === MAX_FIELD_ERRORS) break
  }
  throw new ApiError('INVALID_FIELDS', { errors: Object.fromEntries(errors) })
}
