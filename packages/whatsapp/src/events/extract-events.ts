import { isObject, type JsonObject, listOf, objectOf, textOf } from '../json.js'
import { conversationOfMessage, conversationOfStatus } from './conversation.js'
import type {
  EventSource,
  ReceivedStatus,
  WhatsAppEvent,
  WhatsAppMessageEvent,
  WhatsAppStatusEvent,
} from './event-types.js'

function messageFields(message: JsonObject): Omit<WhatsAppMessageEvent, keyof EventSource> {
  const from = textOf(message.from)
  const userId = textOf(message.from_user_id)
  return {
    event: 'message',
    message_id: textOf(message.id),
    from,
    from_user_id: userId,
    sender: from ?? userId,
    conversation: conversationOfMessage(message),
    timestamp: textOf(message.timestamp),
    message_type: textOf(message.type) as WhatsAppMessageEvent['message_type'],
    message: message as WhatsAppMessageEvent['message'],
  }
}

function statusFields(status: JsonObject): Omit<WhatsAppStatusEvent, keyof EventSource> {
  return {
    event: 'status',
    message_id: textOf(status.id),
    recipient_id: textOf(status.recipient_id),
    recipient_user_id: textOf(status.recipient_user_id),
    conversation: conversationOfStatus(status),
    timestamp: textOf(status.timestamp),
    delivery_status: textOf(status.status),
    status: status as ReceivedStatus,
  }
}

/** A template's id is text whatever its length, as it is in `templates.list`. */
function rawValueOf(value: unknown): unknown {
  const { message_template_id: id } = objectOf(value)
  return typeof id === 'number' ? { ...objectOf(value), message_template_id: String(id) } : (value ?? null)
}

function addEvents(events: WhatsAppEvent[], source: EventSource, value: JsonObject): void {
  const before = events.length
  // Other fields use the same names for other things: `calls` lists call states under `statuses`.
  if (source.change_field === 'messages' || source.change_field === null) {
    for (const message of listOf(value.messages)) {
      if (isObject(message)) events.push(Object.assign(messageFields(message), source) as WhatsAppMessageEvent)
    }
    for (const status of listOf(value.statuses)) {
      if (isObject(status)) events.push(Object.assign(statusFields(status), source))
    }
  }
  if (events.length === before) events.push({ event: 'raw', value: rawValueOf(source.raw.value), ...source })
}

/** Flattens every entry and change of a webhook's body into events. Takes any value, and never throws. */
export function extractWebhookEvents(payload: unknown): WhatsAppEvent[] {
  const events: WhatsAppEvent[] = []
  const { object, entry: entries } = objectOf(payload)
  listOf(entries).forEach((entry, entryIndex) => {
    const { id, changes } = objectOf(entry)
    listOf(changes).forEach((change, changeIndex) => {
      if (!isObject(change)) return
      const value = objectOf(change.value)
      const source: EventSource = {
        object: textOf(object),
        entry_id: textOf(id),
        entry_index: entryIndex,
        change_field: textOf(change.field),
        change_index: changeIndex,
        metadata: isObject(value.metadata) ? value.metadata : null,
        contacts: Array.isArray(value.contacts) ? value.contacts.filter(isObject) : null,
        raw: change,
      }
      addEvents(events, source, value)
    })
  })
  return events
}
