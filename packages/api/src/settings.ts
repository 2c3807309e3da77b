import type { Logger } from '@pair/core/logging'
import { Settings } from '@pair/core/options'
import { readRedis } from '@pair/core/redis'
import type { PairCorsOptions } from '@pair/cors'
import type { ErrorFormatter, IdempotencyOptions, PairRequestOptions } from '@pair/request'
import type { PairThrottleOptions } from '@pair/throttle'
import { withPairHeaders } from './cors-defaults.js'
import type {
  Authenticate,
  CredentialReader,
  FailedAuthOptions,
  Middleware,
  PairApiOptions,
  PairWhatsAppOptions,
} from './options.js'

type Stores = Pick<PairApiOptions, 'db' | 'redis'>

export interface FailedAuthSettings {
  maxAttempts: number
  decaySeconds: number
  credential: CredentialReader | undefined
  timeoutMs: number
  store: Pick<PairThrottleOptions, 'db' | 'redis' | 'timeoutMs'>
}

/** The options of each plugin in the scope; `undefined` for one that is off. */
export interface ApiSettings {
  prefix: string
  routes: PairApiOptions['routes']
  uploadRoutes: PairApiOptions['uploadRoutes']
  lenientJson: boolean | 'empty'
  formatError: ErrorFormatter | undefined
  authenticate: Authenticate | undefined
  middleware: readonly Middleware[]
  request: PairRequestOptions
  cors: PairCorsOptions | undefined
  throttle: PairThrottleOptions
  failedAuth: FailedAuthSettings | undefined
  idempotency: IdempotencyOptions
  whatsapp: PairWhatsAppOptions | undefined
}

const OPTIONS = [
  'prefix',
  'routes',
  'uploadRoutes',
  'lenientJson',
  'formatError',
  'authenticate',
  'middleware',
  'cors',
  'throttle',
  'failedAuth',
  'idempotency',
  'whatsapp',
  'db',
  'redis',
  'trustedProxies',
  'forwardedHeader',
  'env',
] as const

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

function readFailedAuth(options: FailedAuthOptions, store: FailedAuthSettings['store']): FailedAuthSettings {
  const settings = new Settings('@pair/api failedAuth', options, [
    'maxAttempts',
    'decaySeconds',
    'credential',
    'timeoutSeconds',
  ])
  return {
    maxAttempts: settings.integer('maxAttempts', { min: 1 }) ?? 20,
    decaySeconds: settings.number('decaySeconds', { min: 0.001 }) ?? 60,
    credential: settings.function('credential'),
    timeoutMs: (settings.number('timeoutSeconds', { min: 0.001, max: 3600 }) ?? 5) * 1000,
    store,
  }
}

function parseMiddleware(value: unknown): Middleware[] | undefined {
  // A third parameter is a `next` that would never come.
  return Array.isArray(value) && value.every((step) => typeof step === 'function' && step.length < 3)
    ? value
    : undefined
}

/** The API's stores, unless the part names one of its own. */
function storesFor(part: object, shared: Stores): Stores {
  const { db, redis, memory, queue } = part as Record<string, unknown>
  return db || redis || memory || queue ? {} : shared
}

export function readApiSettings(options: PairApiOptions, log: Logger): ApiSettings {
  const settings = new Settings('@pair/api', options, OPTIONS)
  const { env } = settings
  const redis = readRedis(settings)
  const db = settings.object('db', 'a Kysely instance', ['withoutPlugins'])
  const idempotency = settings.object('idempotency') ?? {}
  const authenticate = settings.function('authenticate')

  const cors = readFeature(settings, 'cors', false)
  const throttle = readFeature(settings, 'throttle', true) ?? { enabled: false }
  const failedAuth = readFeature(settings, 'failedAuth', true)
  const whatsapp = readFeature(settings, 'whatsapp', false)
  const limitStores = { db: throttle.db, redis: throttle.redis, ...storesFor(throttle, { db, redis }) }
  const { trustedProxies = throttle.trustedProxies, forwardedHeader = throttle.forwardedHeader } = options
  if (failedAuth && settings.isGiven('failedAuth') && !authenticate) {
    log.warn({}, '@pair/api: failedAuth has no effect without authenticate')
  }

  return {
    prefix: settings.string('prefix') ?? settings.missing('prefix'),
    routes: settings.function('routes'),
    uploadRoutes: settings.function('uploadRoutes'),
    lenientJson: settings.boolean('lenientJson') ?? 'empty',
    formatError: settings.function('formatError'),
    authenticate,
    middleware: settings.read('middleware', 'a list of (request, reply) functions', parseMiddleware) ?? [],
    request: { rawBody: true, trustedProxies, forwardedHeader, env },
    cors: cors && withPairHeaders(cors),
    throttle: { trustedProxies, forwardedHeader, env, ...throttle, ...limitStores },
    failedAuth:
      failedAuth &&
      readFailedAuth(failedAuth, { ...limitStores, redis: redis ?? throttle.redis, timeoutMs: throttle.timeoutMs }),
    idempotency: { ...idempotency, ...storesFor(idempotency, { db, redis }) },
    whatsapp: whatsapp && { path: '/whatsappWebhook', env, ...whatsapp, ...storesFor(whatsapp, { db, redis }) },
  }
}
