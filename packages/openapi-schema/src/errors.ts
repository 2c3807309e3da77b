import { ApiError, type CodedErrorClass, defineError, UnsupportedDatabaseError } from '@pair/core/errors'

export const OWNER = '@pair/openapi-schema'

function errorsOf(CodedError: CodedErrorClass): (message: string, cause?: unknown) => Error {
  return (message, cause) => new CodedError(`${OWNER}: ${message}`, cause === undefined ? undefined : { cause })
}

export const invalidModel = errorsOf(defineError('PAIR_ERR_INVALID_MODEL'))
export const unknownSchema = errorsOf(defineError('PAIR_ERR_UNKNOWN_SCHEMA'))
export const unreadableTable = errorsOf(defineError('PAIR_ERR_UNREADABLE_TABLE'))
export const unsupportedDatabase = errorsOf(UnsupportedDatabaseError)
export const unconvertibleRow = errorsOf(defineError('PAIR_ERR_UNCONVERTIBLE_ROW'))
export const commandError = errorsOf(defineError('PAIR_ERR_COMMAND'))

/** What is wrong with one value or rule, as the end of a sentence. Whoever catches it knows the subject. */
export class Problem extends Error {}

export function refuse(problem: string): never {
  throw new Problem(problem)
}

/** An error with `errors` by property. Each problem ends the sentence "The field <name> …". */
export function fieldErrors(
  code: 'CONFLICT' | 'INVALID_FIELDS',
  problems: [name: string, problem: string][],
  options: { message?: string; cause?: unknown } = {},
): ApiError {
  const errors = Object.fromEntries(problems.map(([name, problem]) => [name, `The field ${name} ${problem}`]))
  // Fastify's own error handler sends only the message.
  return new ApiError(code, { errors }, { ...options, message: Object.values(errors).join('; ') || options.message })
}
