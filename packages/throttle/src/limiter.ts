import { Settings } from '@pair/core/options'
import { customKey } from './keys.js'
import { checkWholeNumber } from './limit.js'
import type { QuotaOptions, StoreOptions } from './options.js'
import {
  QUOTA_OPTIONS,
  readBlockMs,
  readName,
  readStoreSettings,
  readWindowMs,
  STORE_OPTIONS,
  unnamedCounterId,
} from './settings.js'
import { type LimitStatus, publicStatus } from './status.js'
import { createStore } from './stores/create-store.js'
import type { OutageLogger } from './stores/redis-health.js'
import type { Charge } from './stores/store.js'

export interface LimiterOptions extends QuotaOptions, StoreOptions {
  /** The most attempts that any span of `decaySeconds` admits. */
  maxAttempts: number
  /** A key that goes over the limit is refused for this long, even if the window has room sooner. */
  blockSeconds?: number | undefined
  /** Where a Redis outage is reported, such as `app.log`. Default: a process warning. */
  logger?: OutageLogger | undefined
}

export interface AttemptOptions {
  /** How many attempts this one counts as. All of it is taken, or none. Default: 1. */
  cost?: number | undefined
}

export interface Limiter {
  /** Counts one attempt, unless it is refused. */
  attempt(key: string | number, options: AttemptOptions | undefined): Promise<LimitStatus>
  attempt(key: string | number): Promise<LimitStatus>
  /** Whether an attempt would be allowed. Counts nothing. */
  peek(key: string | number, options: AttemptOptions | undefined): Promise<LimitStatus>
  peek(key: string | number): Promise<LimitStatus>
  /** Forgets the key's attempts, and ends its block. */
  clear(key: string | number): Promise<void>
}

const OWNER = '@pair/throttle createLimiter'
const OPTIONS = [...QUOTA_OPTIONS, 'blockSeconds', ...STORE_OPTIONS, 'logger'] as const
const PROCESS_WARNINGS: OutageLogger = { warn: (message) => process.emitWarning(message), info: () => {} }

type MoreArguments = [options?: AttemptOptions | undefined, array?: unknown]

function costOf([options, array]: MoreArguments): number {
  // `keys.map(limiter.attempt)` passes an index and the array.
  if (options === undefined || Array.isArray(array)) return 1
  new Settings(OWNER, options, ['cost'])
  return options.cost === undefined ? 1 : checkWholeNumber('cost', options.cost)
}

/**
 * A sliding-window limit on keys of the app's own, such as failed sign-ins.
 *
 * @example
 * const exports = createLimiter({ maxAttempts: 1000, decaySeconds: 3600, name: 'exported-rows' })
 * const { allowed, retryAfter } = await exports.attempt(userId, { cost: rows.length })
 */
export function createLimiter(options: LimiterOptions): Limiter {
  const settings = new Settings(OWNER, options, OPTIONS)
  const limit = settings.integer('maxAttempts', { min: 1 }) ?? settings.missing('maxAttempts')
  const windowMs = readWindowMs(settings)
  const blockMs = readBlockMs(settings)
  const name = readName(settings)
  const logger = settings.object('logger', 'a logger', ['warn', 'info'])
  settings.warnOfFastifyOptions(
    "use name, or the Redis client's keyPrefix, to keep counts apart",
    logger && { warn: (_fields, message) => logger.warn(message) },
  )
  const label = name === undefined ? unnamedCounterId('limiter', { maxAttempts: limit, windowMs }) : `limiter:${name}`
  const store = createStore(label, readStoreSettings(settings, logger ?? PROCESS_WARNINGS))

  function chargeOf(key: string | number, more: MoreArguments): Charge {
    return { store, label, key: customKey(key), limit, cost: costOf(more), windowMs, blockMs, blockGrowth: 0 }
  }

  return {
    attempt: async (key: string | number, ...more: MoreArguments) =>
      publicStatus(await store.attempt(chargeOf(key, more))),
    peek: async (key: string | number, ...more: MoreArguments) => publicStatus(await store.peek(chargeOf(key, more))),
    clear: async (key) => store.clear(customKey(key)),
  }
}
