import type { Env, KyselyInstance, Settings } from '@pair/core/options'
import type { RedisOption } from '@pair/core/redis'
import type { FastifyContextConfig, FastifyRequest } from 'fastify'
import type { WebhookPayload, WhatsAppEvent } from '../events/event-types.js'

export type EventHandler = (event: WhatsAppEvent, request: FastifyRequest) => unknown
export type WebhookHandler = (events: WhatsAppEvent[], payload: WebhookPayload, request: FastifyRequest) => unknown

/** What the webhook needs of a queue. `createWhatsAppQueue` from `@pair/whatsapp/bullmq` makes one. */
export interface EventQueue {
  /** Resolves once the events are stored. It drops those that it has had before. */
  add(events: readonly WhatsAppEvent[]): Promise<void>
}

/** Fits Kysely's own, without needing Kysely's types. */
export interface Migration {
  up(db: KyselyInstance): Promise<void>
  down(db: KyselyInstance): Promise<void>
}

export interface PairWhatsAppOptions {
  /** What you typed in Meta's dashboard. Default: `WHATSAPP_CLOUD_WEBHOOK_VERIFY_TOKEN`. */
  verifyToken?: string | undefined
  /** The Meta app's secret, or several while you rotate it. Default: `WHATSAPP_CLOUD_APP_SECRET`. */
  appSecret?: string | readonly string[] | undefined
  /** Default: `/api/whatsappWebhook`. */
  path?: string | undefined
  /** Gets a conversation's events one at a time, in order. If it throws, Meta delivers that event again. */
  onEvent?: EventHandler | undefined
  /** In place of `onEvent`: gets a batch's new events at once. What it returns is the reply. */
  handleWebhook?: WebhookHandler | undefined
  /** In place of a handler: the webhook answers as soon as this queue has the events, and workers handle them. */
  queue?: EventQueue | undefined
  /** A Kysely instance, to recognise duplicates across processes and restarts. Its table is made at boot. */
  db?: KyselyInstance | undefined
  /** A client of ioredis or node-redis, in place of `db`. Beside `db`, it is only read, for what it had recorded. */
  redis?: RedisOption | undefined
  /** With `db` or `redis`: how long an event stays blocked after the process that was handling it died. Default: 30. */
  leaseSeconds?: number | undefined
  /** With neither: how many handled events are remembered. Default: 100,000. */
  maxRememberedEvents?: number | undefined
  /** Merged into the routes' `config`, for the host's hooks. */
  routeConfig?: (FastifyContextConfig & object) | Record<string, unknown> | undefined
  /** Read in place of `process.env`. */
  env?: Env | undefined
}

export const OPTIONS = [
  'verifyToken',
  'appSecret',
  'path',
  'onEvent',
  'handleWebhook',
  'queue',
  'db',
  'redis',
  'leaseSeconds',
  'maxRememberedEvents',
  'routeConfig',
  'env',
] as const

export function readVerifyToken(settings: Settings<Pick<PairWhatsAppOptions, 'verifyToken'>>): string {
  const source = { env: 'WHATSAPP_CLOUD_WEBHOOK_VERIFY_TOKEN', secret: true, credential: true }
  return settings.string('verifyToken', source) ?? settings.missing('verifyToken', source)
}

export function readAppSecrets(settings: Settings<Pick<PairWhatsAppOptions, 'appSecret'>>): [string, ...string[]] {
  const source = { env: 'WHATSAPP_CLOUD_APP_SECRET', secret: true, credential: true }
  const [first, ...others] = settings.list('appSecret', 'strings, or one string', (secret) => secret, source) ?? []
  return [first ?? settings.missing('appSecret', source), ...others]
}

export function readPath(
  settings: Settings<Pick<PairWhatsAppOptions, 'path'>>,
  fallback = '/api/whatsappWebhook',
): string {
  const parse = (value: unknown): string | undefined =>
    typeof value === 'string' && /^\/[^\s?#]*$/.test(value) ? value : undefined
  return settings.read('path', 'a path that starts with / and has no query', parse) ?? fallback
}
