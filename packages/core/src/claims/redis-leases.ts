import { StoreUnavailableError } from '../errors/coded-errors.js'
import { isDisconnected, type RedisClient } from '../redis.js'
import { withDeadline } from '../retries.js'
import type { Taken } from './claim-store.js'
import type { Lease, LeaseStore, LeaseTimes } from './leases.js'

// A stored value is `running:<fingerprint>:<owner>` or `done:<fingerprint>:<result>`.
// ioredis resends a command after a reconnection, so a claim may meet its own value.
const ACQUIRE = `
local value = redis.call('GET', KEYS[1])
if value and value ~= ARGV[1] then return value end
redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2])
return false`

const READ = "return redis.call('GET', KEYS[1])"
const READ_TIMEOUT_MS = 250

// Renews, completes or releases. A full Redis refuses SET but not PEXPIRE, so the claim outlasts that.
const UPDATE = `
local value = redis.call('GET', KEYS[1])
if value and value ~= ARGV[1] then return value == ARGV[2] and 1 or 0 end
if ARGV[2] == '' then return redis.call('DEL', KEYS[1]) end
local written = redis.pcall('SET', KEYS[1], ARGV[2], 'PX', ARGV[3])
if not written.err then return 1 end
redis.call('PEXPIRE', KEYS[1], ARGV[3])
return written`

function parseStored(value: string): Taken {
  const [state, fingerprint = ''] = value.split(':', 2)
  if (state !== 'done') return { state: 'running', fingerprint }
  return { state, fingerprint, result: value.slice(state.length + fingerprint.length + 2) }
}

function keyOf(namespace: string, hash: string): string {
  return `pair:${namespace}:${hash}`
}

function runningValue({ fingerprint, owner }: Lease): string {
  return `running:${fingerprint}:${owner}`
}

export function redisLeases(redis: RedisClient, namespace: string, { leaseMs, ttlMs }: LeaseTimes): LeaseStore {
  async function run(script: string, lease: Lease, ...values: (string | number)[]): Promise<unknown> {
    if (isDisconnected(redis)) throw new StoreUnavailableError('Redis is not connected')
    return redis.eval(script, 1, lease.id, runningValue(lease), ...values)
  }

  return {
    kind: 'redis',
    subject: 'Redis',
    timeoutMs: 1000,
    idOf: (hash) => keyOf(namespace, hash),
    async acquire(lease) {
      const stored = await run(ACQUIRE, lease, leaseMs)
      // A client may be set to give bytes.
      return stored ? parseStored(String(stored)) : undefined
    },
    async write(lease, result) {
      const values =
        result === undefined ? [runningValue(lease), leaseMs] : [`done:${lease.fingerprint}:${result}`, ttlMs]
      return Number(await run(UPDATE, lease, ...values)) === 1
    },
    async release(lease) {
      await run(UPDATE, lease, '', 0)
    },
  }
}

/**
 * For an app that has added a database to its Redis: a key that is new to `store` is looked up in Redis, so that work
 * which was done before the move does not run again. If Redis is away, the database alone decides.
 */
export function withKeysFromRedis(store: LeaseStore, redis: RedisClient, namespace: string): LeaseStore {
  async function read({ hash }: Lease): Promise<unknown> {
    if (isDisconnected(redis)) return null
    return withDeadline(redis.eval(READ, 1, keyOf(namespace, hash)), READ_TIMEOUT_MS, 'Redis').catch(() => null)
  }
  return {
    ...store,
    async acquire(lease, signal) {
      const taken = await store.acquire(lease, signal)
      const stored = taken ? null : await read(lease)
      if (!stored) return taken
      await store.release(lease)
      return parseStored(String(stored))
    },
  }
}
