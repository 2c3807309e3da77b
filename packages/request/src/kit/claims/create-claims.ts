import type { RedisClient } from '../redis/client.js'
import type { ClaimStore } from './claim-store.js'
import { createMemoryClaims, type MemoryClaimOptions } from './memory-claims.js'
import { createRedisClaims, type RedisClaimOptions } from './redis-claims.js'

type ClaimOptions = MemoryClaimOptions & Omit<RedisClaimOptions, 'redis'> & { redis?: RedisClient | undefined }

/** Claims across processes with `redis`; else in bounded memory. */
export function createClaims({ redis, ...options }: ClaimOptions): ClaimStore {
  return redis ? createRedisClaims({ redis, ...options }) : createMemoryClaims(options)
}
