import { inspect } from 'node:util'
import type { Claim, ClaimOutcome, ClaimStore } from '@pair/core/claims'
import { ApiError, isApiError } from '@pair/core/errors'
import type { Logger } from '@pair/core/logging'
import type { FastifyRequest } from 'fastify'
import { conversationKeys } from '../events/conversation.js'
import type { WebhookPayload, WhatsAppEvent } from '../events/event-types.js'
import { countEvent, type EventOutcome } from '../telemetry.js'
import { type Turn, Turns } from '../turns.js'
import { eventKey } from './event-key.js'
import type { EventHandler, EventQueue, WebhookHandler } from './options.js'

/**
 * Hands a batch's new events to the app, and resolves to the app's own reply, if it has one. Rejects unless every
 * event has now been handled, since Meta delivers again only what was not answered with 200.
 */
export type Dispatch = (events: WhatsAppEvent[], payload: WebhookPayload, request: FastifyRequest) => Promise<unknown>

interface KeyedEvent {
  event: WhatsAppEvent
  key: string | null
}

const MAX_TURN_SECONDS = 300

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

function countTaken(event: WhatsAppEvent, { state }: ClaimOutcome): void {
  if (state !== 'claimed') countEvent(event, state === 'done' ? 'duplicate' : 'conflict')
}

function countAll(events: readonly WhatsAppEvent[], outcome: EventOutcome): void {
  for (const event of events) countEvent(event, outcome)
}

/** A repeat within the batch would take its first copy for another delivery. */
function withoutRepeats(events: WhatsAppEvent[]): KeyedEvent[] {
  const seen = new Set<string | null>()
  return events.flatMap((event) => {
    const key = eventKey(event)
    const isRepeat = key !== null && seen.has(key)
    seen.add(key)
    if (isRepeat) countEvent(event, 'duplicate')
    return isRepeat ? [] : { event, key }
  })
}

/** Runs `work` in its turn. A handler that hangs keeps its claim, but lets its conversation go on in the end. */
async function inTurn<T>(turn: Turn, log: Logger, work: () => T): Promise<Awaited<T>> {
  await turn.ready
  const timer = setTimeout(function endOverdueTurn() {
    log.warn({}, `A WhatsApp handler has run for ${MAX_TURN_SECONDS} s; its conversation no longer waits for it`)
    turn.end()
  }, MAX_TURN_SECONDS * 1000).unref()
  try {
    return await work()
  } finally {
    clearTimeout(timer)
  }
}

export function dispatchEach(claims: ClaimStore, onEvent: EventHandler): Dispatch {
  const conversations = new Turns()
  /** The keys of the events that have a turn. A second delivery must not take such an event's place in line. */
  const waiting = new Set<string | null>()

  /** Gives the error that the delivery must be answered with, if any. */
  async function handle({ event, key }: KeyedEvent, request: FastifyRequest): Promise<ApiError | undefined> {
    let claim: ClaimOutcome
    try {
      claim = key === null ? UNTRACKED : await claims.claim(key)
    } catch (error) {
      countEvent(event, 'unavailable')
      // Going on would wait out the store's timeout for each of a thousand events.
      throw cannotClaim(error)
    }
    countTaken(event, claim)
    if (!isHeld(claim)) return claim.state === 'running' ? stillRunning() : undefined
    try {
      await onEvent(event, request)
      await claim.complete()
      countEvent(event, 'handled')
      return undefined
    } catch (err) {
      await claim.release()
      countEvent(event, 'failed')
      const messageId = event.event === 'raw' ? null : event.message_id
      request.log.error({ err, event: event.event, messageId }, 'onEvent failed; Meta will deliver the event again')
      return handlerFailed(err)
    }
  }

  return async function handleEach(events, _payload, request) {
    const errors: ApiError[] = []
    const batch: (KeyedEvent & { turn: Turn })[] = []
    for (const { event, key } of withoutRepeats(events)) {
      if (key !== null && waiting.has(key)) {
        countEvent(event, 'conflict')
        errors[0] ??= stillRunning()
      } else {
        waiting.add(key)
        batch.push({ event, key, turn: conversations.take(conversationKeys(event)) })
      }
    }
    let unavailable: unknown
    for (const each of batch) {
      try {
        const error = unavailable ? undefined : await inTurn(each.turn, request.log, () => handle(each, request))
        if (error) errors.push(error)
      } catch (error) {
        unavailable = error
      }
      waiting.delete(each.key)
      each.turn.end()
    }
    const failure = unavailable ?? errors.find(({ statusCode }) => statusCode === 500) ?? errors[0]
    if (failure) throw failure
  }
}

