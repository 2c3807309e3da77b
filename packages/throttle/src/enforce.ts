import { isApiError } from '@pair/request'
import { sendError, tooManyRequests } from '@pair/request/internal'
import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Verdict } from './counter.js'
import { setLimitHeaders, tighter } from './headers.js'
import { type Limit, type Registration, registrationsOf } from './registration.js'

/** The limits that have admitted this request so far, across registrations. */
const ADMITTED = Symbol('pair.throttle.admitted')

type CountedRequest = FastifyRequest & { [ADMITTED]?: Verdict[] }

/** A later limit may be full for longer, and `Retry-After` must be a wait that gets the client in. */
async function longestRefusal(request: FastifyRequest, refusal: Verdict, admitted: Verdict[]): Promise<Verdict> {
  const asked = new Set([refusal, ...admitted].map((verdict) => verdict.counter))
  let longest = refusal
  for (const registration of registrationsOf(request.server)) {
    try {
      const limits = registration.limitsFor(request).filter(({ counter }) => !asked.has(counter))
      if (limits.length === 0 || (await registration.skip?.(request))) continue
      for (const { counter, keyOf } of limits) {
        const verdict = await counter.peek(await keyOf(request))
        if (!verdict.allowed) longest = tighter(longest, verdict)
      }
    } catch {
      // Its key() may need a hook that has not run yet. The refusal stands either way.
    }
  }
  return longest
}

function giveBackAll(admitted: Verdict[]): Promise<unknown> {
  return Promise.all(admitted.map((verdict) => verdict.giveBack?.()))
}

/** Resolves to whether the request may go on. If not, it has been answered. */
export async function enforce(
  registration: Registration,
  limits: Limit[],
  request: CountedRequest,
  reply: FastifyReply,
): Promise<boolean> {
  request[ADMITTED] ??= []
  const admitted = request[ADMITTED]
  try {
    if (registration.skip && (await registration.skip(request))) return true
    for (const { counter, keyOf } of limits) {
      if (admitted.some((verdict) => verdict.counter === counter)) continue
      const key = keyOf(request)
      const attempt = counter.attempt(typeof key === 'string' ? key : await key)
      const verdict = attempt instanceof Promise ? await attempt : attempt
      if (verdict.allowed) {
        admitted.push(verdict)
        continue
      }
      const [refusal] = await Promise.all([longestRefusal(request, verdict, admitted), giveBackAll(admitted)])
      setLimitHeaders(reply, refusal, registration.standardHeaders)
      sendError(reply, tooManyRequests(refusal))
      return false
    }
  } catch (error) {
    if (!isApiError(error)) throw error
    // Such as the 503 of onStoreError: 'deny'.
    if (error.statusCode === 503) await giveBackAll(admitted)
    sendError(reply, error)
    return false
  }
  setLimitHeaders(reply, admitted.reduce(tighter), registration.standardHeaders)
  return true
}
