import { ApiError } from '@pair/core/errors'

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
