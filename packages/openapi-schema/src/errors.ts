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

/** What is wrong with a field ends the sentence "The field <name> …". */
export type FieldProblem = readonly [name: string, problem: string]

/** An error with `errors` by property. `message` is for when no field is known. */
export class FieldErrors extends ApiError {
  readonly problems: readonly FieldProblem[]

  constructor(code: string, problems: readonly FieldProblem[], options: { message?: string; cause?: unknown } = {}) {
    const errors = Object.fromEntries(problems.map(([name, problem]) => [name, `The field ${name} ${problem}`]))
    // Fastify's own error handler sends only the message.
    super(code, { errors }, { ...options, message: Object.values(errors).join('; ') || options.message })
    this.problems = problems
  }
}
