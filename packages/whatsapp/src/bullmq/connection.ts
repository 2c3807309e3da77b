import { isDisconnected, type Settings, withDeadline } from '@pair/request/internal'
import { Redis, type RedisOptions } from 'ioredis'

/** The part of an ioredis client that is used. */
export interface IoredisClient {
  readonly options: { readonly keyPrefix?: string | undefined }
  duplicate(): unknown
}

export interface ConnectionOptions {
  /** A `redis://` or `rediss://` URL, or an ioredis client, whose settings are copied for new connections. */
  redis: string | IoredisClient
  /** The same for a queue and its workers. Apps that share a Redis need one each. Default: `pair-whatsapp`. */
  name?: string | undefined
}

export interface Connection {
  client: Redis
  name: string
  /** The `keyPrefix` of the app's client. BullMQ refuses a client that has one, so it is added to each key by hand. */
  keyPrefix: string
}

export const DEFAULT_NAME = 'pair-whatsapp'
const PING_TIMEOUT_MS = 2000
// What suits the app's own commands would break a worker's blocking reads, or give up on Redis for good.
const OWN_SETTINGS: RedisOptions = {
  keyPrefix: '',
  lazyConnect: false,
  commandTimeout: undefined,
  socketTimeout: undefined,
  retryStrategy: (attempts) => Math.min(attempts * 100, 2000),
}

function readSource(settings: Settings<ConnectionOptions>): string | Redis {
  function parse(value: unknown): string | Redis | undefined {
    if (typeof value !== 'string') return (value as Redis).isCluster === false ? (value as Redis) : undefined
    // ioredis turns TLS on only for a scheme in lower case.
    const url = value.replace(/^rediss?:/i, (scheme) => scheme.toLowerCase())
    return /^rediss?:\/\//.test(url) && URL.canParse(url) ? url : undefined
  }
  const accepted = 'a redis:// URL or an ioredis client; the queue takes neither node-redis nor a Cluster'
  return settings.read('redis', accepted, parse, { secret: true }) ?? settings.missing('redis')
}

/** Opens a connection, so call it once every other option has been read. */
export function connect(settings: Settings<ConnectionOptions>, overrides: RedisOptions): Connection {
  settings.warnOfFastifyOptions('use name to keep two apps apart')
  const parseName = (value: unknown) => (typeof value === 'string' && /^[^:\s]+$/.test(value) ? value : undefined)
  const name = settings.read('name', 'text without a colon or a space', parseName) ?? DEFAULT_NAME
  const source = readSource(settings)
  const options: object = { ...OWN_SETTINGS, ...overrides }
  const client = typeof source === 'string' ? new Redis(source, options) : source.duplicate(options)
  // ioredis prints each failed reconnection unless something listens. The calls that fail report it.
  client.on('error', () => {})
  return { client, name, keyPrefix: (typeof source === 'string' ? undefined : source.options.keyPrefix) ?? '' }
}

export async function isReachable(client: Redis): Promise<boolean> {
  return !isDisconnected(client) && withDeadline(client.ping(), PING_TIMEOUT_MS).then(Boolean, () => false)
}
