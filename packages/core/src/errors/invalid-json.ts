import type { FastifyRequest } from 'fastify'
import { ApiError } from './api-error.js'

const INVALID = Symbol.for('pair.request.invalidJson')

type Marked = FastifyRequest & { [INVALID]?: true }

export function markInvalidJson(request: Marked): void {
  request[INVALID] = true
}

/** Whether a body came that is neither empty nor JSON. */
export function hasInvalidJson(request: Marked): boolean {
  return request[INVALID] === true
}

export function invalidJsonError(): ApiError {
  return new ApiError('BAD_REQUEST', { detail: 'The body is not valid JSON' })
}
