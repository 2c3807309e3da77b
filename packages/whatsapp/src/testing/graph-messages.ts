import type { FastifyInstance, FastifyReply } from 'fastify'
import { WhatsAppErrorCode } from '../client/error-codes.js'
import { groupAddress } from '../client/recipient.js'
import type { Contact, WebhookPayload } from '../events/event-types.js'
import { type JsonObject, objectOf, textOf } from '../json.js'
import type { Accounts, BusinessNumber, ObjectRequest } from './graph-accounts.js'
import { badParameter, refusal } from './graph-errors.js'
import { checkSentType, type MediaStore } from './graph-media.js'
import { checkReceipt, checkSendBody, MEDIA_TYPES } from './graph-message-rules.js'
import type { GraphApiOptions, NumberIds, RecordedSend } from './graph-types.js'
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

function readRecipient({ to, recipient, recipient_type: type }: JsonObject): Contact & { input: string } {
  if (!to && recipient && type !== 'group') {
    const input = String(recipient)
    if (!/^[A-Z]{2}\.(?:ENT\.)?[A-Za-z\d]{1,128}$/.test(input)) throw badParameter('recipient', 'is not a user id')
    return { input, user_id: input }
  }
  if (!to) throw badParameter('to', 'is required')
  const input = String(to)
  if (type === 'group') return { input }
  const digits = input.replace(/[+() -]/g, '')
  if (!/^\d{7,15}$/.test(digits)) throw badParameter('to', 'is not a phone number')
  return { input, wa_id: digits }
}

function checkSend({ body, recipient }: RecordedSend, number: BusinessNumber, media: MediaStore): void {
  const type = String(body.type ?? 'text')
  const content = objectOf(body[type])
  if (MEDIA_TYPES.includes(type) && content.id) {
    const file = media.files.get(String(content.id))
    if (!file) throw refusal(131009, `${type}.id is not the id of a media file`)
    checkSentType(type, content.voice === true, file.mimeType)
  }
  if (recipient === BUSINESS_NUMBER) throw refusal(131021, 'The recipient is the sender')
  if (type === 'template') number.account.templates.checkSend(body)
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

  function accept(request: ObjectRequest, reply: FastifyReply, number: BusinessNumber): object {
    const body = objectOf(request.body)
    checkSendBody(request)
    const contact = readRecipient(body)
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
  }

  app.post(`${VERSION}/:id/messages`, async (request: ObjectRequest, reply) => {
    const number = endpoint.accounts.numberOf(request)
    const body = objectOf(request.body)
    if (body.status !== undefined) {
      checkReceipt(request)
      keep(number.reads, { messageId: String(body.message_id), typing: Boolean(body.typing_indicator) })
      return { success: true }
    }
    try {
      return accept(request, reply, number)
    } catch (error) {
      keep(number.refusals, { code: Number(objectOf(error).code), body })
      throw error
    }
  })
}
