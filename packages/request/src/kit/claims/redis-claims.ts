import { createHash, randomUUID } from 'node:crypto'
import { describeRedisError, isDisconnected, type RedisClient, withDeadline } from '../redis/client.js'
import type { ClaimOutcome, ClaimStore } from './claim-store.js'
import { type ClaimLog, HeldClaim, TIMEOUT_MS, UPDATE } from './held-claim.js'

export interface RedisClaimOptions {
  redis: RedisClient
  /** Keys are `pair:<namespace>:<SHA-256 of the key>`. */
  namespace: string
  ttlSeconds: number
  /** How long the claim of a crashed process blocks others. A live process renews it. */
  leaseSeconds?: number
  /** Told once of each claim that cannot be renewed or recorded. */
  log?: ClaimLog
}

// A stored value is `running:<fingerprint>:<owner>` or `done:<fingerprint>:<result>`.
// ioredis resends a command after a reconnection, so a claim may meet its own value.
const CLAIM = `
local value = redis.call('GET', KEYS[1])
if value and value ~= ARGV[1] then return value end
redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2])
return false`

function parseStored(value: string): ClaimOutcome {
  const [state, fingerprint = ''] = value.split(':', 2)
  if (state !== 'done') return { state: 'running', fingerprint }
  return { state, fingerprint, result: value.slice(state.length + fingerprint.length + 2) }
}

export function createRedisClaims({
  redis,
  namespace,
  ttlSeconds,
  leaseSeconds = 30,
  log,
}: RedisClaimOptions): ClaimStore {
  const options = { redis, log, leaseMs: Math.ceil(leaseSeconds * 1000), ttlMs: Math.ceil(ttlSeconds * 1000) }
  // Asked before Redis, which may have lost a key or not yet have its result.
  const held = new Map<string, HeldClaim>()
  let closed = false

  function hold(key: string, running: string): HeldClaim {
    const claim = new HeldClaim(options, key, running, () => held.get(key) === claim && held.delete(key))
    held.set(key, claim)
    if (closed) claim.end()
    return claim
  }

  return {
    async claim(name, fingerprint = ''): Promise<ClaimOutcome> {
      if (isDisconnected(redis)) throw new Error('Redis is not connected')
      const key = `pair:${namespace}:${createHash('sha256').update(name).digest('base64url')}`
      const known = held.get(key)?.value
      if (known) return parseStored(known)

      const running = `running:${fingerprint}:${randomUUID()}`
      try {
        const stored = await withDeadline(redis.eval(CLAIM, 1, key, running, options.leaseMs), TIMEOUT_MS)
        // A client may be set to give bytes.
        return stored ? parseStored(String(stored)) : hold(key, running).asClaim(fingerprint)
      } catch (error) {
        // The claim may still arrive; this follows it down the same connection.
        redis.eval(UPDATE, 1, key, running, '', 0).catch(() => {})
        throw new Error(describeRedisError(error))
      }
    },
    close(): void {
      closed = true
      for (const claim of held.values()) claim.end()
    },
  }
}
