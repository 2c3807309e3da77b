import { inspect } from 'node:util'
import type { Claim, ClaimOutcome, ClaimStore } from '@pair/core/claims'
import { ApiError, isApiError } from '@pair/core/errors'
import type { FastifyRequest } from 'fastify'
import type { WebhookPayload, WhatsAppEvent } from '../events/event-types.js'
import { eventKey } from './event-key.js'
import type { EventHandler, EventQueue, WebhookHandler } from './options.js'

/**
 * Hands a batch's new events to the app, and resolves to the app's own reply, if it has one. Rejects unless every
 * event has now been handled, since Meta delivers again only what was not answered with 200.
 */
export type Dispatch = (events: WhatsAppEvent[], payload: WebhookPayload, request: FastifyRequest) => Promise<unknown>

/** For an event without a key, which is handled each time that it comes. */
const UNTRACKED: Claim = { state: 'claimed', complete() {}, release() {}, isHeld: () => true }

// Whatever status the error has belongs to another exchange, and must not become the webhook's.
export function handlerFailed(thrown: unknown): ApiError {
  // The logger leaves out a cause that is no error.
  const cause = thrown instanceof Error ? thrown : new Error(`The handler threw ${inspect(thrown)}`)
  return new ApiError('INTERNAL_SERVER_ERROR', {}, { cause })
}

function cannotClaim(cause: unknown): ApiError {
  return new ApiError('SERVICE_UNAVAILABLE', {}, { cause, message: 'Duplicates cannot be recognised at the moment' })
}

export function stillRunning(): ApiError {
  return new ApiError('CONFLICT', {}, { message: 'An earlier delivery of one of these events is still being handled' })
}

function isHeld(outcome: ClaimOutcome): outcome is Claim {
  return outcome.state === 'claimed'
}

/** Starts them all before it waits for any. Memory settles at once, and then there is nothing to wait for. */
function settleAll(held: Claim[], how: 'complete' | 'release'): Promise<unknown> | undefined {
  const pending = held.map((claim) => claim[how]())
  return pending.some(Boolean) ? Promise.all(pending) : undefined
}

export function dispatchEach(claims: ClaimStore, onEvent: EventHandler): Dispatch {
  return async function handleEach(events, _payload, request) {
    let failure: ApiError | undefined
    let running = false
    for (const event of events) {
      const key = eventKey(event)
      let claim: ClaimOutcome
      try {
        const answer = key === null ? UNTRACKED : claims.claim(key)
        claim = 'state' in answer ? answer : await answer
      } catch (error) {
        // Going on would wait out a Redis timeout for each of a thousand events.
        throw cannotClaim(error)
      }
      running ||= claim.state === 'running'
      if (claim.state !== 'claimed') continue
      try {
        await onEvent(event, request)
        await claim.complete()
      } catch (err) {
        await claim.release()
        const messageId = event.event === 'raw' ? null : event.message_id
        request.log.error({ err, event: event.event, messageId }, 'onEvent failed; Meta will deliver the event again')
        failure ??= handlerFailed(err)
      }
    }
    if (failure) throw failure
    if (running) throw stillRunning()
  }
}

/** Asks for every claim before it waits for any, so that Redis gets them in one go. */
async function claimAll(claims: ClaimStore, keys: (string | null)[]): Promise<ClaimOutcome[]> {
  const answers = await Promise.allSettled(keys.map(async (key) => (key === null ? UNTRACKED : claims.claim(key))))
  const outcomes = answers.flatMap((answer) => (answer.status === 'fulfilled' ? [answer.value] : []))
  const failure = answers.find((answer) => answer.status === 'rejected')
  if (!failure) return outcomes
  await settleAll(outcomes.filter(isHeld), 'release')
  throw cannotClaim(failure.reason)
}

export function dispatchBatch(claims: ClaimStore, handleWebhook: WebhookHandler): Dispatch {
  return async function handleBatch(events, payload, request) {
    // A repeat within the batch would take its first copy for another delivery.
    const seen = new Set<string | null>()
    const keys: (string | null)[] = []
    const distinct = events.filter((event) => {
      const key = eventKey(event)
      if (key !== null && seen.has(key)) return false
      seen.add(key)
      keys.push(key)
      return true
    })
    const outcomes = await claimAll(claims, keys)
    const fresh = distinct.filter((_, index) => outcomes[index]?.state === 'claimed')
    const held = outcomes.filter(isHeld)
    const running = outcomes.some(({ state }) => state === 'running')

    let result: unknown
    try {
      if (fresh.length > 0 || events.length === 0) result = await handleWebhook(fresh, payload, request)
    } catch (error) {
      await settleAll(held, 'release')
      throw isApiError(error) ? error : handlerFailed(error)
    }
    await settleAll(held, 'complete')
    if (running) throw stillRunning()
    return result
  }
}

export function dispatchToQueue(queue: EventQueue): Dispatch {
  return async function enqueue(events) {
    try {
      await queue.add(events)
    } catch (cause) {
      if (isApiError(cause)) throw cause
      throw new ApiError('SERVICE_UNAVAILABLE', {}, { cause, message: 'The events cannot be queued at the moment' })
    }
  }
}
