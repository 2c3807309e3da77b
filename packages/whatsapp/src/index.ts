import type { FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import type { PairWhatsAppOptions } from './webhook/options.js'
import { pairWhatsApp } from './webhook/plugin.js'

export { createWhatsAppClient, type WhatsAppClient } from './client/client.js'
export { WhatsAppError, type WhatsAppErrorKind } from './client/error.js'
export type { MediaDownload, MediaMetadata, UploadOptions } from './client/media.js'
export type { WhatsAppClientOptions } from './client/options.js'
export type {
  CallOptions,
  InteractiveContent,
  LocationContent,
  MarkReadOptions,
  MediaContent,
  SendOptions,
  SendResult,
  SendTextOptions,
  TemplateContent,
} from './client/send-types.js'
export type {
  Contact,
  DeliveryStatus,
  ReceivedStatus,
  WebhookPayload,
  WhatsAppEvent,
  WhatsAppMessageEvent,
  WhatsAppRawEvent,
  WhatsAppStatusEvent,
} from './events/event-types.js'
export { extractWebhookEvents } from './events/extract-events.js'
export { findContact } from './events/find-contact.js'
export { latestStatus } from './events/latest-status.js'
export type { MessageType, ReceivedMessage } from './events/message-types.js'
export type { PairWhatsAppOptions } from './webhook/options.js'

const plugin: FastifyPluginAsync<PairWhatsAppOptions> = fp(pairWhatsApp, { name: '@pair/whatsapp', fastify: '5.x' })
export default plugin
