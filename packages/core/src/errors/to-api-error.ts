import { STATUS_CODES } from 'node:http'
import type { FastifyError, FastifyRequest } from 'fastify'
import { ApiError, isApiError } from './api-error.js'
import { fieldErrors, isAjvFailure } from './field-errors.js'
import { furtherFailures } from './further-failures.js'

/**
 * The `ApiError` for anything thrown in a scope of ours. A client's mistake keeps its status and message; any other
 * error keeps its message to itself, as the `cause`.
 */
export function toApiError(thrown: unknown, request: FastifyRequest): ApiError {
  if (isApiError(thrown)) return thrown
  const error: Partial<FastifyError> & { status?: number; headers?: Record<string, string> } = Object(thrown)
  const cause = thrown
  if (Array.isArray(error.validation)) {
    const { validation, validationContext = 'body' } = error
    const further =
      error.code === 'FST_ERR_VALIDATION' && validation.every(isAjvFailure)
        ? furtherFailures(request, validationContext)
        : []
    const errors = fieldErrors([...validation, ...further], validationContext)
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
