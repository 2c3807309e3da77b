import { Settings } from '@pair/request/internal'
import { createCounter, type LimitStatus } from './counter.js'
import { customKey } from './keys.js'
import {
  QUOTA_OPTIONS,
  type QuotaOptions,
  readName,
  readQuota,
  readStoreSettings,
  STORE_OPTIONS,
  type StoreOptions,
  unnamedCounterId,
} from './settings.js'
import { createStore } from './stores/create-store.js'
import type { OutageLogger } from './stores/redis-health.js'

export interface LimiterOptions extends QuotaOptions, StoreOptions {
  maxAttempts: number
  /** Where a Redis outage is reported, such as `app.log`. Default: a process warning. */
  logger?: OutageLogger | undefined
}

export interface Limiter {
  /** Counts one attempt, unless it is refused. */
  attempt(key: string | number): Promise<LimitStatus>
  /** Whether an attempt would be allowed. Counts nothing. */
  peek(key: string | number): Promise<LimitStatus>
  clear(key: string | number): Promise<void>
}

const PROCESS_WARNINGS: OutageLogger = { warn: (message) => process.emitWarning(message), info: () => {} }

/** A sliding-window limit on keys of the app's own, such as failed sign-ins. */
export function createLimiter(options: LimiterOptions): Limiter {
  const settings = new Settings('@pair/throttle createLimiter', options, [...QUOTA_OPTIONS, ...STORE_OPTIONS, 'logger'])
  const quota = readQuota(settings)
  const name = readName(settings)
  const log = settings.object('logger', 'a logger', ['warn', 'info']) ?? PROCESS_WARNINGS
  const id = name === undefined ? unnamedCounterId('limiter', quota) : `limiter:${name}`
  const store = createStore(id, quota, readStoreSettings(settings, log))
  const counter = createCounter(id, quota, store)

  async function ask(question: 'attempt' | 'peek', key: string | number): Promise<LimitStatus> {
    const { allowed, limit, remaining, retryAfter, resetAt } = await counter[question](customKey(key))
    return { allowed, limit, remaining, retryAfter, resetAt }
  }

  return {
    attempt: (key) => ask('attempt', key),
    peek: (key) => ask('peek', key),
    clear: async (key) => store.clear(customKey(key)),
  }
}
