import { type JsonObject, objectOf, parseObject, textOf } from '../json.js'
import { WhatsAppError } from './error.js'
import { RETRYABLE_CODES } from './error-codes.js'

/** Meta's code for an outage and for a bad request alike. */
const UNKNOWN = 1
const NEVER_CONNECTED = ['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'UND_ERR_CONNECT_TIMEOUT']

export interface Attempt {
  /** Whether making the request twice does no harm. A send has no idempotency key, so it is not. */
  repeatable: boolean
  accessToken: string
}

function numberOf(value: unknown): number | null {
  return /^\d+$/.test(textOf(value) ?? '') ? Number(value) : null
}

/** The error for an answer that is not a success. */
export function answerFailure({ status, headers }: Response, body: string, attempt: Attempt): WhatsAppError {
  const error: JsonObject = objectOf(parseObject(body)?.error)
  const code = numberOf(error.code)
  const inDoubt = code === null ? status >= 500 : code === UNKNOWN
  const passing = code === null ? status === 429 : RETRYABLE_CODES.includes(code)
  const common = {
    httpStatus: status,
    retryable: passing || (attempt.repeatable && inDoubt),
    mayHaveSucceeded: inDoubt,
    retryAfterSeconds: numberOf(headers.get('retry-after')),
  }
  if (code === null) {
    return new WhatsAppError(`The request was answered with HTTP ${status}`, { kind: 'unexpected', ...common })
  }

  // Meta quotes a token that it finds malformed.
  const redacted = (value: unknown): string | null =>
    textOf(value)?.replaceAll(attempt.accessToken, '[redacted]') ?? null
  const details = redacted(objectOf(error.error_data).details ?? error.error_user_msg)
  const reasons = [redacted(error.message), details].filter(Boolean)
  return new WhatsAppError([`Meta refused the request with code ${code}`, ...reasons].join(': '), {
    kind: 'refused',
    code,
    subcode: numberOf(error.error_subcode),
    details,
    traceId: textOf(error.fbtrace_id),
    ...common,
  })
}

/** The error for a success that lacks what Meta documents. */
export function unexpectedAnswer(lacking: string): WhatsAppError {
  return new WhatsAppError(`The answer has no ${lacking}`, { kind: 'unexpected', mayHaveSucceeded: true })
}

export function timeoutFailure(timeoutMs: number, repeatable: boolean): WhatsAppError {
  const message = `No answer came within ${timeoutMs / 1000} s`
  return new WhatsAppError(message, { kind: 'timeout', retryable: repeatable, mayHaveSucceeded: true })
}

/** The error for a call that cannot be repeated, and whose signal ended it after the request had started. */
export function abortedInFlight(reason: unknown): WhatsAppError {
  return new WhatsAppError('The call was aborted before an answer came; Meta may have acted on it', {
    kind: objectOf(reason).name === 'TimeoutError' ? 'timeout' : 'network',
    mayHaveSucceeded: true,
    cause: reason,
  })
}

/** The error for what `fetch` threw. It keeps only the cause's code and message: a parser's error holds the bytes. */
export function networkFailure(thrown: unknown, repeatable: boolean): WhatsAppError {
  const { code, message } = objectOf(objectOf(thrown).cause ?? thrown)
  const neverSent = NEVER_CONNECTED.includes(String(code))
  return new WhatsAppError(`The connection failed: ${textOf(message) ?? textOf(code) ?? 'no reason given'}`, {
    kind: 'network',
    retryable: repeatable || neverSent,
    mayHaveSucceeded: !neverSent,
    cause: Object.assign(new Error(textOf(message) ?? ''), { code }),
  })
}
