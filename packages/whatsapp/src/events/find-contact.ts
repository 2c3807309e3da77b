import { isGroupStatus, memberOf } from './conversation.js'
import type { Contact, WhatsAppEvent, WhatsAppMessageEvent, WhatsAppStatusEvent } from './event-types.js'

function personOf(event: WhatsAppMessageEvent | WhatsAppStatusEvent): [phone: string | null, userId: string | null] {
  if (event.event === 'message') return [event.from, event.from_user_id]
  if (!isGroupStatus(event.status)) return [event.recipient_id, event.recipient_user_id]
  const [phone, userId] = memberOf(event.status)
  return [phone, userId ?? event.recipient_user_id]
}

/**
 * The contact of a message's sender or a status's recipient; in a group, that is the member. One change can list
 * several people.
 *
 * @example
 * const name = findContact(event)?.profile?.name
 */
export function findContact(event: WhatsAppEvent): Contact | null {
  if (event.event === 'raw' || event.contacts === null) return null
  const [phone, userId] = personOf(event)
  return (
    event.contacts.find((contact) => userId !== null && contact.user_id === userId) ??
    event.contacts.find((contact) => phone !== null && contact.wa_id === phone) ??
    null
  )
}
