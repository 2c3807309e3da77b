import type { MessageType, ReceivedMessage, ReportedError } from './message-types.js'

/** A webhook's body. Only its being a JSON object is checked. */
export type WebhookPayload = Record<string, unknown>

export type DeliveryStatus = 'sent' | 'delivered' | 'read' | 'played' | 'failed' | (string & {})

export interface Contact {
  wa_id?: string
  user_id?: string
  parent_user_id?: string
  profile?: { name?: string; username?: string }
}

export interface ReceivedStatus {
  id: string
  status: DeliveryStatus
  timestamp: string
  recipient_id?: string
  recipient_user_id?: string
  recipient_type?: string
  /** The member, in a group. Meta also spells it `participant_recipient_id`; `findContact` reads both. */
  recipient_participant_id?: string
  biz_opaque_callback_data?: string
  pricing?: { pricing_model?: string; type?: string; category?: string; billable?: boolean }
  errors?: ReportedError[]
  [field: string]: unknown
}

export interface EventSource {
  object: string | null
  /** The business account. */
  entry_id: string | null
  entry_index: number
  change_field: string | null
  change_index: number
  metadata: { display_phone_number?: string; phone_number_id?: string } | null
  /** Everyone whom the change concerns; `findContact` picks this event's. */
  contacts: Contact[] | null
  /** The change that the event came from: `{ field, value }`. */
  raw: Record<string, unknown>
}

interface MessageEventOf<Type extends MessageType> extends EventSource {
  event: 'message'
  message_id: string | null
  /** The phone number. A user who has a username may keep it hidden. */
  from: string | null
  from_user_id: string | null
  /** Who wrote: `from`, else `from_user_id`. In a group, a message to the sender is a private one. */
  sender: string | null
  /** The group's id for a message in a group, else `sender`. Pass it to the client to reply. */
  conversation: string | null
  /** Unix seconds. */
  timestamp: string | null
  message_type: Type extends '(unlisted)' ? Type | null : Type
  message: ReceivedMessage<Type>
}

/** `WhatsAppMessageEvent<'text'>` picks one type. */
export type WhatsAppMessageEvent<Type extends MessageType = MessageType> = {
  [Each in Type]: MessageEventOf<Each>
}[Type]

export interface WhatsAppStatusEvent extends EventSource {
  event: 'status'
  message_id: string | null
  recipient_id: string | null
  recipient_user_id: string | null
  /** The group or the person that the message was sent to, written as in a message event. */
  conversation: string | null
  /** Unix seconds. */
  timestamp: string | null
  delivery_status: DeliveryStatus | null
  status: ReceivedStatus
}

/** Any change that holds neither messages nor their statuses. `isChange` gives the common ones a type. */
export interface WhatsAppRawEvent extends EventSource {
  event: 'raw'
  value: unknown
}

export type WhatsAppEvent = WhatsAppMessageEvent | WhatsAppStatusEvent | WhatsAppRawEvent
