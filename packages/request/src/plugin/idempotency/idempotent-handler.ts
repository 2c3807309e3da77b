import type { FastifyInstance, FastifyReply, FastifyRequest, RouteHandlerMethod } from 'fastify'
import type { ClaimOutcome, ClaimStore } from '../../kit/claims/claim-store.js'
import { ApiError } from '../../kit/errors/api-error.js'
import { sendError } from '../../kit/errors/envelope.js'
import { fingerprintOf } from './fingerprint.js'
import { idempotencyKeyOf } from './key.js'
import { replay, runAndRecord } from './recording.js'

export type CallerId = string | number | null | undefined

export interface Registration {
  claims: ClaimStore
  caller(request: FastifyRequest): CallerId | Promise<CallerId>
}

/** On the Fastify instance, so that the innermost registration serves a route. */
export const REGISTRATION = Symbol.for('pair.idempotency.registration')

export type Scope = FastifyInstance & { [REGISTRATION]?: Registration }

const MAX_KEY_LENGTH = 255

async function runOnce(
  request: FastifyRequest,
  reply: FastifyReply,
  key: string,
  runHandler: () => unknown,
): Promise<unknown> {
  const registration = (request.server as Scope)[REGISTRATION] as Registration
  const caller = await registration.caller(request)
  if (caller === null || caller === undefined || caller === '') {
    return sendError(reply, new ApiError('UNAUTHORIZED', { detail: 'An idempotency key needs a signed-in caller' }))
  }
  if (typeof caller !== 'string' && !Number.isFinite(caller)) {
    throw new TypeError('@pair/request idempotency: caller() must give a string, a number or null')
  }

  const fingerprint = fingerprintOf(request)
  let outcome: ClaimOutcome
  try {
    outcome = await registration.claims.claim(JSON.stringify([String(caller), key]), fingerprint)
  } catch (error) {
    request.log.error({ err: error }, 'could not claim an idempotency key')
    return sendError(reply, new ApiError('SERVICE_UNAVAILABLE', {}, { headers: { 'retry-after': '1' } }))
  }

  if (outcome.state === 'claimed') return runAndRecord(reply, outcome, runHandler)
  if (outcome.fingerprint !== fingerprint) return sendError(reply, new ApiError('IDEMPOTENCY_KEY_REUSED'))
  if (outcome.state === 'done') return replay(reply, outcome.result)
  const detail = 'A request with this idempotency key is still running'
  return sendError(reply, new ApiError('CONFLICT', { detail }, { headers: { 'retry-after': '1' } }))
}

export function makeIdempotent(handler: RouteHandlerMethod, keyIsRequired: boolean): RouteHandlerMethod {
  return function idempotentHandler(request, reply): unknown {
    const key = idempotencyKeyOf(request)
    if (key === null && !keyIsRequired) return handler.call(this, request, reply)
    if (key === null || key.length > MAX_KEY_LENGTH) {
      const detail = `This route needs an Idempotency-Key header of 1 to ${MAX_KEY_LENGTH} characters`
      return sendError(reply, new ApiError('BAD_REQUEST', { detail }))
    }
    return runOnce(request, reply, key, () => handler.call(this, request, reply))
  }
}
