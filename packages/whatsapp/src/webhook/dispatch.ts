import { inspect } from 'node:util'
import type { Claim, ClaimOutcome, ClaimStore } from '@pair/core/claims'
import { ApiError, isApiError } from '@pair/core/errors'
import type { Logger } from '@pair/core/logging'
import type { FastifyRequest } from 'fastify'
import { conversationKeys } from '../events/conversation.js'
import type { WebhookPayload, WhatsAppEvent } from '../events/event-types.js'
import { countEvent, type EventOutcome, logFieldsOf } from '../telemetry.js'
import { Turns } from '../turns.js'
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

/** The events of one request that are not pending from another. */
interface Delivery {
  events: KeyedEvent[]
  /** Whether an earlier delivery of one of the request's events is still being handled. */
  hasConflict: boolean
}

interface Batch {
  held: Map<WhatsAppEvent, Claim>
  failure: ApiError | undefined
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

function countAll(events: readonly WhatsAppEvent[], outcome: EventOutcome): void {
  for (const event of events) countEvent(event, outcome)
}

/** The events that this process has received and not yet dealt with, and the order of each conversation. */
class Pending {
  readonly turns: Turns
  readonly #deliveries = new Map<string, Delivery>()

  constructor(log: Logger) {
    const message = `A WhatsApp handler has held its conversation up for ${MAX_TURN_SECONDS} s; the conversation goes on`
    this.turns = new Turns({ ms: MAX_TURN_SECONDS * 1000, onOverdue: () => log.warn({}, message) })
  }

  /** Leaves out the events that are pending already, so that a repeat does not take their place in line. */
  add(events: WhatsAppEvent[]): Delivery {
    const delivery: Delivery = { events: [], hasConflict: false }
    for (const event of events) {
      const key = eventKey(event)
      const other = key === null ? undefined : this.#deliveries.get(key)
      if (other) skip(delivery, event, other === delivery ? 'done' : 'running')
      else delivery.events.push({ event, key })
      if (!other && key !== null) this.#deliveries.set(key, delivery)
    }
    return delivery
  }

  remove({ key }: KeyedEvent): void {
    if (key !== null) this.#deliveries.delete(key)
  }
}

/** For an event that has been handled, or is being handled elsewhere. */
function skip(delivery: Delivery, event: WhatsAppEvent, state: 'done' | 'running'): void {
  countEvent(event, state === 'done' ? 'duplicate' : 'conflict')
  delivery.hasConflict ||= state === 'running'
}

// Both kinds of dispatch await only what is a promise: memory answers at once, and each wait costs CPU.

export function dispatchEach(claims: ClaimStore, onEvent: EventHandler, log: Logger): Dispatch {
  const pending = new Pending(log)

  /** Gives the handler's failure, if any. Throws if the store is away. */
  async function handle(
    { event, key }: KeyedEvent,
    delivery: Delivery,
    request: FastifyRequest,
  ): Promise<ApiError | undefined> {
    let claim: ClaimOutcome
    try {
      const answer = key === null ? UNTRACKED : claims.claim(key)
      claim = 'state' in answer ? answer : await answer
    } catch (error) {
      countEvent(event, 'unavailable')
      throw cannotClaim(error)
    }
    if (!isHeld(claim)) return void skip(delivery, event, claim.state)
    try {
      await onEvent(event, request)
      const recorded = claim.complete()
      if (recorded) await recorded
      return void countEvent(event, 'handled')
    } catch (err) {
      await claim.release()
      countEvent(event, 'failed')
      request.log.error({ err, ...logFieldsOf(event) }, 'onEvent failed; Meta will deliver the event again')
      return handlerFailed(err)
    }
  }

  return async function handleEach(events, _payload, request) {
    const delivery = pending.add(events)
    // All turns are taken on arrival, before anything is awaited.
    const line = delivery.events.map((each) => ({ each, turn: pending.turns.take(conversationKeys(each.event)) }))
    let failure: unknown
    let isStoreAway = false
    for (const { each, turn } of line) {
      try {
        // Going on would wait out the store's timeout for each of a thousand events.
        if (isStoreAway) continue
        if (turn.ready) await turn.ready
        const error = await handle(each, delivery, request)
        failure ??= error
      } catch (error) {
        failure = error
        isStoreAway = true
      } finally {
        pending.remove(each)
        pending.turns.end(turn)
      }
    }
    if (failure) throw failure
    if (delivery.hasConflict) throw stillRunning()
  }
}

/** Runs `call` for groups of `size` items, a group at a time. */
async function inGroups<Item>(items: Item[], size: number, call: (item: Item) => unknown): Promise<void> {
  for (let start = 0; start < items.length; start += size) {
    const waits = items.slice(start, start + size).map(call)
    if (waits.some((each) => each instanceof Promise)) await Promise.all(waits)
  }
}

/** `concurrency` is how many calls the store gets at once. */
export function dispatchBatch(
  claims: ClaimStore,
  concurrency: number,
  handleWebhook: WebhookHandler,
  log: Logger,
): Dispatch {
  const pending = new Pending(log)

  /** Claims what it can. After the store's first failure it asks no more, and that failure is the batch's. */
  function claimInto(batch: Batch, delivery: Delivery, { event, key }: KeyedEvent): void | Promise<void> {
    if (batch.failure) return
    function keep(outcome: ClaimOutcome): void {
      if (isHeld(outcome)) batch.held.set(event, outcome)
      else skip(delivery, event, outcome.state)
    }
    function fail(error: unknown): void {
      batch.failure ??= cannotClaim(error)
    }
    try {
      const answer = key === null ? UNTRACKED : claims.claim(key)
      return 'state' in answer ? keep(answer) : answer.then(keep, fail)
    } catch (error) {
      fail(error)
    }
  }

  return async function handleBatch(events, payload, request) {
    const delivery = pending.add(events)
    const keys: string[] = []
    for (const { event } of delivery.events) keys.push(...conversationKeys(event))
    const turn = pending.turns.take(keys)
    const batch: Batch = { held: new Map(), failure: undefined }
    try {
      await inGroups(delivery.events, concurrency, (each) => claimInto(batch, delivery, each))
      const held = [...batch.held.values()]
      if (batch.failure) {
        // All at once, or each group would wait out the store's timeout.
        await Promise.all(held.map((claim) => claim.release()))
        for (const { event } of delivery.events) countEvent(event, 'unavailable')
        throw batch.failure
      }

      const fresh = delivery.events.map(({ event }) => event).filter((event) => batch.held.has(event))
      let result: unknown
      try {
        if (turn.ready && fresh.length > 0) await turn.ready
        if (fresh.length > 0 || events.length === 0) result = await handleWebhook(fresh, payload, request)
      } catch (error) {
        await inGroups(held, concurrency, (claim) => claim.release())
        countAll(fresh, 'failed')
        throw isApiError(error) ? error : handlerFailed(error)
      }
      await inGroups(held, concurrency, (claim) => claim.complete())
      countAll(fresh, 'handled')
      if (delivery.hasConflict) throw stillRunning()
      return result
    } finally {
      for (const each of delivery.events) pending.remove(each)
      pending.turns.end(turn)
    }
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
