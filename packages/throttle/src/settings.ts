import { InvalidOptionError } from '@pair/core/errors'
import { Settings } from '@pair/core/options'
import { readRedis } from '@pair/core/redis'
import type { LimitOptions, NumberFunction, QuotaOptions, StoreOptions, ThrottleStage } from './options.js'
import type { StoreSettings } from './stores/create-store.js'
import type { OutageLogger } from './stores/redis-health.js'
import { YEAR_MS } from './stores/store.js'

export interface Quota {
  maxAttempts: number | NumberFunction
  windowMs: number
  name: string | undefined
  /** Tells the windows of `limits` apart where they have no names of their own. */
  suffix: string
}

export const QUOTA_OPTIONS = ['maxAttempts', 'decaySeconds', 'name'] as const
export const STORE_OPTIONS = ['redis', 'onStoreError', 'maxKeys'] as const
export const LIMIT_OPTIONS = [
  ...QUOTA_OPTIONS,
  'limits',
  'key',
  'cost',
  'blockSeconds',
  'refundWhen',
  'onExceeded',
  'ipv6Subnet',
] as const
export const HOOK_OPTIONS = [
  ...LIMIT_OPTIONS,
  'skip',
  ...STORE_OPTIONS,
  'trustedProxies',
  'forwardedHeader',
  'standardHeaders',
  'env',
] as const
/** In the order in which Fastify runs them. */
export const STAGES: readonly ThrottleStage[] = ['onRequest', 'preParsing', 'preValidation', 'preHandler']
/** A Map that is being refilled holds half of V8's 2^24 entries. */
export const MOST_KEYS = 8_000_000

// A name goes into RateLimit-Policy, in quotes.
const HEADER_SAFE_NAME = /^[ !#-[\]-~]{1,100}$/
const SECONDS = { min: 0.001, max: YEAR_MS / 1000 }

function isFunction<Options extends object>(settings: Settings<Options>, name: keyof Options & string): boolean {
  return settings.read(name, 'anything', (value) => typeof value === 'function') === true
}

export function readWindowMs(settings: Settings<QuotaOptions>, env?: string): number {
  return Math.round((settings.number('decaySeconds', { ...SECONDS, env }) ?? 60) * 1000)
}

export function readBlockMs(settings: Settings<Pick<LimitOptions, 'blockSeconds'>>): number {
  return Math.round((settings.number('blockSeconds', { ...SECONDS, min: 0 }) ?? 0) * 1000)
}

export function readName(settings: Settings<QuotaOptions>): string | undefined {
  return settings.read('name', 'up to 100 ASCII characters without quotes or backslashes', (value) =>
    typeof value === 'string' && HEADER_SAFE_NAME.test(value) ? value : undefined,
  )
}

export function readCost(settings: Settings<LimitOptions>): LimitOptions['cost'] {
  return isFunction(settings, 'cost') ? settings.function('cost') : settings.integer('cost')
}

export function parseStage(value: unknown): ThrottleStage | undefined {
  return STAGES.find((stage) => typeof value === 'string' && stage.toLowerCase() === value.trim().toLowerCase())
}

export function readStage(settings: Settings<{ hook?: ThrottleStage | undefined }>): ThrottleStage | undefined {
  return settings.read('hook', `one of ${STAGES.join(', ')}`, parseStage)
}

function readMaxAttempts(settings: Settings<QuotaOptions>, env?: string): QuotaOptions['maxAttempts'] {
  if (isFunction(settings, 'maxAttempts')) return settings.function('maxAttempts')
  return settings.integer('maxAttempts', { min: 1, env })
}

function readQuota(settings: Settings<QuotaOptions>): Quota {
  const maxAttempts = readMaxAttempts(settings) ?? settings.missing('maxAttempts')
  return { maxAttempts, windowMs: readWindowMs(settings), name: readName(settings), suffix: '' }
}

/** The windows of `limits`, or the one of `maxAttempts`. The environment does not touch them. */
export function readQuotas(owner: string, settings: Settings<LimitOptions>): Quota[] {
  const entries = settings.read('limits', 'a list of one or more { maxAttempts, decaySeconds }', (value) =>
    Array.isArray(value) && value.length > 0 ? (value as QuotaOptions[]) : undefined,
  )
  if (entries === undefined) return [readQuota(settings)]
  if (settings.isGiven('maxAttempts') || settings.isGiven('decaySeconds')) {
    throw new InvalidOptionError(`${owner}: give either limits, or maxAttempts and decaySeconds`)
  }
  const quotas = entries.map((entry, index) => {
    const quota = readQuota(new Settings(`${owner}: limits[${index}]`, entry, QUOTA_OPTIONS))
    return quota.name ? quota : { ...quota, name: readName(settings), suffix: `-${quota.windowMs / 1000}s` }
  })
  if (new Set(quotas.map(({ name, suffix }) => `${name}${suffix}`)).size < quotas.length) {
    throw new InvalidOptionError(`${owner}: each of limits needs its own decaySeconds, or its own name`)
  }
  return quotas
}

/** A registration's own windows; none when its limit is switched off. */
export function readScopeQuotas(
  owner: string,
  settings: Settings<LimitOptions & { enabled?: boolean | undefined }>,
): Quota[] {
  const quotas = settings.isGiven('limits')
    ? readQuotas(owner, settings)
    : [
        {
          maxAttempts: readMaxAttempts(settings, 'PAIR_API_RATE_LIMIT_MAX_ATTEMPTS') ?? 60,
          windowMs: readWindowMs(settings, 'PAIR_API_RATE_LIMIT_DECAY_SECONDS'),
          name: readName(settings),
          suffix: '',
        },
      ]
  const byDefault = settings.boolean('enabled', { env: 'PAIR_API_RATE_LIMIT_ENABLED' })
  const hasOwnLimit = settings.isGiven('maxAttempts') || settings.isGiven('limits')
  return (hasOwnLimit ? settings.boolean('enabled') : byDefault) === false ? [] : quotas
}

export function readStoreSettings(
  settings: Settings<StoreOptions>,
  log: OutageLogger,
  outer?: StoreSettings,
): StoreSettings {
  return {
    redis: readRedis(settings) ?? outer?.redis,
    onStoreError: settings.choice('onStoreError', ['local', 'allow', 'deny']) ?? outer?.onStoreError ?? 'local',
    maxKeys: settings.integer('maxKeys', { min: 1, max: MOST_KEYS }) ?? outer?.maxKeys ?? 1_000_000,
    log,
  }
}

/** The id of a counter without a name, the same in every process. */
export function unnamedCounterId(
  place: string,
  { maxAttempts, windowMs }: Pick<Quota, 'maxAttempts' | 'windowMs'>,
): string {
  return `${place}:${typeof maxAttempts === 'number' ? maxAttempts : 'varies'}/${windowMs}`
}
