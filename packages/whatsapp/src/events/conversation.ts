import { groupAddress } from '../client/recipient.js'
import { type JsonObject, textOf } from '../json.js'
import type { WhatsAppEvent } from './event-types.js'

/** What to send to in order to answer a message: its group, else its sender. */
export function conversationOfMessage(message: JsonObject): string | null {
  const group = textOf(message.group_id)
  return group === null ? (textOf(message.from) ?? textOf(message.from_user_id)) : groupAddress(group)
}

/** What the message that a status is about was sent to. */
export function conversationOfStatus(status: JsonObject): string | null {
  const recipient = textOf(status.recipient_id)
  if (recipient === null) return textOf(status.recipient_user_id)
  return isGroupStatus(status) ? groupAddress(recipient) : recipient
}

export function isGroupStatus(status: JsonObject): boolean {
  return status.recipient_type === 'group' || memberOf(status).some(Boolean)
}

/** The group member whom a status is about. Meta's samples spell the fields in two ways. */
export function memberOf(status: JsonObject): [phone: string | null, userId: string | null] {
  return [
    textOf(status.recipient_participant_id) ?? textOf(status.participant_recipient_id),
    textOf(status.recipient_participant_user_id) ?? textOf(status.participant_recipient_user_id),
  ]
}

/** The business number. An event about a whole account has none. */
export function phoneNumberIdOf(event: WhatsAppEvent): string | null {
  return textOf(event.metadata?.phone_number_id)
}

function counterpartsOf(event: WhatsAppEvent): (string | null)[] {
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
 * The keys that the event's conversation goes by. A customer has up to two, as Meta may give their phone number, their
 * user id or both. Changes that concern no customer form one conversation for each account and webhook field.
 * The queue stores hashes of these, so they never change.
 */
export function conversationKeys(event: WhatsAppEvent): string[] {
  const business = phoneNumberIdOf(event) ?? event.entry_id
  const names = counterpartsOf(event).filter((name) => typeof name === 'string')
  if (names.length === 0) return [JSON.stringify([business, null, event.change_field])]
  return names.map((name) => JSON.stringify([business, name]))
}
