import { ApiError, defineError, InvalidStateError, isApiError, MAX_FIELD_ERRORS } from '@pair/core/errors'
import { FieldErrors, type FieldProblem, Problem } from '@pair/openapi-schema/internal'

export const OWNER = '@pair/crud'

const InvalidResourceError = defineError('PAIR_ERR_INVALID_RESOURCE')

/** Stops the boot for a resource that does not fit its table, or the other resources. */
export function refuseResource(name: string, problem: string): never {
  throw new InvalidResourceError(`${OWNER}: the resource ${name}: ${problem}`)
}

/** A programmer's mistake that shows only during a request. It is answered with 500. */
export function failure(name: string, problem: string): Error {
  return new InvalidStateError(`${OWNER}: the resource ${name}: ${problem}`)
}

export function invalidFields(errors: Record<string, string>): ApiError {
  // Fastify's own error handler sends only the message.
  return new ApiError('INVALID_FIELDS', { errors }, { message: Object.values(errors).join('; ') })
}

/** What is wrong with a value, as the end of a sentence. Any other error is thrown. */
export function problemOf(error: unknown): string {
  if (error instanceof Problem) return error.message
  throw error
}

/** Throws one `INVALID_FIELDS`, if there are any problems. */
export function refuseFields(problems: readonly FieldProblem[]): void {
  if (problems.length > 0) throw new FieldErrors('INVALID_FIELDS', problems.slice(0, MAX_FIELD_ERRORS))
}

/** The refusal of a child row, with its fields named as the body has them: `path` is such as `lines.2`. */
export function errorAt(path: string, error: unknown): unknown {
  if (!isApiError(error) || error.statusCode >= 500) return error
  const { code, extra, statusCode, message, headers } = error
  const atPath = <Text>([name, text]: readonly [string, Text]): [string, Text] => [`${path}.${name}`, text]
  if (error instanceof FieldErrors && error.problems.length > 0) {
    return new FieldErrors(code, error.problems.map(atPath), { cause: error })
  }
  const fields = Object.entries(Object(extra.errors)).map(atPath)
  const errors = fields.length > 0 ? Object.fromEntries(fields) : { [path]: message }
  return new ApiError(code, { ...extra, errors }, { statusCode, message, headers, cause: error })
}
