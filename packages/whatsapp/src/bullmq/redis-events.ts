import { type RedisConnection, redisFailedList } from '@pair/core/jobs'
import { CLAIMS_NAMESPACE, REDELIVERY_SECONDS } from '../webhook/event-key.js'
import type { EventStore } from './event-store.js'
import { DEFAULT_NAME } from './jobs.js'

// An event's name in `waiting`, the sorted set that has the time of each.
const NAME_OF = 'local function nameOf(text) return string.sub(redis.sha1hex(text), 1, 20) end'

// ARGV: the prefix, the time now, and four values for each entry. An event's marker is the key and value that the
// webhook writes without a queue, so an app can move between the two. `alias` joins a customer's two ids.
const APPEND = `${NAME_OF}
local events, alias, ttl = ARGV[1] .. 'events:', ARGV[1] .. 'alias:', ${REDELIVERY_SECONDS}
local function conversationOf(id, other)
  local known = redis.call('GET', alias .. id)
  if known then redis.call('EXPIRE', alias .. id, ttl) end
  if other == '' then return known or id end
  known = known or redis.call('GET', alias .. other) or (redis.call('EXISTS', events .. other) == 1 and other) or id
  if known ~= id then redis.call('SET', alias .. id, known, 'EX', ttl) end
  if known ~= other then redis.call('SET', alias .. other, known, 'EX', ttl) end
  return known
end
local conversations = {}
for i = 3, #ARGV, 4 do
  local marker, conversation, text = ARGV[i], conversationOf(ARGV[i + 1], ARGV[i + 2]), ARGV[i + 3]
  if marker == '' or string.sub(redis.call('GET', marker) or '', 1, 5) ~= 'done:' then
    redis.call('RPUSH', events .. conversation, text)
    redis.call('ZADD', ARGV[1] .. 'waiting', ARGV[2], nameOf(text))
    if marker ~= '' then redis.call('SET', marker, 'done::', 'EX', ttl) end
  end
  conversations[#conversations + 1] = redis.call('EXISTS', events .. conversation) == 1 and conversation or ''
end
return conversations`

// A full Redis lets a script go on once it has written, and LPOP is never refused.
const REMOVE_FIRST = `${NAME_OF}
if redis.call('LINDEX', KEYS[1], 0) == ARGV[1] then
  redis.call('LPOP', KEYS[1])
  redis.call('ZREM', KEYS[2], nameOf(ARGV[1]))
  if ARGV[2] then redis.call('XADD', KEYS[3], '*', unpack(ARGV, 2)) end
end
return redis.call('LLEN', KEYS[1])`

/** A list for each conversation, and a stream of the events that failed. */
export function redisEvents(connection: RedisConnection): EventStore {
  const { client, name, keyPrefix } = connection
  const prefix = `${keyPrefix}pair:whatsapp:queue:v1:${name}:`
  const markerPrefix = `${keyPrefix}pair:${CLAIMS_NAMESPACE}:${name === DEFAULT_NAME ? '' : `${name}:`}`
  const [waitingKey, failedKey] = [`${prefix}waiting`, `${prefix}failed`]
  const listOf = (conversation: string): string => `${prefix}events:${conversation}`

  return {
    failed: redisFailedList(connection, failedKey),
    async append(entries) {
      const values = entries.flatMap(({ key, conversationIds: [id = '', other = ''], text }) => [
        key === null ? '' : markerPrefix + key,
        id,
        other,
        text,
      ])
      const conversations = (await client.call('EVAL', [APPEND, 0, prefix, Date.now(), ...values])) as string[]
      return conversations.map((conversation) => conversation || null)
    },
    first: (conversation) => client.lindex(listOf(conversation), 0),
    async removeFirst(conversation, text, failure = []) {
      return (await client.eval(REMOVE_FIRST, 3, listOf(conversation), waitingKey, failedKey, text, ...failure)) !== 0
    },
    async countWaiting() {
      const [waiting, oldest] = await Promise.all([
        client.zcard(waitingKey),
        client.zrange(waitingKey, '0', '0', 'WITHSCORES'),
      ])
      const since = Number(oldest.flat()[1] ?? Infinity)
      return { waiting, oldestWaitingSeconds: Math.max(0, Date.now() - since) / 1000 }
    },
  }
}
