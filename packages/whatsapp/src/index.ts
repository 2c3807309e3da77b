import { claimsMigrations } from '@pair/core/claims'
import type { FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import type { Migration, PairWhatsAppOptions } from './webhook/options.js'
import { pairWhatsApp } from './webhook/plugin.js'

export type { GraphMethod } from './client/call-graph.js'
export { createWhatsAppClient, type WhatsAppClient } from './client/client.js'
export { WhatsAppError, type WhatsAppErrorKind, type WhatsAppErrorOptions } from './client/error.js'
export { WhatsAppErrorCode } from './client/error-codes.js'
export type { MediaDownload, MediaMetadata, UploadOptions } from './client/media.js'
export type { WhatsAppClientOptions } from './client/options.js'
export type { PaceOptions } from './client/pacer.js'
export type { RequestOptions } from './client/request.js'
export type {
  ButtonsContent,
  CallOptions,
  FlowContent,
  InteractiveContent,
  ListContent,
  ListRow,
  ListSection,
  LocationContent,
  MarkReadOptions,
  MediaContent,
  SendOptions,
  SendResult,
  SendTextOptions,
  TemplateButtonValue,
  TemplateContent,
  TemplateHeader,
  TemplateValue,
  TemplateValues,
} from './client/send-types.js'
export type {
  DeleteTemplateOptions,
  ListTemplatesOptions,
  Template,
  TemplateButton,
  TemplateCategory,
  TemplateComponent,
  TemplateDefinition,
  TemplateMethods,
  TemplateStatus,
} from './client/template-types.js'
export {
  type ChangeValues,
  isChange,
  type NumberQualityChange,
  type QualityScore,
  type TemplateEvent,
  type TemplateQualityChange,
  type TemplateStatusChange,
  type UserPreference,
  type UserPreferencesChange,
  type WhatsAppChangeEvent,
} from './events/changes.js'
export { latestStatus, windowClosesAt } from './events/delivery.js'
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
export type {
  ContactCard,
  InteractiveReply,
  MessageType,
  ReceivedMedia,
  ReceivedMessage,
  ReportedError,
  UnlistedType,
} from './events/message-types.js'
export { type ChoiceReply, type FlowReply, replyOf } from './events/reply.js'
export type { EventHandler, EventQueue, Migration, PairWhatsAppOptions, WebhookHandler } from './webhook/options.js'

/** The table that `db` needs, for an app that makes its tables in its own Kysely migrations. */
export const migrations: Readonly<Record<string, Migration>> = claimsMigrations

/**
 * The webhook: it answers Meta's handshake, checks each delivery's signature, drops duplicates, and hands the events
 * to `onEvent`, `handleWebhook` or `queue`.
 *
 * @example
 * await app.register(pairWhatsApp, { verifyToken, appSecret, onEvent: (event) => console.log(event.event) })
 */
const plugin: FastifyPluginAsync<PairWhatsAppOptions> = fp(pairWhatsApp, { name: '@pair/whatsapp', fastify: '5.x' })
export default plugin
