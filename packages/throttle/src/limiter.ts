import type { Logger } from '@pair/core/logging'
import { Settings } from '@pair/core/options'
import { checkWholeNumber, customKey, readBlockMs } from './limit.js'
import type { LimitStatus, QuotaOptions, StoreOptions } from './options.js'
import { openStore, prepareStore, readStoreSettings, STORE_OPTIONS } from './stores/open-store.js'
import { type Charge, meteredAttempt, statusOf, type Usage } from './stores/store.js'
import { numbersOf, readName, readWindowMs, reserveNumbers, WINDOW_OPTIONS } from './windows.js'

export interface LimiterOptions extends QuotaOptions, StoreOptions {
  /** The most attempts that any span of `decaySeconds` admits. */
  maxAttempts: number
  /** A key that goes over the limit is refused for this long, even if the window has room sooner. */
  blockSeconds?: number | undefined
  /** Where an outage of the store is reported, such as `app.log`. Default: a process warning. */
  logger?: Logger | undefined
}

export interface AttemptOptions {
  /** How many attempts this one counts as. All of it is taken, or none. Default: 1. */
  cost?: number | undefined
}

export interface Limiter {
  /** Counts one attempt, unless it is refused. */
  attempt(key: string | number, options?: AttemptOptions): Promise<LimitStatus>
  /** Whether an attempt would be allowed. Counts nothing. */
  peek(key: string | number, options?: AttemptOptions): Promise<LimitStatus>
  /** Forgets the key's attempts, and ends its block. */
  clear(key: string | number): Promise<void>
  /** Makes the table of `db` now, and rejects if it cannot be made. Otherwise the first attempt makes it. */
  ready(): Promise<void>
}

const OWNER = '@pair/throttle createLimiter'
const OPTIONS = [...WINDOW_OPTIONS, 'blockSeconds', ...STORE_OPTIONS, 'logger'] as const

function costOf(options: AttemptOptions | undefined): number {
  if (options === undefined) return 1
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
  const log = settings.logger('logger')
  settings.checkFastifyOptions("use name, or the Redis client's keyPrefix, to keep counts apart", log)
  const storeSettings = readStoreSettings(settings, log)
  const { driver } = storeSettings
  const windowId = `limiter:${name ?? numbersOf({ maxAttempts: limit, windowMs })}`
  if (driver && name === undefined) reserveNumbers(OWNER, driver, [{ id: windowId }])
  const store = openStore(storeSettings)
  const label = name ?? 'limiter'

  function chargeOf(key: string | number, options?: AttemptOptions): Charge {
    return { windowId, label, key: customKey(key), limit, cost: costOf(options), windowMs, blockMs, blockGrowth: 0 }
  }
  const onlyStatus = ([usage]: Usage[]): LimitStatus => statusOf(usage as Usage)

  return {
    attempt: async (key, options) => onlyStatus(await meteredAttempt(store, label, [chargeOf(key, options)])),
    peek: async (key, options) => onlyStatus(await store.peek([chargeOf(key, options)])),
    clear: async (key) => store.clear(chargeOf(key)),
    ready: () => prepareStore(storeSettings),
  }
}
