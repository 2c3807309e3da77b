import type { RedisOption } from '@pair/request'
import { readRedis, type Settings } from '@pair/request/internal'
import type { StoreErrorPolicy, StoreSettings } from './stores/create-store.js'
import type { OutageLogger } from './stores/redis-health.js'
import type { Quota } from './stores/window-store.js'

export interface QuotaOptions {
  /** The most requests that any span of `decaySeconds` admits. */
  maxAttempts?: number | undefined
  /** The length of the window. Default: 60. */
  decaySeconds?: number | undefined
  /** Limits of one name share a counter. */
  name?: string | undefined
}

export interface StoreOptions {
  /** A client of ioredis or node-redis, to share counts between processes. Default: memory. */
  redis?: RedisOption | undefined
  /** While Redis fails: count in memory (the default), allow all, or answer 503. */
  onStoreError?: StoreErrorPolicy | undefined
  /** The most keys that one limit holds in memory. Default: 1,000,000. */
  maxKeys?: number | undefined
}

export const QUOTA_OPTIONS = ['maxAttempts', 'decaySeconds', 'name'] as const
export const STORE_OPTIONS = ['redis', 'onStoreError', 'maxKeys'] as const

// A name goes into RateLimit-Policy, in quotes.
const HEADER_SAFE_NAME = /^[ !#-[\]-~]{1,100}$/
const YEAR_SECONDS = 366 * 86_400
/** A Map that is being refilled holds half of V8's 2^24 entries. */
const MOST_KEYS = 8_000_000

function readWindowMs(settings: Settings<QuotaOptions>, env?: string): number {
  return Math.round((settings.number('decaySeconds', { min: 0.001, max: YEAR_SECONDS, env }) ?? 60) * 1000)
}

/** For a route or a limiter, which the environment does not touch. */
export function readQuota(settings: Settings<QuotaOptions>): Quota {
  const maxAttempts = settings.integer('maxAttempts', { min: 1 }) ?? settings.missing('maxAttempts')
  return { maxAttempts, windowMs: readWindowMs(settings) }
}

/** A registration's own limit; `undefined` when it is switched off. */
export function readScopeQuota(
  settings: Settings<QuotaOptions & { enabled?: boolean | undefined }>,
): Quota | undefined {
  const ownAttempts = settings.integer('maxAttempts', { min: 1 })
  const quota = {
    maxAttempts: settings.integer('maxAttempts', { min: 1, env: 'PAIR_API_RATE_LIMIT_MAX_ATTEMPTS' }) ?? 60,
    windowMs: readWindowMs(settings, 'PAIR_API_RATE_LIMIT_DECAY_SECONDS'),
  }
  const byDefault = settings.boolean('enabled', { env: 'PAIR_API_RATE_LIMIT_ENABLED' })
  const enabled = ownAttempts === undefined ? byDefault : settings.boolean('enabled')
  return enabled === false ? undefined : quota
}

export function readName(settings: Settings<QuotaOptions>): string | undefined {
  return settings.read('name', 'up to 100 ASCII characters without quotes or backslashes', (value) =>
    typeof value === 'string' && HEADER_SAFE_NAME.test(value) ? value : undefined,
  )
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
export function unnamedCounterId(place: string, { maxAttempts, windowMs }: Quota): string {
  return `${place}:${maxAttempts}/${windowMs}`
}
