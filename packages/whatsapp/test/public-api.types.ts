import type { Readable } from 'node:stream'
import pairWhatsApp, {
  type DeliveryStatus,
  isChange,
  latestStatus,
  type PairWhatsAppOptions,
  type Template,
  type UserPreference,
  type WhatsAppClient,
  WhatsAppErrorCode,
  type WhatsAppEvent,
  type WhatsAppMessageEvent,
  windowClosesAt,
} from '@pair/whatsapp'
import { createWhatsAppQueue, createWhatsAppWorker } from '@pair/whatsapp/bullmq'
import { whatsAppFlow } from '@pair/whatsapp/flows'
import { changePayload, flowRequest, handshakeRequest, signedRequest, textPayload } from '@pair/whatsapp/testing'
import type { FastifyInstance } from 'fastify'
import type { Redis } from 'ioredis'
import { createClient } from 'redis'
import { exactly } from '../../../test/support/exactly.js'

declare const app: FastifyInstance
declare const redis: Redis
declare const client: WhatsAppClient
declare const event: WhatsAppEvent
declare const text: WhatsAppMessageEvent<'text'>

exactly<string>()(text.message.text.body)
// @ts-expect-error only a message has one
event.message
if (event.event === 'raw') exactly<unknown>()(event.value)
if (event.event === 'status') exactly<DeliveryStatus | null>()(event.delivery_status)
if (event.event === 'message') {
  exactly<string | null>()(event.sender)
  if (event.message_type === 'text') exactly<string>()(event.message.text.body)
  if (event.message.type === 'document') exactly<string | undefined>()(event.message.document.filename)
  // @ts-expect-error an image has no text
  if (event.message.type === 'image') event.message.text
  if (event.message.type === 'interactive' && event.message.interactive?.type === 'list_reply') {
    exactly<string>()(event.message.interactive.list_reply.id)
  }
  if ((event.message_type as string) === 'hologram' && 'hologram' in event.message) {
    exactly<unknown>()(event.message.hologram)
  }
}

declare const stored: 'pending' | 'sent'
declare const reported: 'read' | null
exactly<'pending' | 'sent' | 'read'>()(latestStatus(stored, reported))
exactly<'read' | null>()(latestStatus(reported, reported))

const options: PairWhatsAppOptions = { appSecret: ['new', 'old'], redis, routeConfig: { public: true } }
app.register(pairWhatsApp, { ...options, prefix: '/v1', onEvent: (each) => exactly<WhatsAppEvent>()(each) })
// @ts-expect-error a client, not a URL
app.register(pairWhatsApp, { redis: 'redis://127.0.0.1' })

exactly<string>()((await client.sendText('+12025550142', 'Hi', { replyTo: text.message_id })).messageId)
;(await client.downloadMedia('7')) satisfies Readable
await client.sendMedia('+12025550142', { type: 'document', id: '7', filename: 'a.pdf' })
// @ts-expect-error an id or a link, not both
await client.sendMedia('+12025550142', { type: 'image', id: '7', link: 'https://example.com' })
// @ts-expect-error a sticker has no caption
await client.sendMedia('+12025550142', { type: 'sticker', id: '7', caption: 'Hi' })

const request = signedRequest(textPayload({ from: '+12025550142', text: 'Hi' }))
await app.inject(request)
await app.inject(handshakeRequest())
request satisfies RequestInit
await app.inject(flowRequest({ action: 'ping' }, { publicKey: 'PEM' }))

if (isChange(event, 'user_preferences')) exactly<UserPreference[]>()(event.value.user_preferences)
else if (isChange(event, 'message_template_quality_update')) exactly<string>()(event.value.message_template_id)
else if (event.event === 'raw' && event.change_field === 'calls') exactly<unknown>()(event.value)
exactly<Date | null>()(windowClosesAt(event))
exactly<131047>()(WhatsAppErrorCode.WINDOW_CLOSED)
changePayload({ field: 'security', value: { anything: 1 } })
// @ts-expect-error a template's id is text
changePayload({ field: 'message_template_status_update', value: { message_template_id: 7 } })

for await (const template of client.templates.list()) exactly<Template>()(template)
await client.sendTemplate('+12025550142', {
  name: 'a',
  language: 'en',
  header: 'Sale',
  body: ['Ada', 7],
  buttons: [null, { payload: 'p' }],
})
// @ts-expect-error a variable needs a value
await client.sendTemplate('+12025550142', { name: 'a', language: 'en', body: { name: undefined } })
await client.uploadMedia(await client.downloadMedia('7'))

app.register(pairWhatsApp, { redis: createClient() })
app.register(pairWhatsApp, { queue: createWhatsAppQueue({ redis }) })
// @ts-expect-error BullMQ stays on ioredis
createWhatsAppQueue({ redis: createClient() })
createWhatsAppWorker({ redis, logger: app.log, onEvent: (each) => exactly<WhatsAppEvent>()(each) })
createWhatsAppWorker({ redis, logger: console, onEvent: (_each, { attempt }) => exactly<number>()(attempt) })
app.register(whatsAppFlow, { prefix: '/v1', onRequest: async ({ flow_token }) => ({ screen: flow_token }) })
// @ts-expect-error it must give a screen
app.register(whatsAppFlow, { onRequest() {} })
