import type { Readable } from 'node:stream'
import pairWhatsApp, {
  type DeliveryStatus,
  latestStatus,
  type PairWhatsAppOptions,
  type WhatsAppClient,
  type WhatsAppEvent,
  type WhatsAppMessageEvent,
} from '@pair/whatsapp'
import { handshakeRequest, signedRequest, textPayload } from '@pair/whatsapp/testing'
import type { FastifyInstance } from 'fastify'
import type { Redis } from 'ioredis'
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
