import { Field } from '../client/field.js'
import { addressOf, parseGroup } from '../client/recipient.js'
import type { Contact, DeliveryStatus, WebhookPayload } from '../events/event-types.js'
import type { ReportedError } from '../events/message-types.js'
import { type JsonObject, listOf } from '../json.js'
import { ACCOUNT_ID, BUSINESS_NUMBER, newMessageId, PHONE_NUMBER_ID } from './ids.js'

export interface PayloadOptions {
  /** Unix seconds. Default: now. */
  timestamp?: number | undefined
  accountId?: string | undefined
  phoneNumberId?: string | undefined
}

export interface IncomingOptions extends PayloadOptions {
  /** A phone number as people type it, or a business-scoped user id. */
  from: string
  /** The sender's profile name. */
  name?: string | undefined
  /** Makes it a message that `from` wrote in this group. */
  groupId?: string | undefined
  /** Default: a new one. */
  messageId?: string | undefined
}

export interface StatusOptions extends PayloadOptions {
  messageId: string
  /** A phone number as people type it, a business-scoped user id, or a group's id. */
  recipient: string
  /** For a group: the member whom the status is about. */
  participant?: string | undefined
  status: DeliveryStatus
  errors?: ReportedError[] | undefined
  callbackData?: string | undefined
}

const OBJECT = 'whatsapp_business_account'
const COMMON = ['messageId', 'timestamp', 'accountId', 'phoneNumberId']

/** A person as webhooks name them: a number has no plus there. */
export function contactOf(person: unknown, field: string): { wa_id?: string; user_id?: string } {
  const address = addressOf(person, field)
  return 'to' in address ? { wa_id: address.to.slice(1) } : { user_id: address.recipient }
}

export function timestampOf({ timestamp = Date.now() / 1000 }: PayloadOptions): string {
  return String(Math.floor(timestamp))
}

export function envelope(accountId: string, field: string, value: JsonObject): WebhookPayload {
  // Through JSON, which drops the fields that are `undefined`.
  return JSON.parse(JSON.stringify({ object: OBJECT, entry: [{ id: accountId, changes: [{ field, value }] }] }))
}

export function payloadOf(options: PayloadOptions, content: JsonObject, field = 'messages'): WebhookPayload {
  const { accountId = ACCOUNT_ID, phoneNumberId = PHONE_NUMBER_ID } = options
  const metadata = { display_phone_number: BUSINESS_NUMBER, phone_number_id: phoneNumberId }
  return envelope(accountId, field, { messaging_product: 'whatsapp', metadata, ...content })
}

/** An incoming message of any type. `message` is its content, such as `{ type: 'image', image: { id } }`. */
export function messagePayload(options: IncomingOptions & { message: { type: string } & JsonObject }): WebhookPayload {
  new Field(options, 'options').only(['from', 'name', 'groupId', 'message', ...COMMON])
  const { name, messageId: id = newMessageId(), message } = options
  const contact = contactOf(options.from, 'from')
  return payloadOf(options, {
    contacts: [{ profile: name ? { name } : undefined, ...contact }],
    messages: [
      {
        from: contact.wa_id,
        from_user_id: contact.user_id,
        group_id: options.groupId,
        id,
        timestamp: timestampOf(options),
        ...message,
      },
    ],
  })
}

/** An incoming text message. */
export function textPayload({ text, ...options }: IncomingOptions & { text: string }): WebhookPayload {
  return messagePayload({ ...options, message: { type: 'text', text: { body: new Field(text, 'text').string() } } })
}

function recipientOf({ recipient, participant }: StatusOptions): { contact: Contact | undefined; fields: JsonObject } {
  const group = parseGroup(recipient) ?? (participant === undefined ? undefined : recipient)
  if (group === undefined) {
    const contact = contactOf(recipient, 'recipient')
    return { contact, fields: { recipient_id: contact.wa_id, recipient_user_id: contact.user_id } }
  }
  const contact = participant === undefined ? undefined : contactOf(participant, 'participant')
  const member = { recipient_participant_id: contact?.wa_id, recipient_participant_user_id: contact?.user_id }
  return { contact, fields: { recipient_id: group, recipient_type: 'group', ...member } }
}

/** A status of a message that the business sent. */
export function statusPayload(options: StatusOptions): WebhookPayload {
  new Field(options, 'options').only(['recipient', 'participant', 'status', 'errors', 'callbackData', ...COMMON])
  const { contact, fields } = recipientOf(options)
  const status = {
    id: new Field(options.messageId, 'messageId').text(),
    status: new Field(options.status, 'status').text(),
    timestamp: timestampOf(options),
    ...fields,
    errors: options.errors,
    biz_opaque_callback_data: options.callbackData,
  }
  return payloadOf(options, { contacts: contact && [contact], statuses: [status] })
}

/** Several payloads as one delivery. */
export function batchPayload(payloads: readonly WebhookPayload[]): WebhookPayload {
  return { object: OBJECT, entry: payloads.flatMap(({ entry }) => listOf(entry)) }
}
