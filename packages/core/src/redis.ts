import type { Settings } from './options.js'

/** The part of an ioredis client that is used. */
export interface RedisClient {
  readonly status?: string
  eval(script: string, keyCount: number, ...keysAndArguments: (string | number)[]): Promise<unknown>
}

/** What a `redis` option takes: a client of ioredis or of node-redis. */
export type RedisOption = RedisClient | NodeRedisClient

/** What `readRedis` gives. A client of the app's own making may have `eval` alone. */
export interface RedisConnection extends RedisClient {
  readonly isCluster?: boolean
  evalsha?(sha: string, keyCount: number, ...keysAndArguments: (string | number)[]): Promise<unknown>
}

interface ScriptArguments {
  keys: string[]
  arguments: string[]
}

/** The part of a node-redis client, cluster or pool that is used. */
export interface NodeRedisClient {
  readonly isOpen: boolean
  readonly isReady?: boolean
  eval(script: string, options: ScriptArguments): Promise<unknown>
  evalSha(sha: string, options: ScriptArguments): Promise<unknown>
}

// One for each client, because callers keep a client's health by its identity.
const adapters = new WeakMap<NodeRedisClient, RedisConnection>()

function isNodeRedis(client: object): client is NodeRedisClient {
  return 'isOpen' in client && 'evalSha' in client
}

function split(keyCount: number, values: (string | number)[]): ScriptArguments {
  const texts = values.map(String)
  return { keys: texts.slice(0, keyCount), arguments: texts.slice(keyCount) }
}

function createAdapter(client: NodeRedisClient): RedisConnection {
  let wasReady = client.isReady === true
  return {
    isCluster: 'masters' in client,
    get status() {
      if (!client.isOpen) return 'end'
      if (client.isReady === false) return wasReady ? 'reconnecting' : 'connecting'
      wasReady = true
      return 'ready'
    },
    eval: (script, keyCount, ...values) => client.eval(script, split(keyCount, values)),
    evalsha: (sha, keyCount, ...values) => client.evalSha(sha, split(keyCount, values)),
  }
}

/** Gives a node-redis client the calls and the `status` of an ioredis one. */
function adaptNodeRedis(client: NodeRedisClient): RedisConnection {
  const adapter = adapters.get(client) ?? createAdapter(client)
  adapters.set(client, adapter)
  return adapter
}

export function readRedis(settings: Settings<{ redis?: RedisOption | undefined }>): RedisConnection | undefined {
  const client = settings.object('redis', 'a client of ioredis or node-redis', ['eval'])
  return client && isNodeRedis(client) ? adaptNodeRedis(client) : client
}

/** While ioredis waits to reconnect it queues commands, and would run them long after anyone cares. */
export function isDisconnected(redis: RedisClient): boolean {
  return redis.status === 'reconnecting' || redis.status === 'close' || redis.status === 'end'
}
