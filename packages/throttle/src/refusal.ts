import { ApiError, type ErrorEnvelope } from '@pair/request'
import { FifoMap } from 'toad-cache'
import type { LimitStatus } from './status.js'

/** The 429, kept cheap because a flood is made of them. */
class Refusal extends ApiError {
  constructor({ retryAfter, resetAt }: LimitStatus) {
    super('TOO_MANY_REQUESTS', { retryAfter, resetAt }, { headers: { 'retry-after': String(retryAfter) } })
  }

  /** The general one guards against extras named `code` or `error`, at a tenth of a refusal's cost. */
  override toJSON(): ErrorEnvelope {
    return { code: this.code, error: this.message, ...this.extra }
  }
}

// Capturing a stack would be another sixth, and the same few errors recur.
const recent = new FifoMap<Refusal>(1000)

export function refusalOf(status: LimitStatus): ApiError {
  const key = `${status.retryAfter}/${status.resetAt}`
  const known = recent.get(key)
  if (known) return known
  const refusal = new Refusal(status)
  recent.set(key, refusal)
  return refusal
}
