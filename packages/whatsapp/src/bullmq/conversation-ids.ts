import { createHash } from 'node:crypto'
import { isGroupStatus } from '../events/conversation.js'
import type { WhatsAppEvent } from '../events/event-types.js'
import { textOf } from '../json.js'

/** Keeps phone numbers out of Redis's key names. */
export function hash(text: string): string {
  return createHash('sha256').update(text).digest('base64url')
}

function counterpartsOf(event: WhatsAppEvent): (string | null | undefined)[] {
  if (event.event === 'message') {
    return textOf(event.message.group_id) ? [event.conversation] : [event.from, event.from_user_id]
  }
  if (event.event === 'status') {
    return isGroupStatus(event.status) ? [event.conversation] : [event.recipient_id, event.recipient_user_id]
  }
  // A call or an opt-out names its customer.
  const [contact, another] = event.contacts ?? []
  return contact && !another ? [textOf(contact.wa_id), textOf(contact.user_id)] : []
}

/**
 * The ids that the event's conversation goes by. A customer has up to two, as Meta may give their phone number, their
 * user id or both. Changes that concern no customer form one conversation for each account and webhook field.
 */
export function conversationIds(event: WhatsAppEvent): string[] {
  const business = textOf(event.metadata?.phone_number_id) ?? event.entry_id
  const names = counterpartsOf(event).filter((name) => typeof name === 'string')
  if (names.length === 0) return [hash(JSON.stringify([business, null, event.change_field]))]
  return names.map((name) => hash(JSON.stringify([business, name])))
}
