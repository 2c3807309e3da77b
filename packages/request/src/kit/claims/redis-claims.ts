import { createHash, randomUUID } from 'node:crypto'
import { describeRedisError, isDisconnected, type RedisClient, withDeadline } from '../redis/client.js'
import type { Claim, ClaimOutcome, ClaimStore } from './claim-store.js'

export interface RedisClaimOptions {
  redis: RedisClient
  /** Keys are `pair:<namespace>:<SHA-256 of the key>`. */
  namespace: string
  ttlSeconds: number
  /** How long the claim of a crashed process blocks others. A live process renews it. */
  leaseSeconds?: number
}

const TIMEOUT_MS = 1000

// A stored value is `running:<fingerprint>:<owner>` or `done:<fingerprint>:<result>`.
// ioredis resends a command after a reconnection, so a claim may meet its own value.
const CLAIM = `
local value = redis.call('GET', KEYS[1])
if value and value ~= ARGV[1] then return value end
redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2])
return false`

// Renews, completes or releases. A key that Redis has lost is written again; another owner's is left alone.
const UPDATE = `
local value = redis.call('GET', KEYS[1])
if value and value ~= ARGV[1] then return 0 end
if ARGV[2] == '' then return redis.call('DEL', KEYS[1]) end
redis.call('SET', KEYS[1], ARGV[2], 'PX', ARGV[3])
return 1`

function parseStored(value: string): ClaimOutcome {
  const [state, fingerprint = ''] = value.split(':', 2)
  if (state !== 'done') return { state: 'running', fingerprint }
  return { state, fingerprint, result: value.slice(state.length + fingerprint.length + 2) }
}

export function createRedisClaims({ redis, namespace, ttlSeconds, leaseSeconds = 30 }: RedisClaimOptions): ClaimStore {
  const leaseMs = Math.ceil(leaseSeconds * 1000)
  const ttlMs = Math.ceil(ttlSeconds * 1000)
  const timers = new Set<NodeJS.Timeout>()
  let closed = false

  /** Renews the claim until it is settled, then repeats the settlement until Redis has it. */
  function hold(key: string, running: string, fingerprint: string): Claim {
    const giveUpAt = Date.now() + ttlMs
    let wanted = { value: running, ms: leaseMs }
    let unanswered = 0
    const timer = setInterval(() => {
      if (Date.now() > giveUpAt) stop()
      else if (unanswered === 0 && !isDisconnected(redis)) void write()
    }, leaseMs / 3).unref()
    timers.add(timer)
    if (closed) stop()

    function stop(): void {
      clearInterval(timer)
      timers.delete(timer)
    }
    async function write(): Promise<void> {
      const { value, ms } = wanted
      unanswered++
      try {
        await redis.eval(UPDATE, 1, key, running, value, ms)
        if (value !== running) stop()
      } catch {
        // The timer tries again.
      } finally {
        unanswered--
      }
    }
    async function settle(value: string): Promise<void> {
      if (wanted.value !== running) return
      wanted = { value, ms: ttlMs }
      const written = write()
      if (!isDisconnected(redis)) await withDeadline(written, TIMEOUT_MS).catch(() => {})
    }
    return {
      state: 'claimed',
      complete: (result = '') => settle(`done:${fingerprint}:${result}`),
      release: () => settle(''),
    }
  }

  return {
    async claim(name, fingerprint = ''): Promise<ClaimOutcome> {
      if (isDisconnected(redis)) throw new Error('Redis is not connected')
      const key = `pair:${namespace}:${createHash('sha256').update(name).digest('base64url')}`
      const running = `running:${fingerprint}:${randomUUID()}`
      try {
        const stored = await withDeadline(redis.eval(CLAIM, 1, key, running, leaseMs), TIMEOUT_MS)
        return typeof stored === 'string' ? parseStored(stored) : hold(key, running, fingerprint)
      } catch (error) {
        // The claim may still arrive; this follows it down the same connection.
        redis.eval(UPDATE, 1, key, running, '', 0).catch(() => {})
        throw new Error(describeRedisError(error))
      }
    },
    close(): void {
      closed = true
      for (const timer of timers) clearInterval(timer)
      timers.clear()
    },
  }
}
