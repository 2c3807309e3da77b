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
}

const PASSING_TROUBLE = new Set<Outcome['reason']>(['rate-limited', 'unavailable', 'timeout', 'network'])

export function isWorthRetrying(outcome: Outcome): boolean {
  return PASSING_TROUBLE.has(outcome.reason)
}

type Result = Pick<Outcome, 'status' | 'statusCode' | 'reason'> & { endpoint: string }

export function toResult(endpoint: string, { status, statusCode, reason }: Outcome): Result {
  const result: Result = { endpoint, status }
  if (statusCode !== undefined) result.statusCode = statusCode
  if (reason !== undefined) result.reason = reason
  return result
}

/** Up to 1 s before the first retry, and twice as long each time. The jitter keeps senders from returning together. */
export function backoffMs(retriesSoFar: number, maxMs: number): number {
  return Math.min(1000 * 2 ** retriesSoFar, maxMs) * (0.5 + Math.random() / 2)
}
