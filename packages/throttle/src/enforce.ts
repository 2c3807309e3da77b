import { isApiError, sendError } from '@pair/core/errors'
import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify'
import { refundAfterReply, reportExceeded } from './callbacks.js'
import type { Counter } from './counter-registry.js'
import { setLimitHeaders } from './headers.js'
import { chargesOf, type Limit } from './limit.js'
import { refusalOf } from './refusal.js'
import { type Registration, registrationsOf } from './registration.js'
import { type Step, stepsFor } from './route-plan.js'
import { type InternalLimitStatus, isAllowed, refundAll } from './status.js'
import { attemptAll } from './stores/attempt-all.js'

/** What the limits have said of one request so far, across registrations and hooks. */
interface Progress {
  statuses: InternalLimitStatus[]
  standardHeaders: boolean
}

type Enforcer = Pick<Registration, 'skip' | 'standardHeaders'>
type LimitStep = Pick<Step, 'limit' | 'others'>

const PROGRESS = Symbol('pair.throttle.progress')

type CountedRequest = FastifyRequest & { [PROGRESS]?: Progress }

/** Limits of one name count a request once. */
function unasked({ counters }: Limit, { statuses }: Progress): Counter[] {
  if (statuses.length === 0) return counters
  return counters.filter(({ store }) => !statuses.some(({ charge }) => charge.store === store))
}

/** Registrations that skip each other's requests, one for each plan, must not lift a route's limit between them. */
async function limitWhenSkipped({ others }: LimitStep, request: FastifyRequest): Promise<Limit | undefined> {
  for (const { skip, limit } of others) if (!(await skip?.(request))) return limit
  return undefined
}

/** A later limit may be full for longer, and `Retry-After` must be a wait that gets the client in. */
async function peekAtLaterLimits(
  registrations: Registration[],
  request: FastifyRequest,
  progress: Progress,
): Promise<void> {
  for (const registration of registrations) {
    try {
      const skipped = await registration.skip?.(request)
      for (const step of stepsFor(registration, request)) {
        const limit = skipped ? await limitWhenSkipped(step, request) : step.limit
        const counters = limit ? unasked(limit, progress) : []
        if (!limit || counters.length === 0) continue
        const charges = await chargesOf(limit, counters, request)
        progress.statuses.push(...(await Promise.all(charges.map((charge) => charge.store.peek(charge)))))
        progress.standardHeaders ||= registration.standardHeaders
      }
    } catch {
      // Its functions may need a hook that has not run yet. The refusal stands either way.
    }
  }
}

/** Gives back what earlier limits took, and looks at the later ones. A promise only when there are any. */
function settleOtherLimits(request: FastifyRequest, progress: Progress): Promise<unknown> | undefined {
  const refunded = refundAll(progress.statuses)
  const later = registrationsOf(request.server).filter((registration) =>
    stepsFor(registration, request).some(({ limit }) => unasked(limit, progress).length > 0),
  )
  return later.length > 0 ? Promise.all([refunded, peekAtLaterLimits(later, request, progress)]) : refunded
}

function refuse(limit: Limit, reply: FastifyReply, { statuses, standardHeaders }: Progress): void {
  const status = setLimitHeaders(reply, statuses, standardHeaders)
  if (limit.onExceeded) void reportExceeded(limit, reply.request, status)
  sendError(reply, refusalOf(status))
}

/** Resolves to whether the request may go on. If not, it has been answered. */
async function count(
  { skip, standardHeaders }: Enforcer,
  steps: LimitStep[],
  request: CountedRequest,
  reply: FastifyReply,
): Promise<boolean> {
  request[PROGRESS] ??= { statuses: [], standardHeaders }
  const progress = request[PROGRESS]
  try {
    const skipped = skip !== undefined && (await skip(request))
    for (const step of steps) {
      const limit = skipped ? await limitWhenSkipped(step, request) : step.limit
      const counters = limit ? unasked(limit, progress) : []
      if (!limit || counters.length === 0) continue

      // Awaiting only what is a promise spares a limit in memory two turns of the microtask queue.
      const charges = chargesOf(limit, counters, request)
      const attempt = attemptAll(charges instanceof Promise ? await charges : charges)
      const statuses = attempt instanceof Promise ? await attempt : attempt
      progress.statuses.push(...statuses)
      progress.standardHeaders ||= standardHeaders
      if (!statuses.every(isAllowed)) {
        const settled = settleOtherLimits(request, progress)
        if (settled) await settled
        refuse(limit, reply, progress)
        return false
      }
      if (limit.refundWhen) refundAfterReply(limit, reply, statuses)
    }
  } catch (error) {
    // Fastify would take a thrown `undefined` for success.
    if (!isApiError(error)) throw error || new Error('@pair/throttle: one of its functions threw without an error')
    // Such as the 503 of onStoreError: 'deny'.
    if (error.statusCode === 503) await refundAll(progress.statuses)
    sendError(reply, error)
    return false
  }
  if (progress.statuses.length > 0) setLimitHeaders(reply, progress.statuses, progress.standardHeaders)
  return true
}

/**
 * Counts a request, and either answers it or calls `done`. It takes a callback because, after an async hook has sent a
 * reply, Fastify goes on to the handler when an `onSend` hook is slow.
 */
export function enforce(
  enforcer: Enforcer,
  steps: LimitStep[],
  request: FastifyRequest,
  reply: FastifyReply,
  done: HookHandlerDoneFunction,
): void {
  if (steps.length === 0) done()
  else count(enforcer, steps, request, reply).then((mayGoOn) => mayGoOn && done(), done)
}
