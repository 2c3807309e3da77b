import { ApiError, defineError, InvalidStateError } from '@pair/core/errors'
import { Problem } from '@pair/openapi-schema/internal'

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
