import type { FastifyReply } from 'fastify'
import { type InternalLimitStatus, tighter } from './status.js'

function policyOf({ charge }: InternalLimitStatus): string {
  return `"${charge.label}";q=${charge.limit};w=${Math.ceil(charge.windowMs / 1000)}`
}

/** Describes the tightest of `statuses`, and returns it. */
export function setLimitHeaders(
  reply: FastifyReply,
  statuses: InternalLimitStatus[],
  standardHeaders: boolean,
): InternalLimitStatus {
  const status = statuses.reduce(tighter)
  // As text, or Node converts each several times.
  reply.header('x-ratelimit-limit', String(status.limit))
  reply.header('x-ratelimit-remaining', String(status.remaining))
  reply.header('x-ratelimit-reset', String(status.resetAt))
  if (standardHeaders) {
    reply.header('ratelimit-policy', statuses.map(policyOf).join(', '))
    reply.header('ratelimit', `"${status.charge.label}";r=${status.remaining};t=${Math.ceil(status.resetMs / 1000)}`)
  }
  return status
}
