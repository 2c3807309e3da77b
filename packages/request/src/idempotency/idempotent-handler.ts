import type { ClaimOutcome } from '@pair/core/claims'
import { ApiError, sendError } from '@pair/core/errors'
import type { FastifyReply, FastifyRequest, RouteHandlerMethod } from 'fastify'
import { fingerprintOf, parsedFingerprintOf } from './fingerprint.js'
import { idempotencyKeyOf } from './key.js'
import { runAndRecord } from './recording.js'
import { REGISTRATION, type Registration, type Scope } from './registration.js'
import { replay } from './replay.js'
import type { StoredReply } from './stored-reply.js'

const MAX_KEY_LENGTH = 255

async function runOnce(
  request: FastifyRequest,
  reply: FastifyReply,
  key: string,
  runHandler: (reply: FastifyReply) => unknown,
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

  // A timeout may have answered while the store did.
  if (reply.sent) return outcome.state === 'claimed' ? outcome.release() : undefined
  if (outcome.state === 'claimed') return runAndRecord(reply, outcome, runHandler)

  const stored: StoredReply | undefined = outcome.state === 'done' ? JSON.parse(outcome.result) : undefined
  const expected = stored && stored.version === undefined ? parsedFingerprintOf(request) : fingerprint
  if (outcome.fingerprint !== expected) return sendError(reply, new ApiError('IDEMPOTENCY_KEY_REUSED'))
  if (stored) return replay(reply, stored)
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
    return runOnce(request, reply, key, (view) => handler.call(this, request, view))
  }
}
