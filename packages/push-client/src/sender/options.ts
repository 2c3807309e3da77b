import type { Env, Settings } from '@pair/request/internal'
import { createMemoryStore } from '../store/memory-store.js'
import { type PushStore, STORE_METHODS } from '../store/push-store.js'
import { createEndpointGuard, parseHostRule } from '../subscription/endpoint-guard.js'
import type { CourierOptions } from './courier.js'
import { createTokenCache } from './tokens.js'
import { createTroubleLog, type PushLogger } from './trouble-log.js'
import { readVapid, type Vapid } from './vapid.js'

/** The options that the plugin shares with `createPushSender`. */
export interface DeliveryOptions {
  /** What is left out comes from `PUSH_VAPID_PUBLIC`, `PUSH_VAPID_PRIVATE` and `PUSH_VAPID_SUBJECT`. */
  vapid?: { [Name in keyof Vapid]?: string | undefined } | undefined
  /** Default: in memory. */
  store?: PushStore | undefined
  /** Push services besides the browsers' own: `host`, `*.host` or `host:port`. Or set `PUSH_ALLOWED_HOSTS`. */
  allowedHosts?: readonly string[] | string | undefined
  /** The certificates, in PEM, to trust for `allowedHosts` in place of the public ones. */
  ca?: string | undefined
  /** Requests at once to each service. Default: 100. */
  concurrency?: number | undefined
  /** The deadline of one request. Default: 10,000. */
  timeoutMs?: number | undefined
  /** Further attempts after a failure that may pass. Default: 2. */
  retries?: number | undefined
  /** Read in place of `process.env`. */
  env?: Env | undefined
}

export const DELIVERY_OPTIONS = [
  'vapid',
  'store',
  'allowedHosts',
  'ca',
  'concurrency',
  'timeoutMs',
  'retries',
  'env',
] as const satisfies (keyof DeliveryOptions)[]

export interface SenderConfig extends CourierOptions {
  publicKey: string
}

function parsePem(value: unknown): string | undefined {
  const text = String(value)
  return text.includes('-----BEGIN CERTIFICATE-----') ? text : undefined
}

export function readSenderConfig(settings: Settings<DeliveryOptions>, logger: PushLogger | undefined): SenderConfig {
  const vapid = readVapid(
    settings.object('vapid', 'an object of publicKey, privateKey and subject') ?? {},
    settings.env,
  )
  const hosts = settings.list('allowedHosts', 'host, *.host or host:port', parseHostRule, { env: 'PUSH_ALLOWED_HOSTS' })
  return {
    publicKey: vapid.publicKey,
    tokenFor: createTokenCache(vapid),
    store: settings.object('store', `a PushStore (${STORE_METHODS.join(', ')})`, STORE_METHODS) ?? createMemoryStore(),
    guard: createEndpointGuard(hosts),
    ca: settings.read('ca', 'certificates in PEM', parsePem, { secret: true }),
    concurrency: settings.integer('concurrency', { min: 1, max: 10_000 }) ?? 100,
    timeoutMs: settings.integer('timeoutMs', { min: 1, max: 600_000 }) ?? 10_000,
    retries: settings.integer('retries', { max: 10 }) ?? 2,
    warn: createTroubleLog(logger),
  }
}
