const integer = (description: string): object => ({ description, schema: { type: 'integer' } })
const text = (description: string): object => ({ description, schema: { type: 'string' } })

export const ERROR_NAME = 'ApiError'

export const ENVELOPE = {
  description: 'An error. Some codes add properties of their own.',
  type: 'object',
  required: ['code', 'error'],
  properties: {
    code: { type: 'string', description: 'A stable name for the cause, such as INVALID_FIELDS' },
    error: { type: 'string', description: 'The cause in words' },
    detail: { type: 'string' },
    errors: { type: 'object', additionalProperties: { type: 'string' }, description: 'A message for each bad field' },
    retryAfter: { type: 'integer', description: 'Seconds to wait' },
  },
  additionalProperties: true,
}

export const LIMIT_HEADERS = {
  'X-RateLimit-Limit': integer('The most requests that the window admits'),
  'X-RateLimit-Remaining': integer('How many of them are left'),
  'X-RateLimit-Reset': integer('When the next place is freed, in Unix seconds'),
}

export const STANDARD_LIMIT_HEADERS = {
  RateLimit: text('What is left, as in the IETF draft'),
  'RateLimit-Policy': text('The limits, as in the IETF draft'),
}

export const CHALLENGE_HEADERS = { 'WWW-Authenticate': text('How to authenticate') }

export const RETRY_HEADERS = { 'Retry-After': integer('Seconds to wait') }

export const REPLAY_HEADERS = {
  'Idempotent-Replayed': text('"true" when this repeats the reply to an earlier request'),
}

export function idempotencyKeyParameter(required: boolean): { name: string; in: string; [field: string]: unknown } {
  return {
    name: 'Idempotency-Key',
    in: 'header',
    required,
    description:
      'A unique value, such as a UUID. A repeat with the same key gets the first reply, and does nothing again.',
    schema: { type: 'string', minLength: 1, maxLength: 255 },
  }
}
