import { type ApiError, InvalidArgumentError, isApiError, sendError, tooManyRequests } from '@pair/core/errors'
import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify'
import { FifoMap } from 'toad-cache'
import { chargesOf, type Limit } from './limit.js'
import type { LimitStatus } from './options.js'
import { planOf } from './plan.js'
import { isAllowed, meteredAttempt, refundAll, statusOf, type Usage } from './stores/store.js'
import type { Window } from './windows.js'

/** What the limits have said of one request so far, across registrations and hooks. */
interface Progress {
  usages: Usage[]
  standardHeaders: boolean
}

const PROGRESS = Symbol('pair.throttle.progress')

// A flood is made of the same few refusals, and capturing a stack would be a sixth of each one's cost.
const refusals = new FifoMap<ApiError>(1000)

/**
 * Counts a request against each limit in turn, and either answers it or calls `done`. It takes a callback because,
 * after an async hook has sent a reply, Fastify goes on to the handler when an `onSend` hook is slow. It awaits only
 * what is a promise, so that a limit in memory is synchronous.
 */
export async function enforce(
  limits: Limit[],
  request: FastifyRequest & { [PROGRESS]?: Progress },
  reply: FastifyReply,
  done: HookHandlerDoneFunction,
): Promise<void> {
  request[PROGRESS] ??= { usages: [], standardHeaders: false }
  const progress = request[PROGRESS]
  try {
    let skip: Limit['skip']
    let isSkipped = false
    for (const limit of limits) {
      const windows = unaskedWindows(limit, progress)
      if (windows.length === 0) continue
      // A route's limit has the `skip` of the scope's limit before it, which is called once.
      if (limit.skip !== skip) isSkipped = limit.skip !== undefined && (await limit.skip(request))
      skip = limit.skip
      if (isSkipped) continue

      const charges = chargesOf(limit, windows, request)
      const attempt = meteredAttempt(limit.store, limit.name, Array.isArray(charges) ? charges : await charges)
      const usages = Array.isArray(attempt) ? attempt : await attempt
      progress.usages = progress.usages.length === 0 ? usages : [...progress.usages, ...usages]
      progress.standardHeaders ||= limit.standardHeaders
      if (!usages.every(isAllowed)) {
        const settled = settleOtherLimits(request, progress)
        if (settled) await settled
        return refuse(limit, reply, progress)
      }
      if (limit.refundWhen) refundAfterReply(limit, reply, usages)
    }
    if (progress.usages.length > 0) setHeaders(reply, progress)
  } catch (error) {
    // Fastify would take a thrown `undefined` for success.
    if (!error) return done(new InvalidArgumentError('@pair/throttle: one of its functions threw without an error'))
    if (!isApiError(error)) return done(error as Error)
    // Such as the 503 of onStoreError: 'deny'.
    if (error.statusCode === 503) await refundAll(progress.usages)
    return void sendError(reply, error)
  }
  done()
}

/** Limits that share a window count a request once. */
function unaskedWindows({ windows }: Limit, { usages }: Progress): Window[] {
  if (usages.length === 0) return windows
  return windows.filter(({ id }) => !usages.some(({ charge }) => charge.windowId === id))
}

/** Gives back what earlier limits took, and looks at the later ones. A promise only when there are any. */
function settleOtherLimits(request: FastifyRequest, progress: Progress): Promise<unknown> | undefined {
  const refunded = refundAll(progress.usages)
  const later: Limit[] = []
  for (const limits of planOf(request).values()) {
    for (const limit of limits) if (unaskedWindows(limit, progress).length > 0) later.push(limit)
  }
  return later.length > 0 ? Promise.all([refunded, peekAt(later, request, progress)]) : refunded
}

/** A later limit may be full for longer, and `Retry-After` must be a wait that gets the client in. */
async function peekAt(limits: Limit[], request: FastifyRequest, progress: Progress): Promise<void> {
  for (const limit of limits) {
    try {
      const windows = unaskedWindows(limit, progress)
      if (windows.length === 0 || (await limit.skip?.(request))) continue
      const usages = await limit.store.peek(await chargesOf(limit, windows, request))
      progress.usages = [...progress.usages, ...usages]
      progress.standardHeaders ||= limit.standardHeaders
    } catch {
      // Its functions may need a hook that has not run yet. The refusal stands either way.
    }
  }
}

function refuse(limit: Limit, reply: FastifyReply, progress: Progress): void {
  const status = setHeaders(reply, progress)
  const key = `${status.retryAfter}/${status.resetAt}`
  if (!refusals.get(key)) refusals.set(key, tooManyRequests(status))
  if (limit.onExceeded) void reportExceeded(limit, reply.request, status)
  sendError(reply, refusals.get(key) as ApiError)
}

/** The window that a client must wait for longest, or else will fill first. */
function tighter(a: Usage, b: Usage): Usage {
  if (a.allowed !== b.allowed) return a.allowed ? b : a
  const spare = a.allowed ? statusOf(a).remaining - statusOf(b).remaining : 0
  return (spare || b.resetMs - a.resetMs) <= 0 ? a : b
}

/** Describes the tightest window, and returns its status. */
function setHeaders(reply: FastifyReply, { usages, standardHeaders }: Progress): LimitStatus {
  const tightest = usages.reduce(tighter)
  const status = statusOf(tightest)
  // As text, or Node converts each several times.
  reply.header('x-ratelimit-limit', String(status.limit))
  reply.header('x-ratelimit-remaining', String(status.remaining))
  reply.header('x-ratelimit-reset', String(status.resetAt))
  if (standardHeaders) {
    const { charge, resetMs } = tightest
    reply.header('ratelimit-policy', usages.map(policyOf).join(', '))
    reply.header('ratelimit', `"${charge.label}";r=${status.remaining};t=${Math.ceil(resetMs / 1000)}`)
  }
  return status
}

function policyOf({ charge }: Usage): string {
  return `"${charge.label}";q=${charge.limit};w=${Math.ceil(charge.windowMs / 1000)}`
}

// These two run once the request's fate is settled, so a failure is logged and changes nothing.

async function reportExceeded({ onExceeded }: Limit, request: FastifyRequest, status: LimitStatus): Promise<void> {
  try {
    await onExceeded?.(request, status)
  } catch (error) {
    request.log.error({ err: error }, '@pair/throttle: onExceeded failed')
  }
}

function refundAfterReply({ refundWhen }: Limit, reply: FastifyReply, usages: Usage[]): void {
  reply.raw.once('finish', async () => {
    // HTTP/2 also finishes a stream that the client has cancelled, while its status is still the default 200.
    if (!reply.raw.headersSent) return
    try {
      if ((await refundWhen?.(reply)) === true) await refundAll(usages)
    } catch (error) {
      reply.log.error({ err: error }, '@pair/throttle: refundWhen failed, so the request stays counted')
    }
  })
}
