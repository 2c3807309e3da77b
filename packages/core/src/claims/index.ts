import type { Logger } from '../logging.js'
import type { RedisClient } from '../redis.js'
import type { Database } from '../sql/database.js'
import type { ClaimStore } from './claim-store.js'
import { createLeasedClaims } from './leased-claims.js'
import { createMemoryClaims, type MemoryClaimOptions } from './memory-claims.js'
import { redisLeases, withKeysFromRedis } from './redis-leases.js'
import { sqlLeases } from './sql-leases.js'

export type { Claim, ClaimOutcome, ClaimStore, TransactionalClaim } from './claim-store.js'
export { type KeyedReply, type KeyedWork, keyedWorkOf, setKeyedWork } from './keyed-work.js'
export { claimsMigrations } from './sql-leases.js'

export interface ClaimOptions extends MemoryClaimOptions {
  database?: Database | undefined
  redis?: RedisClient | undefined
  /** Keeps one user's keys apart from another's, such as `idempotency`. It is part of the stored key. */
  namespace: string
  /** How long the claim of a crashed process blocks others. A live process renews it. Default: 30. */
  leaseSeconds?: number | undefined
  /** Told once of each claim that cannot be renewed or recorded. */
  log: Logger
}

/** Claims across processes in `database`, or else in `redis`. With neither, they are in bounded memory. */
export function createClaims({ database, redis, namespace, log, ...options }: ClaimOptions): ClaimStore {
  const times = { leaseMs: Math.ceil((options.leaseSeconds ?? 30) * 1000), ttlMs: Math.ceil(options.ttlSeconds * 1000) }
  const sql = database && sqlLeases(database, namespace, times, log)
  const leases =
    sql && redis ? withKeysFromRedis(sql, redis, namespace) : (sql ?? (redis && redisLeases(redis, namespace, times)))
  return leases ? createLeasedClaims(leases, { ...times, namespace, log }) : createMemoryClaims(namespace, options)
}
