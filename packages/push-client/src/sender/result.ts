/** Why a delivery failed. The manual says which of these are retried. */
export type FailureReason =
  | 'endpoint-not-allowed'
  | 'invalid-keys'
  | 'key-mismatch'
  | 'unauthorized'
  | 'too-large'
  | 'redirected'
  | 'rejected'
  | 'rate-limited'
  | 'unavailable'
  | 'timeout'
  | 'network'

export interface PushResult {
  endpoint: string
  /** `sent`: the service took the message. `gone`: the subscription has ended, and is now revoked. */
  status: 'sent' | 'gone' | 'failed'
  /** The service's last answer, if it gave one. */
  statusCode?: number
  /** Why it `failed`. */
  reason?: FailureReason
}

/** How many subscriptions had each result. */
export type PushCounts = Record<PushResult['status'], number>

/** How one attempt ended. */
export interface Outcome extends Omit<PushResult, 'endpoint' | 'reason'> {
  reason?: FailureReason | 'expired'
  retryAfterMs?: number | undefined
  /** Such as `ECONNRESET`, for the log. */
  errorCode?: string | undefined
  /** The request left, and got no answer. */
  mayHaveSucceeded?: boolean
}

const TEMPORARY_FAILURES = new Set<Outcome['reason']>(['rate-limited', 'unavailable', 'timeout', 'network'])

export function isWorthRetrying(outcome: Outcome): boolean {
  return TEMPORARY_FAILURES.has(outcome.reason)
}

type Result = Pick<Outcome, 'status' | 'statusCode' | 'reason'> & { endpoint: string }

export function toResult(endpoint: string, { status, statusCode, reason }: Outcome): Result {
  const result: Result = { endpoint, status }
  if (statusCode !== undefined) result.statusCode = statusCode
  if (reason !== undefined) result.reason = reason
  return result
}
