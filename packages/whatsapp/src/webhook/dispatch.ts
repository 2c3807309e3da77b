import { inspect } from 'node:util'
import { ApiError, isApiError } from '@pair/request'
import type { Claim, ClaimOutcome, ClaimStore } from '@pair/request/internal'
import type { FastifyRequest } from 'fastify'
import type { WebhookPayload, WhatsAppEvent } from '../events/event-types.js'
import { eventKey } from './event-key.js'
import type { EventHandler, WebhookHandler } from './options.js'

/**
 * Hands a batch's new events to the app, and resolves to the app's own reply, if it has one. Rejects unless every
 * event has now been handled, since Meta delivers again only what was not answered with 200.
 */
export type Dispatch = (events: WhatsAppEvent[], payload: WebhookPayload, request: FastifyRequest) => Promise<unknown>

/** For an event without a key, which is handled each time that it comes. */
const UNTRACKED: Claim = { state: 'claimed', complete() {}, release() {} }

// Whatever status the error has belongs to another exchange, and must not become the webhook's.
function handlerFailed(thrown: unknown): ApiError {
  // The logger leaves out a cause that is no error.
  const cause = thrown instanceof Error ? thrown : new Error(`The handler threw ${inspect(thrown)}`)
  return new ApiError('INTERNAL_SERVER_ERROR', {}, { cause })
}

function cannotClaim(cause: unknown): ApiError {
  return new ApiError('SERVICE_UNAVAILABLE', {}, { cause, message: 'Duplicates cannot be recognised at the moment' })
}

function stillRunning(): ApiError {
  return new ApiError('CONFLICT', {}, { message: 'An earlier delivery of one of these events is still being handled' })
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

export function dispatchBatch(claims: ClaimStore, handleWebhook: WebhookHandler): Dispatch {
  return async function handleBatch(events, payload, request) {
    const fresh: WhatsAppEvent[] = []
    const held: Claim[] = []
    // A repeat within the batch would take its first copy for another delivery.
    const seen = new Set<string | null>()
    let running = false
    try {
      for (const event of events) {
        const key = eventKey(event)
        if (key !== null && seen.has(key)) continue
        seen.add(key)
        const answer = key === null ? UNTRACKED : claims.claim(key)
        const claim = 'state' in answer ? answer : await answer
        running ||= claim.state === 'running'
        if (claim.state !== 'claimed') continue
        fresh.push(event)
        held.push(claim)
      }
    } catch (error) {
      await settleAll(held, 'release')
      throw cannotClaim(error)
    }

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
