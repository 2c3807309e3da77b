import { memberOf } from '../events/conversation.js'
import type { WhatsAppEvent } from '../events/event-types.js'

/** For how long Meta repeats a delivery, and so for how long an event is remembered. */
export const REDELIVERY_SECONDS = 7 * 24 * 60 * 60
export const CLAIMS_NAMESPACE = 'whatsapp:v1'

/**
 * What makes two deliveries the same event; `null` when there is nothing to know it by. Redis keeps a hash of this,
 * so a change to it needs a new version in the claims' namespace.
 */
export function eventKey(event: WhatsAppEvent): string | null {
  if (event.event === 'raw' || event.message_id === null) return null
  if (event.event === 'message') {
    return JSON.stringify(['message', event.entry_id, event.message_id, event.message_type])
  }
  const [phone, userId] = memberOf(event.status)
  return JSON.stringify(['status', event.entry_id, event.message_id, event.delivery_status, phone ?? userId])
}
