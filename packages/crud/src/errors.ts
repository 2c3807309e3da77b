import { ApiError, defineError, isApiError } from '@pair/core/errors'

export const OWNER = '@pair/crud'

const InvalidResourceError = defineError('PAIR_ERR_INVALID_RESOURCE')

/** Stops the boot for a resource that does not fit its table, or the other resources. */
export function refuseResource(name: string, problem: string): never {
  throw new InvalidResourceError(`${OWNER}: the resource ${name}: ${problem}`)
}

/** A programmer's mistake that shows only during a request. It is answered with 500. */
export function failure(name: string, problem: string, cause?: unknown): Error {
  return new Error(`${OWNER}: the resource ${name}: ${problem}`, cause === undefined ? undefined : { cause })
}

export function invalidFields(errors: Record<string, string>): ApiError {
  // Fastify's own error handler sends only the message.
  return new ApiError('INVALID_FIELDS', { errors }, { message: Object.values(errors).join('; ') })
}

/** What is wrong with a parameter, as the end of a sentence. Whoever catches it knows the parameter's name. */
export class Problem extends Error {}

export function refuse(problem: string): never {
  throw new Problem(problem)
}

/** The end of the sentence in a `Problem`, or in the codec's error for one property. Anything else is thrown. */
export function problemIn(error: unknown): string {
  if (error instanceof Problem) return error.message
  if (!isApiError(error)) throw error
  const [name = '', sentence = ''] = Object.entries(error.extra.errors as Record<string, string>)[0] ?? []
  return sentence.replace(`The field ${name} `, '')
}
