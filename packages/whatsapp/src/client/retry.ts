import { setTimeout as sleep } from 'node:timers/promises'
import { WhatsAppError } from './error.js'
import { WhatsAppErrorCode } from './error-codes.js'

export interface RetryPolicy {
  maxRetries: number
  retryDelaySeconds: number
}

const LONGEST_WAIT_SECONDS = 60

/** The wait before retry number `retry`, counted from 0, or `undefined` when there should be none. */
export function secondsBeforeRetry(error: unknown, retry: number, policy: RetryPolicy): number | undefined {
  if (!(error instanceof WhatsAppError) || !error.retryable || retry >= policy.maxRetries) return undefined
  const asked = error.retryAfterSeconds ?? 0
  if (asked > LONGEST_WAIT_SECONDS) return undefined
  // Meta prescribes 1, 4, 16… seconds after too many messages to one person.
  const growth = error.code === WhatsAppErrorCode.PAIR_LIMIT ? 4 : 2
  const jitter = 1 + Math.random() / 4
  return Math.max(asked, Math.min(policy.retryDelaySeconds * growth ** retry * jitter, LONGEST_WAIT_SECONDS))
}

export async function withRetries<T>(
  policy: RetryPolicy,
  signal: AbortSignal | undefined,
  attempt: () => Promise<T>,
): Promise<T> {
  for (let retry = 0; ; retry++) {
    signal?.throwIfAborted()
    try {
      return await attempt()
    } catch (error) {
      const seconds = secondsBeforeRetry(error, retry, policy)
      if (seconds === undefined) throw error
      // An abort ends the wait, and the next turn throws its reason.
      await sleep(seconds * 1000, undefined, { signal }).catch(() => {})
    }
  }
}
