import { InvalidOptionError } from '@pair/core/errors'
import { type Logger, rateLimitedWarn } from '@pair/core/logging'
import type { Env, Settings } from '@pair/core/options'
import { OWNER } from '../errors.js'
import { ReceiptTokens } from '../receipts.js'
import { NO_STORE, type PushStore, STORE_METHODS } from '../store/push-store.js'
import { createEndpointGuard, parseHostRule } from '../subscription/endpoint-guard.js'
import type { TransportOptions } from './transport.js'
import { createTokenCache, readPreviousVapid, readVapid, type Vapid, type VapidKeys } from './vapid.js'

/** The options that the plugin shares with `createPushSender`. */
export interface DeliveryOptions {
  /** What is left out comes from `PUSH_VAPID_PUBLIC`, `PUSH_VAPID_PRIVATE` and `PUSH_VAPID_SUBJECT`. */
  vapid?: { [Name in keyof Vapid]?: string | undefined } | undefined
  /** Older keys, tried in turn when a service refuses the current one. `subject` defaults to the current one. */
  previousVapid?: readonly (VapidKeys & { subject?: string | undefined })[] | undefined
  /** Where subscriptions are kept. The plugin needs one, and so does every method of a sender but `send`. */
  store?: PushStore | undefined
  /** Push services besides the browsers' own: `host`, `*.host` or `host:port`. Or set `PUSH_ALLOWED_HOSTS`. */
  allowedHosts?: readonly string[] | string | undefined
  /** The certificates, in PEM, to trust for `allowedHosts` in place of the public ones. */
  ca?: string | undefined
  /** The URL of an HTTP proxy to send through, such as `http://user:password@proxy:3128`. Or set `PUSH_PROXY`. */
  proxy?: string | undefined
  /** Requests at once to each service. Default: 100. */
  concurrency?: number | undefined
  /** The deadline of one request. Default: 10,000. */
  timeoutMs?: number | undefined
  /** How many times to retry after a temporary failure (429, 5xx or no answer). Default: 2. */
  retries?: number | undefined
  /** Read in place of `process.env`. */
  env?: Env | undefined
}

export const DELIVERY_OPTIONS = [
  'vapid',
  'previousVapid',
  'store',
  'allowedHosts',
  'ca',
  'proxy',
  'concurrency',
  'timeoutMs',
  'retries',
  'env',
] as const satisfies (keyof DeliveryOptions)[]

export interface SenderConfig extends TransportOptions {
  publicKey: string
}

function parsePem(value: unknown): string | undefined {
  const text = String(value)
  return text.includes('-----BEGIN CERTIFICATE-----') ? text : undefined
}

function parseProxy(value: unknown): string | undefined {
  const url = typeof value === 'string' ? URL.parse(value) : null
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') return undefined
  try {
    // undici decodes these, and would throw at the first send.
    decodeURIComponent(`${url.username}:${url.password}`)
    return url.pathname === '/' && url.search === '' && url.hash === '' ? url.href : undefined
  } catch {
    return undefined
  }
}

function readKeys(settings: Settings<DeliveryOptions>, given: DeliveryOptions): [Vapid, ...Vapid[]] {
  if ('vapid' in given && !settings.isGiven('vapid')) {
    throw new InvalidOptionError(
      `${OWNER}: vapid is blank or undefined; give it the keys, or leave it out to use the environment's`,
    )
  }
  const current = readVapid(
    settings.object('vapid', 'an object of publicKey, privateKey and subject') ?? {},
    settings.env,
  )
  const parseList = (value: unknown): VapidKeys[] | undefined => (Array.isArray(value) ? value : undefined)
  const previous = settings.read('previousVapid', 'a list of { publicKey, privateKey }', parseList, { secret: true })
  return [current, ...readPreviousVapid(previous ?? [], current)]
}

/** `settings` reads `given`. */
export function readSenderConfig(
  settings: Settings<DeliveryOptions>,
  given: DeliveryOptions,
  logger: Logger,
): SenderConfig {
  const keys = readKeys(settings, given)
  const hosts = settings.list('allowedHosts', 'host, *.host or host:port', parseHostRule, { env: 'PUSH_ALLOWED_HOSTS' })
  return {
    publicKey: keys[0].publicKey,
    receipts: new ReceiptTokens(keys.map(({ privateKey }) => privateKey)),
    signers: keys.map(createTokenCache),
    store: settings.object('store', `a PushStore (${STORE_METHODS.join(', ')})`, STORE_METHODS) ?? NO_STORE,
    guard: createEndpointGuard(hosts),
    ca: settings.read('ca', 'certificates in PEM', parsePem, { secret: true }),
    proxy: settings.read('proxy', 'an http or https URL without a path', parseProxy, {
      env: 'PUSH_PROXY',
      secret: true,
    }),
    concurrency: settings.integer('concurrency', { min: 1, max: 10_000 }) ?? 100,
    timeoutMs: settings.integer('timeoutMs', { min: 1, max: 600_000 }) ?? 10_000,
    retries: settings.integer('retries', { max: 10 }) ?? 2,
    warn: rateLimitedWarn(logger),
  }
}
