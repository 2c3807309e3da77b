import type { ApiError } from '@pair/core/errors'
import { tooManyRequests } from '@pair/core/errors'
import { FifoMap } from 'toad-cache'
import type { LimitStatus } from './status.js'

// A flood is made of the same few refusals, and capturing a stack would be a sixth of each one's cost.
const recent = new FifoMap<ApiError>(1000)

export function refusalOf(status: LimitStatus): ApiError {
  const key = `${status.retryAfter}/${status.resetAt}`
  const known = recent.get(key)
  if (known) return known
  const refusal = tooManyRequests(status)
  recent.set(key, refusal)
  return refusal
}