function endAll(turns: Map<string, Turn>): void {
  for (const turn of turns.values()) turn.end()
}

/** `concurrency` is how many calls the store gets at once. */
export function dispatchBatch(claims: ClaimStore, concurrency: number, handleWebhook: WebhookHandler): Dispatch {
  const conversations = new Turns()

  async function settleAll(held: Claim[], how: 'complete' | 'release'): Promise<void> {
    for (let start = 0; start < held.length; start += concurrency) {
      await Promise.all(held.slice(start, start + concurrency).map((claim) => claim[how]()))
    }
  }

  async function claimAll(batch: KeyedEvent[]): Promise<ClaimOutcome[]> {
    const outcomes: ClaimOutcome[] = []
    for (let start = 0; start < batch.length; start += concurrency) {
      const answers = await Promise.allSettled(
        batch.slice(start, start + concurrency).map(async ({ key }) => (key === null ? UNTRACKED : claims.claim(key))),
      )
      for (const answer of answers) if (answer.status === 'fulfilled') outcomes.push(answer.value)
      const failure = answers.find((answer) => answer.status === 'rejected')
      if (!failure) continue
      // All at once, or each group would wait out the store's timeout.
      await Promise.all(outcomes.filter(isHeld).map((claim) => claim.release()))
      for (const { event } of batch) countEvent(event, 'unavailable')
      throw cannotClaim(failure.reason)
    }
    return outcomes
  }

  async function handle(
    turns: Map<string, Turn>,
    events: WhatsAppEvent[],
    payload: WebhookPayload,
    request: FastifyRequest,
  ): Promise<unknown> {
    const batch = withoutRepeats(events)
    const outcomes = await claimAll(batch)
    const held = outcomes.filter(isHeld)
    const fresh = batch.filter((_, index) => outcomes[index]?.state === 'claimed').map(({ event }) => event)
    for (const [index, { event }] of batch.entries()) countTaken(event, outcomes[index] ?? UNTRACKED)

    // It waits only for the conversations of its new events.
    const ready = Promise.all(fresh.flatMap(conversationKeys).map((key) => turns.get(key)?.ready))
    const turn = { ready, end: () => endAll(turns) }
    let result: unknown
    try {
      const isWanted = fresh.length > 0 || events.length === 0
      if (isWanted) result = await inTurn(turn, request.log, () => handleWebhook(fresh, payload, request))
    } catch (error) {
      await settleAll(held, 'release')
      countAll(fresh, 'failed')
      throw isApiError(error) ? error : handlerFailed(error)
    }
    await settleAll(held, 'complete')
    countAll(fresh, 'handled')
    if (outcomes.some(({ state }) => state === 'running')) throw stillRunning()
    return result
  }

  return function handleBatch(events, payload, request) {
    const keys = [...new Set(events.flatMap(conversationKeys))]
    const turns = new Map(keys.map((key) => [key, conversations.take([key])]))
    return handle(turns, events, payload, request).finally(() => endAll(turns))
  }
}

export function dispatchToQueue(queue: EventQueue): Dispatch {
  return async function enqueue(events) {
    try {
      await queue.add(events)
      countAll(events, 'queued')
    } catch (cause) {
      countAll(events, 'unavailable')
      if (isApiError(cause)) throw cause
      throw new ApiError('SERVICE_UNAVAILABLE', {}, { cause, message: 'The events cannot be queued at the moment' })
    }
  }
}
