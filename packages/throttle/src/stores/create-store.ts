import type { RedisConnection } from '@pair/core/redis'
import { MemoryStore } from './memory-store.js'
import { createStandIn, type StoreErrorPolicy } from './outage-policies.js'
import type { OutageLogger } from './redis-health.js'
import { RedisStore } from './redis-store.js'
import type { Store } from './store.js'

export interface StoreSettings {
  redis: RedisConnection | undefined
  onStoreError: StoreErrorPolicy
  maxKeys: number
  log: OutageLogger
}

/** `counterId` names the counts in Redis, so every process must arrive at the same one. */
export function createStore(counterId: string, { redis, onStoreError, maxKeys, log }: StoreSettings): Store {
  return redis ? new RedisStore(redis, counterId, createStandIn(onStoreError, maxKeys), log) : new MemoryStore(maxKeys)
}
