import type { WhatsAppEvent } from '../events/event-types.js'
import { textOf } from '../json.js'

/**
 * What makes two deliveries the same event; `null` when there is nothing to know it by. Redis keeps a hash of this,
 * so a change to it needs a new version in the claims' namespace.
 */
export function eventKey(event: WhatsAppEvent): string | null {
  if (event.event === 'raw' || event.message_id === null) return null
  if (event.event === 'message') {
    return JSON.stringify(['message', event.entry_id, event.message_id, event.message_type])
  }
  const participant =
    textOf(event.status.recipient_participant_id) ?? textOf(event.status.recipient_participant_user_id)
  return JSON.stringify(['status', event.entry_id, event.message_id, event.delivery_status, participant])
}
