import type { Connection } from '@pair/core/jobs'
import type { Redis } from 'ioredis'
import { CLAIMS_NAMESPACE, REDELIVERY_SECONDS } from '../webhook/event-key.js'
import { hash } from './conversation-ids.js'
import { DEFAULT_NAME } from './jobs.js'

export interface NewEntry {
  /** An entry is dropped if one with this key has been added before. */
  key: string | null
  conversationIds: string[]
  text: string
}

export interface FailedEntry {
  id: string
  conversation: string
  text: string
  error: string
}

// ARGV: the prefix, the time to remember, and four values for each entry. An event's marker is the key and value that
// the webhook writes without a queue, so an app can move between the two. `alias` joins a customer's two ids.
const APPEND = `
local events, alias, ttl = ARGV[1] .. 'events:', ARGV[1] .. 'alias:', ARGV[2]
local function conversationOf(id, other)
  local known = redis.call('GET', alias .. id)
  if known then redis.call('EXPIRE', alias .. id, ttl) end
  if other == '' then return known or id end
  known = known or redis.call('GET', alias .. other) or (redis.call('EXISTS', events .. other) == 1 and other) or id
  if known ~= id then redis.call('SET', alias .. id, known, 'EX', ttl) end
  if known ~= other then redis.call('SET', alias .. other, known, 'EX', ttl) end
  return known
end
local waiting = {}
for i = 3, #ARGV, 4 do
  local marker, conversation = ARGV[i], conversationOf(ARGV[i + 1], ARGV[i + 2])
  if marker == '' or string.sub(redis.call('GET', marker) or '', 1, 5) ~= 'done:' then
    redis.call('RPUSH', events .. conversation, ARGV[i + 3])
    if marker ~= '' then redis.call('SET', marker, 'done::', 'EX', ttl) end
  end
  if redis.call('EXISTS', events .. conversation) == 1 then waiting[#waiting + 1] = conversation end
end
return waiting`

// A worker that has lost its lock must not remove the event after its own.
const REMOVE_FIRST = `
if redis.call('LINDEX', KEYS[1], 0) == ARGV[1] then
  if ARGV[2] then redis.call('XADD', KEYS[2], '*', 'conversation', ARGV[2], 'event', ARGV[1], 'error', ARGV[3]) end
  redis.call('LPOP', KEYS[1])
end
return redis.call('LLEN', KEYS[1])`

/**
 * The events themselves: a Redis list for each conversation, and a stream of those that were set aside. An event stays
 * in its list until it is dealt with. Who works on a list, and when, is left to BullMQ.
 */
export class EventStore {
  readonly #client: Redis
  readonly #prefix: string
  readonly #markerPrefix: string
  readonly #failed: string

  constructor({ client, name, keyPrefix }: Connection) {
    this.#client = client
    this.#prefix = `${keyPrefix}pair:whatsapp:queue:v1:${name}:`
    this.#markerPrefix = `${keyPrefix}pair:${CLAIMS_NAMESPACE}:${name === DEFAULT_NAME ? '' : `${name}:`}`
    this.#failed = `${this.#prefix}failed`
  }

  /** Atomic. Gives those of the entries' conversations that hold events, new or not. */
  async append(entries: readonly NewEntry[]): Promise<Set<string>> {
    const values = entries.flatMap(({ key, conversationIds: [id = '', other = ''], text }) => [
      key === null ? '' : this.#markerPrefix + hash(key),
      id,
      other,
      text,
    ])
    const answer = await this.#client.call('EVAL', [APPEND, 0, this.#prefix, REDELIVERY_SECONDS, ...values])
    return new Set(answer as string[])
  }

  first(conversation: string): Promise<string | null> {
    return this.#client.lindex(this.#listOf(conversation), 0)
  }

  /** Removes `text` if it is still first, sets it aside if there is an `error`, and gives the number of events left. */
  async removeFirst(conversation: string, text: string, error: string | undefined): Promise<number> {
    const failure = error === undefined ? [] : [conversation, error]
    return Number(await this.#client.eval(REMOVE_FIRST, 2, this.#listOf(conversation), this.#failed, text, ...failure))
  }

  /** `from` and `to` are as for XRANGE. */
  async readFailed(from: string, to: string, count: number): Promise<FailedEntry[]> {
    const entries = await this.#client.xrange(this.#failed, from, to, 'COUNT', count)
    return entries.map(([id, [, conversation = '', , text = '', , error = '']]) => ({ id, conversation, text, error }))
  }

  async newestFailedId(): Promise<string | undefined> {
    return (await this.#client.xrevrange(this.#failed, '+', '-', 'COUNT', 1))[0]?.[0]
  }

  async deleteFailed(id: string): Promise<boolean> {
    return Number(await this.#client.xdel(this.#failed, id)) === 1
  }

  async countFailed(): Promise<number> {
    return Number(await this.#client.xlen(this.#failed))
  }

  #listOf(conversation: string): string {
    return `${this.#prefix}events:${conversation}`
  }
}
