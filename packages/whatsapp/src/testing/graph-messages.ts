import type { FastifyInstance } from 'fastify'
import { Field } from '../client/field.js'
import { checkMessage, MEDIA_TYPES, SENDABLE_TYPES } from '../client/message-limits.js'
import { parsePhoneNumber, parseUserId } from '../client/recipient.js'
import { type JsonObject, objectOf } from '../json.js'
import { refusal } from './graph-errors.js'
import { type MediaStore, VERSION } from './graph-media.js'
import type { GraphApiOptions, RecordedRead, RecordedSend } from './graph-types.js'
import { BUSINESS_NUMBER, newMessageId } from './ids.js'

export interface MessagesEndpoint extends Pick<GraphApiOptions, 'onSend' | 'isWindowOpen'> {
  phoneNumberId: string
  maxRecords: number
  media: MediaStore
}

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

function checkSend(body: JsonObject, recipient: string, { media, isWindowOpen }: MessagesEndpoint): void {
  const type = String(body.type ?? 'text')
  if (!SENDABLE_TYPES.includes(type)) new Field(type, 'type').fail(`must be one of ${SENDABLE_TYPES.join(', ')}`)
  checkMessage(body)
  const mediaId = MEDIA_TYPES.includes(type) && objectOf(body[type]).id
  if (mediaId && !media.files.has(String(mediaId))) throw refusal(131009, `${type}.id is not the id of a media file`)
  if (recipient === BUSINESS_NUMBER) throw refusal(131021, 'The recipient is the sender')
  if (type !== 'template' && isWindowOpen?.(recipient) === false) {
    throw refusal(131047, 'The recipient has not written in the last 24 hours: send a template')
  }
}

export function addMessagesRoute(
  app: FastifyInstance,
  endpoint: MessagesEndpoint,
): { sends: RecordedSend[]; reads: RecordedRead[] } {
  const sends: RecordedSend[] = []
  const reads: RecordedRead[] = []

  function keep<T>(records: T[], record: T): void {
    if (records.push(record) > endpoint.maxRecords) records.shift()
  }

  async function announce(send: RecordedSend): Promise<void> {
    try {
      await endpoint.onSend?.(send)
    } catch (error) {
      process.emitWarning(`The local Graph API's onSend failed: ${error instanceof Error ? error.stack : error}`)
    }
  }

  app.post(`${VERSION}/${endpoint.phoneNumberId}/messages`, async (request, reply) => {
    const body = objectOf(request.body)
    const message = new Field(body)
    if (body.messaging_product !== 'whatsapp') message.at('messaging_product').fail('must be whatsapp')
    if (body.status !== undefined) {
      if (body.status !== 'read') message.at('status').fail('must be read')
      const typing = message.at('typing_indicator').optional?.at('type')
      if (typing && typing.value !== 'text') typing.fail('must be text')
      keep(reads, { messageId: message.at('message_id').text(), typing: Boolean(typing) })
      return { success: true }
    }

    const contact = readRecipient(message)
    const send = { messageId: newMessageId(), recipient: contact.wa_id ?? contact.user_id ?? contact.input, body }
    checkSend(body, send.recipient, endpoint)
    keep(sends, send)
    reply.raw.once('close', () => announce(send))
    return { messaging_product: 'whatsapp', contacts: [contact], messages: [{ id: send.messageId }] }
  })
  return { sends, reads }
}
