import type { FastifyInstance } from 'fastify'
import { WhatsAppErrorCode } from '../client/error-codes.js'
import { Field } from '../client/field.js'
import { checkMessage, MEDIA_TYPES, SENDABLE_TYPES } from '../client/message-limits.js'
import { groupAddress, parsePhoneNumber, parseUserId } from '../client/recipient.js'
import type { WebhookPayload } from '../events/event-types.js'
import { objectOf, textOf } from '../json.js'
import type { Accounts, BusinessNumber, ObjectRequest } from './graph-accounts.js'
import { refusal } from './graph-errors.js'
import { checkSentType, type MediaStore } from './graph-media.js'
import type { GraphApiOptions, NumberIds, RecordedRead, RecordedSend } from './graph-types.js'
import { BUSINESS_NUMBER, newMessageId, VERSION } from './ids.js'
import { statusPayload } from './payloads.js'

export interface MessagesEndpoint
  extends Pick<GraphApiOptions, 'onSend' | 'onWebhook' | 'isWindowOpen' | 'closedWindow'> {
  accounts: Accounts
  maxRecords: number
  media: MediaStore
}

const { WINDOW_CLOSED } = WhatsAppErrorCode
const WINDOW_DETAILS = 'The recipient has not written in the last 24 hours: send a template'

function readRecipient(message: Field): { input: string; wa_id?: string; user_id?: string } {
  const to = message.at('to')
  const recipient = message.at('recipient')
  if (message.at('recipient_type').value === 'group') return { input: to.text() }
  if (!to.optional && recipient.optional) {
    const input = recipient.text()
    return { input, user_id: parseUserId(input) ?? recipient.fail('must be a business-scoped user id') }
  }
  const input = to.text(256)
  return { input, wa_id: parsePhoneNumber(input) ?? to.fail('must be a phone number') }
}

function readReceipt(message: Field): RecordedRead {
  if (message.at('status').value !== 'read') message.at('status').fail('must be read')
  const typing = message.at('typing_indicator').optional?.at('type')
  if (typing && typing.value !== 'text') typing.fail('must be text')
  return { messageId: message.at('message_id').text(), typing: Boolean(typing) }
}

function checkSend({ body, recipient }: RecordedSend, number: BusinessNumber, media: MediaStore): void {
  const type = String(body.type ?? 'text')
  if (!SENDABLE_TYPES.includes(type)) new Field(type, 'type').fail(`must be one of ${SENDABLE_TYPES.join(', ')}`)
  checkMessage(body)
  const content = objectOf(body[type])
  if (MEDIA_TYPES.includes(type) && content.id) {
    const file = media.files.get(String(content.id))
    if (!file) throw refusal(131009, `${type}.id is not the id of a media file`)
    checkSentType(type, content.voice === true, file.mimeType)
  }
  if (recipient === BUSINESS_NUMBER) throw refusal(131021, 'The recipient is the sender')
  if (type === 'template') number.account.templates.checkSend(content)
}

function windowFailure({ messageId, recipient, body }: RecordedSend, from: NumberIds): WebhookPayload {
  const title = 'Re-engagement message'
  return statusPayload({
    ...from,
    messageId,
    recipient: body.recipient_type === 'group' ? groupAddress(recipient) : recipient,
    status: 'failed',
    errors: [{ code: WINDOW_CLOSED, title, message: title, error_data: { details: WINDOW_DETAILS } }],
    callbackData: textOf(body.biz_opaque_callback_data) ?? undefined,
  })
}

export function addMessagesRoute(app: FastifyInstance, endpoint: MessagesEndpoint): void {
  function keep<T>(records: T[], record: T): void {
    if (records.push(record) > endpoint.maxRecords) records.shift()
  }

  async function announce(send: RecordedSend, from: NumberIds): Promise<void> {
    try {
      await (send.failedWith ? endpoint.onWebhook?.(windowFailure(send, from)) : endpoint.onSend?.(send, from))
    } catch (error) {
      const callback = send.failedWith ? 'onWebhook' : 'onSend'
      process.emitWarning(`The local Graph API's ${callback} failed: ${error instanceof Error ? error.stack : error}`)
    }
  }

  app.post(`${VERSION}/:id/messages`, async (request: ObjectRequest, reply) => {
    const number = endpoint.accounts.numberOf(request)
    const body = objectOf(request.body)
    const message = new Field(body)
    if (body.messaging_product !== 'whatsapp') message.at('messaging_product').fail('must be whatsapp')
    if (body.status !== undefined) {
      keep(number.reads, readReceipt(message))
      return { success: true }
    }

    const contact = readRecipient(message)
    const recipient = contact.wa_id ?? contact.user_id ?? contact.input
    const send: RecordedSend = { messageId: newMessageId(), recipient, body }
    const from = { phoneNumberId: number.id, accountId: number.account.id }
    checkSend(send, number, endpoint.media)
    if (body.type !== 'template' && endpoint.isWindowOpen?.(recipient, from) === false) {
      if (endpoint.closedWindow === 'refuse') throw refusal(WINDOW_CLOSED, WINDOW_DETAILS)
      send.failedWith = WINDOW_CLOSED
    }
    number.limits?.admit(recipient)
    keep(number.sends, send)
    reply.raw.once('close', () => announce(send, from))
    return { messaging_product: 'whatsapp', contacts: [contact], messages: [{ id: send.messageId }] }
  })
}
