import { groupAddress } from '../client/recipient.js'
import { type JsonObject, textOf } from '../json.js'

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
