import { defineError } from './coded-errors.js'

const InvalidStatusError = defineError('PAIR_ERR_INVALID_ARGUMENT', RangeError)

const BUILT_IN = {
  BAD_REQUEST: [400, 'Bad request'],
  INVALID_FIELDS: [400, 'One or more fields are invalid'],
  UNAUTHORIZED: [401, 'Authentication is required'],
  AUTH_TOKEN_MISSING: [401, 'A valid bearer token is required'],
  FORBIDDEN: [403, 'Forbidden'],
  NOT_FOUND: [404, 'Not found'],
  METHOD_NOT_ALLOWED: [405, 'Method not allowed'],
  CONFLICT: [409, 'Conflict'],
  PRECONDITION_FAILED: [412, 'The resource has changed since it was read'],
  PAYLOAD_TOO_LARGE: [413, 'The request body is too large'],
  UNSUPPORTED_MEDIA_TYPE: [415, 'Unsupported media type'],
  IDEMPOTENCY_KEY_REUSED: [422, 'This idempotency key was used for another request'],
  PRECONDITION_REQUIRED: [428, 'This request needs If-Match, or a version in its body'],
  TOO_MANY_REQUESTS: [429, 'Too many requests'],
  INTERNAL_SERVER_ERROR: [500, 'Internal server error'],
  SERVICE_UNAVAILABLE: [503, 'Service unavailable'],
} as const

export type ApiErrorCode = keyof typeof BUILT_IN

export interface ApiErrorOptions {
  /** From 400 to 599. A code of the app's own has 400 without it. */
  statusCode?: number
  /** Sent to the client as `error`. */
  message?: string
  /** For logs; never sent. */
  cause?: unknown
  headers?: Record<string, string>
}

export interface ErrorEnvelope {
  code: string
  error: string
  [extra: string]: unknown
}

// From the global registry, so that every copy of this package knows the others' errors.
const BRAND = Symbol.for('pair.request.ApiError')

/**
 * An error that is answered as `{ code, error: message, ...extra }`.
 *
 * @example
 * throw new ApiError('NOT_FOUND', { id })
 * throw new ApiError('OUT_OF_STOCK', { left: 0 }, { statusCode: 409, message: 'That item is sold out' })
 */
export class ApiError extends Error {
  override readonly name = 'ApiError'
  readonly code: ApiErrorCode | (string & {})
  readonly statusCode: number
  readonly extra: Readonly<Record<string, unknown>>
  readonly headers: Readonly<Record<string, string>>

  constructor(code: ApiErrorCode | (string & {}), extra: Record<string, unknown> = {}, options: ApiErrorOptions = {}) {
    const [status, message] = Object.hasOwn(BUILT_IN, code) ? BUILT_IN[code as ApiErrorCode] : [400, code]
    super(options.message ?? message, 'cause' in options ? { cause: options.cause } : undefined)
    this.code = code
    this.extra = extra
    this.statusCode = options.statusCode ?? status
    if (!Number.isInteger(this.statusCode) || this.statusCode < 400 || this.statusCode > 599) {
      throw new InvalidStatusError(`ApiError ${code}: statusCode must be from 400 to 599; got ${this.statusCode}`)
    }
    // RFC 9110 requires a challenge on every 401.
    this.headers = { ...(this.statusCode === 401 && { 'www-authenticate': 'Bearer' }), ...options.headers }
  }

  get [BRAND](): true {
    return true
  }

  toJSON(): ErrorEnvelope {
    const envelope = { code: this.code, error: this.message, ...this.extra }
    // These two come first, and `extra` cannot replace them.
    envelope.code = this.code
    envelope.error = this.message
    return envelope
  }
}

/** Also knows the errors of another copy of this package, which `instanceof` does not. */
export function isApiError(value: unknown): value is ApiError {
  return typeof value === 'object' && value !== null && BRAND in value
}

/** `retryAfter` is in seconds, and `resetAt` in Unix seconds. */
export function tooManyRequests({ retryAfter, resetAt }: { retryAfter: number; resetAt: number }): ApiError {
  return new ApiError('TOO_MANY_REQUESTS', { retryAfter, resetAt }, { headers: { 'retry-after': String(retryAfter) } })
}

/**
 * Describes an error response of a route. `swaggerOptions` knows it by its title, and puts the shared component in its
 * place.
 *
 * @example
 * const schema = { response: { 404: errorResponse('There is no such order') } }
 */
export function errorResponse(description: string): object {
  return {
    title: 'ApiError',
    description,
    type: 'object',
    required: ['code', 'error'],
    properties: { code: { type: 'string' }, error: { type: 'string' } },
    additionalProperties: true,
  }
}
