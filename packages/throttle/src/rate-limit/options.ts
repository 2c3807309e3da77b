import type { RateLimitPluginOptions } from '@fastify/rate-limit'
import type { ClientIpOptions } from '@pair/core/client-ip'
import { InvalidOptionError } from '@pair/core/errors'
import { type Env, Settings } from '@pair/core/options'
import { STAGES } from '../limit.js'
import type { StoreOptions } from '../options.js'
import { MAX_KEYS } from '../stores/open-store.js'

/** The options of `@fastify/rate-limit` but `store`, and those for proxies and outages. */
export interface PairRateLimitOptions
  extends Omit<RateLimitPluginOptions, 'store' | 'redis'>,
    Omit<StoreOptions, 'maxKeys'>,
    ClientIpOptions {
  /** Read in place of `process.env`. */
  env?: Env | undefined
}

type Check = [accepted: string, fits: (value: unknown) => boolean]

const isFunction = (value: unknown): boolean => typeof value === 'function'
const isBetween = (value: unknown, min: number, max = Number.MAX_SAFE_INTEGER): boolean =>
  typeof value === 'number' && value >= min && value <= max

const FUNCTION: Check = ['a function', isFunction]
const BOOLEAN: Check = ['true or false', (value) => typeof value === 'boolean']
const STRING: Check = ['a string', (value) => typeof value === 'string']
const OBJECT: Check = ['an object', (value) => typeof value === 'object']

// `@fastify/rate-limit` puts its default in place of a bad value, so that `max: '2'` admits 1,000.
const LIMIT_CHECKS: Record<string, Check> = {
  max: ['a number of at least 0, or a function', (value) => isFunction(value) || isBetween(value, 0)],
  timeWindow: [
    "milliseconds, a text such as '1 minute', or a function",
    (value) => isFunction(value) || typeof value === 'string' || isBetween(value, 1),
  ],
  ban: ['a number of at least -1', (value) => isBetween(value, -1)],
  cache: [`a number from 1 to ${MAX_KEYS}`, (value) => isBetween(value, 1, MAX_KEYS)],
  ipv6Subnet: ['a number from 0 to 128', (value) => isBetween(value, 0, 128)],
  hook: [`one of ${STAGES.join(', ')}`, (value) => STAGES.some((stage) => stage === value)],
  allowList: ['an array or a function', (value) => isFunction(value) || Array.isArray(value)],
  groupId: STRING,
  keyGenerator: FUNCTION,
  errorResponseBuilder: FUNCTION,
  onExceeding: FUNCTION,
  onExceeded: FUNCTION,
  onBanReach: FUNCTION,
  skipOnError: BOOLEAN,
  continueExceeding: BOOLEAN,
  exponentialBackoff: BOOLEAN,
  enableDraftSpec: BOOLEAN,
  addHeaders: OBJECT,
  addHeadersOnExceeding: OBJECT,
}
const PLUGIN_CHECKS: Record<string, Check> = { ...LIMIT_CHECKS, global: BOOLEAN, nameSpace: STRING }
const OWN_OPTIONS = ['redis', 'db', 'timeoutMs', 'onStoreError', 'trustedProxies', 'forwardedHeader', 'env']

export const OWNER = '@pair/throttle/rate-limit'

function check(owner: string, options: object, checks: Record<string, Check>, more: string[]): Settings<object> {
  const { store, ...given } = options as Record<string, unknown>
  if (store) {
    throw new InvalidOptionError(
      `${owner}: store would replace the exact window; use redis, db, or @fastify/rate-limit`,
    )
  }
  const settings = new Settings(owner, given, [...Object.keys(checks), ...more])
  for (const [name, [accepted, fits]] of Object.entries(checks)) {
    const value = given[name]
    if (value === undefined || value === null || fits(value)) continue
    const got = typeof value === 'object' ? 'an object' : typeof value === 'string' ? JSON.stringify(value) : value
    throw new InvalidOptionError(`${owner}: ${name} must be ${accepted}; got ${got}`)
  }
  return settings
}

export function checkPluginOptions(options: PairRateLimitOptions): Settings<PairRateLimitOptions> {
  return check(OWNER, options, PLUGIN_CHECKS, OWN_OPTIONS) as Settings<PairRateLimitOptions>
}

/** For `config.rateLimit`, `rateLimit()` and `createRateLimit()`. */
export function checkLimitOptions(place: string, options: unknown, plugin: PairRateLimitOptions): void {
  if (typeof options !== 'object' || options === null) return
  const owner = `${OWNER}: ${place}`
  check(owner, options, LIMIT_CHECKS, [])
  const { enableDraftSpec } = options as PairRateLimitOptions
  if (enableDraftSpec !== undefined && enableDraftSpec !== (plugin.enableDraftSpec ?? false)) {
    throw new InvalidOptionError(`${owner}: enableDraftSpec can only be set when the plugin is registered`)
  }
}
