import { counter } from '@pair/core/telemetry'
import { isKnownCode } from './client/error-codes.js'
import { phoneNumberIdOf } from './events/conversation.js'
import type { WhatsAppEvent } from './events/event-types.js'
import { listOf, objectOf } from './json.js'

export type EventOutcome =
  'handled' | 'duplicate' | 'conflict' | 'queued' | 'retried' | 'failed' | 'timeout' | 'unavailable'

export type SendOutcome = 'sent' | 'failed' | 'unknown' | 'skipped'

const events = counter('pair.whatsapp.events', '{event}', 'Webhook events, by what became of them')
const messages = counter('pair.whatsapp.messages', '{message}', 'Sends of a message, by their outcome')

/** Only a documented code gets a series of its own. */
function codeAttribute(code: unknown): Record<string, string> | undefined {
  if (code === undefined || code === null) return undefined
  return { 'pair.whatsapp.error_code': isKnownCode(code) ? String(code) : '_OTHER' }
}

/** A status counts with the error that it reports. */
export function countEvent(event: WhatsAppEvent, outcome: EventOutcome): void {
  const code = event.event === 'status' ? objectOf(listOf(event.status.errors)[0]).code : undefined
  events({ 'pair.whatsapp.kind': event.event, 'pair.outcome': outcome, ...codeAttribute(code) })
}

/** `kind` is one of the types of message that the client knows, or `_OTHER`. */
export function countMessage(kind: string, outcome: SendOutcome, code?: unknown): void {
  messages({ 'pair.whatsapp.kind': kind, 'pair.outcome': outcome, ...codeAttribute(code) })
}

/** What a log may say of an event. Not its id, which has the customer's phone number in it, in base64. */
export function logFieldsOf(event: WhatsAppEvent): object {
  return { event: event.event, phoneNumberId: phoneNumberIdOf(event) }
}
