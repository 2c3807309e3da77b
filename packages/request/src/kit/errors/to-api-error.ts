import { STATUS_CODES } from 'node:http'
import type { FastifyError, FastifySchemaValidationError } from 'fastify'
import { ApiError, isApiError } from './api-error.js'

function fieldErrors(failures: FastifySchemaValidationError[], part: string): Record<string, string> {
  const errors = new Map<string, string>()
  for (const { instancePath = '', params = {}, message = 'is invalid' } of failures) {
    const path = instancePath
      .split('/')
      .slice(1)
      .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
    const child = params.missingProperty ?? params.additionalProperty
    if (typeof child === 'string') path.push(child)
    const field = path.join('.') || part
    let problem = message
    if (params.missingProperty !== undefined) problem = 'is required'
    if (params.additionalProperty !== undefined) problem = 'is not allowed'
    if (!errors.has(field)) errors.set(field, `The field ${field} ${problem}`)
  }
  return Object.fromEntries(errors)
}

/**
 * The `ApiError` for anything thrown in a scope of ours. A client's mistake keeps its status and message; any other
 * error keeps its message to itself, as the `cause`.
 */
export function toApiError(thrown: unknown): ApiError {
  if (isApiError(thrown)) return thrown
  const error: Partial<FastifyError> & { status?: number; headers?: Record<string, string> } = Object(thrown)
  const cause = thrown
  if (Array.isArray(error.validation)) {
    const errors = fieldErrors(error.validation, error.validationContext ?? 'body')
    return new ApiError('INVALID_FIELDS', { errors }, { cause })
  }
  if (error.code === 'FST_ERR_VALIDATION') {
    return new ApiError('INVALID_FIELDS', { errors: { [error.validationContext ?? 'body']: error.message } }, { cause })
  }
  if (error.code === 'FST_ERR_CTP_INVALID_MEDIA_TYPE') {
    return new ApiError('UNSUPPORTED_MEDIA_TYPE', { expected: 'application/json' }, { cause })
  }

  const statusCode = error.statusCode ?? error.status ?? 500
  const reason = statusCode >= 400 ? STATUS_CODES[statusCode] : undefined
  if (reason === undefined || statusCode === 500) return new ApiError('INTERNAL_SERVER_ERROR', {}, { cause })
  // Node 24 renamed 413's reason phrase.
  const code = statusCode === 413 ? 'PAYLOAD_TOO_LARGE' : reason.toUpperCase().replace(/\W+/g, '_')
  const message = statusCode < 500 && error.message ? error.message : reason
  return new ApiError(code, {}, { statusCode: Number(statusCode), message, cause, headers: error.headers ?? {} })
}
