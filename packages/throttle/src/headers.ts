import type { FastifyReply } from 'fastify'
import type { Verdict } from './counter.js'

export function setLimitHeaders(reply: FastifyReply, verdict: Verdict, standardHeaders: boolean): void {
  // As text, or Node converts each several times.
  reply.header('x-ratelimit-limit', String(verdict.limit))
  reply.header('x-ratelimit-remaining', String(verdict.remaining))
  reply.header('x-ratelimit-reset', String(verdict.resetAt))
  if (!standardHeaders) return
  const { label, windowMs } = verdict.counter
  reply.header('ratelimit-policy', `"${label}";q=${verdict.limit};w=${Math.ceil(windowMs / 1000)}`)
  reply.header('ratelimit', `"${label}";r=${verdict.remaining};t=${verdict.resetSeconds}`)
}

/** The limit that a client will meet first, or must wait for longest. */
export function tighter(a: Verdict, b: Verdict): Verdict {
  if (a.remaining !== b.remaining) return a.remaining < b.remaining ? a : b
  return a.resetSeconds >= b.resetSeconds ? a : b
}
