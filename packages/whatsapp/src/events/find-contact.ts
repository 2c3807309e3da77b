import type { Contact, WhatsAppEvent } from './event-types.js'

/** The contact of a message's sender or a status's recipient. One change can list several people. */
export function findContact(event: WhatsAppEvent): Contact | null {
  if (event.event === 'raw' || event.contacts === null) return null
  const [phone, userId] =
    event.event === 'message' ? [event.from, event.from_user_id] : [event.recipient_id, event.recipient_user_id]
  return (
    event.contacts.find((contact) => userId !== null && contact.user_id === userId) ??
    event.contacts.find((contact) => phone !== null && contact.wa_id === phone) ??
    null
  )
}
