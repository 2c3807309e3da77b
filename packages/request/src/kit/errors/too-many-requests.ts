import { ApiError } from './api-error.js'

/** `retryAfter` is in seconds, and `resetAt` in Unix seconds. */
export function tooManyRequests({ retryAfter, resetAt }: { retryAfter: number; resetAt: number }): ApiError {
  return new ApiError('TOO_MANY_REQUESTS', { retryAfter, resetAt }, { headers: { 'retry-after': String(retryAfter) } })
}
