// Queued events outlive releases. Version 1 must open for good; a change of shape needs version 2.
import { randomUUID } from 'node:crypto'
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

export function serializeEvent(event: WhatsAppEvent): string {
  if (!isObject(event.raw)) throw new TypeError('The WhatsApp queue takes the events that extractWebhookEvents gives')
  const { object, entry_id, entry_index, change_index } = event
  const change = ownChange(event)
  const stored: StoredEvent = { version: 1, id: randomUUID(), object, entry_id, entry_index, change_index, change }
  return JSON.stringify(stored)
}

export function parseEvent(text: string): WhatsAppEvent {
  const { object, entry_id, entry_index, change_index, change }: StoredEvent = JSON.parse(text)
  const [event] = extractWebhookEvents({ object, entry: [{ id: entry_id, changes: [change] }] })
  return Object.assign(event as WhatsAppEvent, { entry_index, change_index })
}
