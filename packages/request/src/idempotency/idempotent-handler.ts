import { type ClaimOutcome, setKeyedWork } from '@pair/core/claims'
import { ApiError, InvalidArgumentError, sendError } from '@pair/core/errors'
import { sleep } from '@pair/core/retries'
import { counter } from '@pair/core/telemetry'
import type { FastifyReply, FastifyRequest, RouteHandlerMethod } from 'fastify'
import { type Fingerprint, fingerprintOf, isSameRequest } from './fingerprint.js'
import { HeldKey, REPLY_WAIT_MS, stillRunning } from './held-key.js'
import { idempotencyKeyOf } from './key.js'
import { runAndRecord } from './recording.js'
import { registrationOf } from './registration.js'
import { replay } from './replay.js'
import type { StoredReply } from './stored-reply.js'

const MAX_KEY_LENGTH = 255

const requests = counter('pair.idempotency.requests', '{request}', 'Requests that had an idempotency key')

function count(outcome: 'ran' | 'replayed' | 'conflict' | 'reused' | 'unavailable'): void {
  requests({ 'pair.outcome': outcome })
}

function storedReplyOf(outcome: ClaimOutcome): StoredReply | undefined {
  return outcome.state === 'done' ? JSON.parse(outcome.result) : undefined
}

/** Between another process's commit and its reply, waits for that reply instead of saying that it is lost. */
async function claimKey(claim: () => ClaimOutcome | Promise<ClaimOutcome>): Promise<[ClaimOutcome, StoredReply?]> {
  let outcome = await claim()
  let stored = storedReplyOf(outcome)
  const waitMs = Math.min((stored?.replyDueAt ?? 0) - Date.now(), REPLY_WAIT_MS)
  if (waitMs > 0) {
    await sleep(waitMs)
    outcome = await claim()
    stored = storedReplyOf(outcome)
  }
  return [outcome, stored]
}

async function answerRepeat(
  reply: FastifyReply,
  fingerprint: Fingerprint,
  first: string,
  stored: StoredReply | undefined,
): Promise<unknown> {
  const isSame = await isSameRequest(reply.request, fingerprint, first, stored)
  count(isSame ? (stored?.body === undefined ? 'conflict' : 'replayed') : 'reused')
  if (reply.sent) return undefined
  if (!isSame) return sendError(reply, new ApiError('IDEMPOTENCY_KEY_REUSED'))
  return stored ? replay(reply, stored) : sendError(reply, stillRunning())
}

async function runOnce(
  request: FastifyRequest,
  reply: FastifyReply,
  key: string,
  runHandler: (reply: FastifyReply) => unknown,
): Promise<unknown> {
  const { claims, caller: callerOf, mayKeep } = registrationOf(request)
  const caller = await callerOf(request)
  if (caller === null || caller === undefined || caller === '') {
    return sendError(reply, new ApiError('UNAUTHORIZED', { detail: 'An idempotency key needs a signed-in caller' }))
  }
  if (typeof caller !== 'string' && !Number.isFinite(caller)) {
    throw new InvalidArgumentError('@pair/request idempotency: caller() must give a string, a number or null')
  }

  const fingerprint = await fingerprintOf(request)
  const claimed = await claimKey(() => claims.claim(JSON.stringify([String(caller), key]), fingerprint.text)).catch(
    (error) => request.log.error({ err: error }, 'could not claim an idempotency key'),
  )
  if (!claimed) {
    count('unavailable')
    return sendError(reply, new ApiError('SERVICE_UNAVAILABLE', {}, { headers: { 'retry-after': '1' } }))
  }

  const [outcome, stored] = claimed
  if (outcome.state !== 'claimed') return answerRepeat(reply, fingerprint, outcome.fingerprint, stored)
  // A timeout may have answered while the store did.
  if (reply.sent) return outcome.release()
  count('ran')
  const held = new HeldKey(outcome, fingerprint.upload, (bytes) => mayKeep(String(caller), bytes))
  setKeyedWork(request, held)
  return runAndRecord(reply, held, runHandler)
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
