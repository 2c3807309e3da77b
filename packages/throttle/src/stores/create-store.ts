import { ApiError, type RedisClient } from '@pair/request'
import { MemoryStore } from './memory-store.js'
import { type OutageLogger, RedisHealth } from './redis-health.js'
import { createRedisStore } from './redis-store.js'
import type { Quota, Usage, WindowStore } from './window-store.js'

export type StoreErrorPolicy = 'local' | 'allow' | 'deny'

export interface StoreSettings {
  redis: RedisClient | undefined
  onStoreError: StoreErrorPolicy
  maxKeys: number
  log: OutageLogger
}

/** Leaves room for timer slack within the 100 ms that a request may wait. */
const REDIS_TIMEOUT_MS = 90

function deny(): never {
  throw new ApiError('SERVICE_UNAVAILABLE', {}, { headers: { 'retry-after': '1' } })
}

const UNUSED: Usage = { count: 0, resetMs: 0 }

const STAND_INS: Record<'allow' | 'deny', WindowStore> = {
  allow: { hit: () => UNUSED, peek: () => UNUSED, clear: () => {} },
  deny: { hit: deny, peek: deny, clear: deny },
}

/** Memory; or Redis, with what `onStoreError` names standing in during an outage. */
export function createStore(
  counterId: string,
  quota: Quota,
  { redis, onStoreError, maxKeys, log }: StoreSettings,
): WindowStore {
  if (!redis) return new MemoryStore(quota, maxKeys)

  const shared = createRedisStore(redis, counterId, quota, REDIS_TIMEOUT_MS)
  const standIn = onStoreError === 'local' ? new MemoryStore(quota, maxKeys) : STAND_INS[onStoreError]
  const health = RedisHealth.of(redis)

  async function ask<T>(action: (store: WindowStore) => T | Promise<T>): Promise<T> {
    if (health.isUp(log)) {
      try {
        const result = await action(shared)
        health.succeeded(log)
        return result
      } catch (error) {
        health.failed(error, log)
      }
    }
    return action(standIn)
  }

  return {
    hit: (key) => ask((store) => store.hit(key)),
    peek: (key) => ask((store) => store.peek(key)),
    clear(key) {
      if (standIn instanceof MemoryStore) standIn.clear(key)
      return ask((store) => store.clear(key))
    },
  }
}
