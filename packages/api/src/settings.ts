import type { PairCorsOptions } from '@pair/cors'
import type { IdempotencyOptions, PairRequestOptions, RedisClient } from '@pair/request'
import { readRedis, Settings } from '@pair/request/internal'
import type { PairThrottleOptions } from '@pair/throttle'
import type { PairWhatsAppOptions } from '@pair/whatsapp'
import type { Authenticate, FailedAuthOptions, Middleware, PairApiOptions } from './options.js'

/** The options of each plugin in the scope; `undefined` for one that is off. */
export interface ApiSettings {
  prefix: string
  routes: PairApiOptions['routes']
  authenticate: Authenticate | undefined
  middleware: readonly Middleware[]
  request: PairRequestOptions
  cors: PairCorsOptions | undefined
  throttle: PairThrottleOptions
  failedAuth: { maxAttempts: number; decaySeconds: number; redis: RedisClient | undefined } | undefined
  idempotency: IdempotencyOptions
  whatsapp: PairWhatsAppOptions | undefined
}

const OPTIONS = [
  'prefix',
  'routes',
  'authenticate',
  'middleware',
  'cors',
  'throttle',
  'failedAuth',
  'idempotency',
  'whatsapp',
  'redis',
  'trustedProxies',
  'forwardedHeader',
  'env',
] as const

const PAIR_REQUEST_HEADERS = [
  'Content-Type',
  'Authorization',
  'X-Requested-With',
  'Idempotency-Key',
  'X-Idempotency-Key',
  'X-Pair-Replay',
  'X-Pair-Session',
]
const PAIR_REPLY_HEADERS = [
  'X-RateLimit-Limit',
  'X-RateLimit-Remaining',
  'X-RateLimit-Reset',
  'Retry-After',
  'RateLimit',
  'RateLimit-Policy',
  'Idempotent-Replayed',
]
const WEBHOOK_SECRETS = ['WHATSAPP_CLOUD_WEBHOOK_VERIFY_TOKEN', 'WHATSAPP_CLOUD_APP_SECRET']

type Feature = 'cors' | 'throttle' | 'failedAuth' | 'whatsapp'

/** A feature's options, `{}` for `true`, or `undefined` when it is off. */
function readFeature<Name extends Feature>(
  settings: Settings<PairApiOptions>,
  name: Name,
  onByDefault: boolean,
): Partial<Extract<PairApiOptions[Name], object>> | undefined {
  const given = settings.read(name, 'an object of options, true or false', (value) => {
    if (typeof value !== 'object') return settings.boolean(name)
    return Array.isArray(value) ? undefined : (value as Extract<PairApiOptions[Name], object>)
  })
  if (typeof given === 'object') return given
  return (given ?? onByDefault) ? {} : undefined
}

function readFailedAuth(options: FailedAuthOptions, redis: RedisClient | undefined): ApiSettings['failedAuth'] {
  const settings = new Settings('@pair/api failedAuth', options, ['maxAttempts', 'decaySeconds'])
  return {
    maxAttempts: settings.integer('maxAttempts', { min: 1 }) ?? 20,
    decaySeconds: settings.number('decaySeconds', { min: 0.001 }) ?? 60,
    redis,
  }
}

function parseMiddleware(value: unknown): Middleware[] | undefined {
  // A third parameter is a `next` that would never come.
  return Array.isArray(value) && value.every((step) => typeof step === 'function' && step.length < 3)
    ? value
    : undefined
}

export function readApiSettings(options: PairApiOptions): ApiSettings {
  const settings = new Settings('@pair/api', options, OPTIONS)
  const { env } = settings
  const redis = readRedis(settings)
  const hasWebhookSecret = WEBHOOK_SECRETS.some((name) => settings.hasVariable(name))

  const cors = readFeature(settings, 'cors', false)
  const throttle = readFeature(settings, 'throttle', true) ?? { enabled: false }
  const failedAuth = readFeature(settings, 'failedAuth', true)
  const whatsapp = readFeature(settings, 'whatsapp', hasWebhookSecret)
  const { trustedProxies = throttle.trustedProxies, forwardedHeader = throttle.forwardedHeader } = options

  return {
    prefix: settings.string('prefix') ?? settings.missing('prefix'),
    routes: settings.function('routes'),
    authenticate: settings.function('authenticate'),
    middleware: settings.read('middleware', 'a list of (request, reply) functions', parseMiddleware) ?? [],
    request: { rawBody: true, lenientJson: true, trustedProxies, forwardedHeader, env },
    cors: cors && {
      ...cors,
      allowedHeaders: cors.allowedHeaders ?? PAIR_REQUEST_HEADERS,
      exposedHeaders: cors.exposedHeaders ?? PAIR_REPLY_HEADERS,
    },
    throttle: { redis, trustedProxies, forwardedHeader, env, ...throttle },
    failedAuth: failedAuth && readFailedAuth(failedAuth, redis ?? throttle.redis),
    idempotency: { redis, ...settings.object('idempotency') },
    whatsapp: whatsapp && { path: '/whatsappWebhook', redis, env, ...whatsapp },
  }
}
