import { hash, randomUUID } from 'node:crypto'
import type { RedisClient } from '@pair/request'
import { withDeadline } from '@pair/request/internal'
import type { Quota, Usage, WindowStore } from './window-store.js'

// A sorted set of hits, scored by Redis's own clock. Without a hit's id it only reads.
// ioredis resends a command after a reconnection, so a hit may meet itself.
const COUNT = `
local key, limit, window, id = KEYS[1], tonumber(ARGV[1]), tonumber(ARGV[2]), ARGV[3]
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
redis.call('ZREMRANGEBYSCORE', key, '-inf', now - window)
local held = redis.call('ZCARD', key)
local count = held
if id ~= '' and held < limit then
  count = held + redis.call('ZADD', key, now, id)
  redis.call('PEXPIRE', key, window)
elseif id ~= '' and not redis.call('ZSCORE', key, id) then
  count = limit + 1
end
local index = math.max(held - limit, 0)
local freed = redis.call('ZRANGE', key, index, index, 'WITHSCORES')[2]
return {count, freed and freed + window - now or 0}`

const GIVE_BACK = "return redis.call('ZREM', KEYS[1], ARGV[1])"
const CLEAR = "return redis.call('DEL', KEYS[1])"

/** Every method rejects when Redis fails or is late. */
export function createRedisStore(
  redis: RedisClient,
  counterId: string,
  { maxAttempts, windowMs }: Quota,
  timeoutMs: number,
): WindowStore {
  const redisKey = (key: string): string => `pair:throttle:${counterId}:${hash('sha256', key, 'base64url')}`
  const run = (script: string, key: string, ...args: (string | number)[]): Promise<unknown> =>
    withDeadline(redis.eval(script, 1, key, ...args), timeoutMs)

  async function count(key: string, hitId: string): Promise<Usage> {
    const [count, resetMs] = (await run(COUNT, key, maxAttempts, windowMs, hitId)) as unknown[]
    return { count: Number(count), resetMs: Number(resetMs) }
  }

  return {
    async hit(name) {
      const key = redisKey(name)
      const hitId = randomUUID()
      const giveBack = (): Promise<void> => run(GIVE_BACK, key, hitId).then(ignore, ignore)
      try {
        const usage = await count(key, hitId)
        return usage.count > maxAttempts ? usage : { ...usage, giveBack }
      } catch (error) {
        // A frozen Redis will still run the hit when it wakes; this follows it down the same connection.
        void giveBack()
        throw error
      }
    },
    peek: (name) => count(redisKey(name), ''),
    clear: (name) => run(CLEAR, redisKey(name)).then(ignore),
  }
}

function ignore(): void {}
