import type { RedisConnection } from './client.js'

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

export function isNodeRedis(client: object): client is NodeRedisClient {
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
export function adaptNodeRedis(client: NodeRedisClient): RedisConnection {
  const adapter = adapters.get(client) ?? createAdapter(client)
  adapters.set(client, adapter)
  return adapter
}
