// Queued events outlive releases. Version 1 must open for good; a change of shape needs version 2.
import { randomUUID } from 'node:crypto'
import { InvalidArgumentError } from '@pair/core/errors'
import type { TraceContext } from '@pair/core/telemetry'
import type { WhatsAppEvent } from '../events/event-types.js'
import { extractWebhookEvents } from '../events/extract-events.js'
import { findContact } from '../events/find-contact.js'
import { isObject, type JsonObject, listOf, objectOf } from '../json.js'

/** Meta's own change is stored, and not the event, so that a worker gives it the fields of its own release. */
interface StoredEvent extends Pick<WhatsAppEvent, 'object' | 'entry_id' | 'entry_index' | 'change_index'> {
  version: 1
  /** Tells two equal raw events apart. */
  id: string
  change: JsonObject
  trace?: TraceContext | undefined
}

export interface QueuedEvent {
  event: WhatsAppEvent
  /** As it is stored. */
  text: string
  trace: TraceContext | undefined
}

/** The event's change without its other events. Else a change of 1,000 messages would be stored 1,000 times. */
function ownChange(event: WhatsAppEvent): JsonObject {
  if (event.event === 'raw') return event.raw
  const { messages, statuses, ...value } = objectOf(event.raw.value)
  if (listOf(messages).length + listOf(statuses).length === 1) return event.raw
  if (event.contacts) value.contacts = [findContact(event)].filter(Boolean)
  const own = event.event === 'message' ? { messages: [event.message] } : { statuses: [event.status] }
  return { ...event.raw, value: { ...value, ...own } }
}

export function serializeEvent(event: WhatsAppEvent, trace: TraceContext | undefined): string {
  if (!isObject(event.raw)) {
    throw new InvalidArgumentError('The WhatsApp queue takes the events that extractWebhookEvents gives')
  }
  const { object, entry_id, entry_index, change_index } = event
  const place = { object, entry_id, entry_index, change_index }
  const stored: StoredEvent = { version: 1, id: randomUUID(), ...place, change: ownChange(event), trace }
  return JSON.stringify(stored)
}

export function parseEvent(text: string): QueuedEvent {
  const { object, entry_id, entry_index, change_index, change, trace }: StoredEvent = JSON.parse(text)
  const [event] = extractWebhookEvents({ object, entry: [{ id: entry_id, changes: [change] }] })
  return { event: Object.assign(event as WhatsAppEvent, { entry_index, change_index }), text, trace }
}
