import { createRequire } from 'node:module'
import { InvalidOptionError, MissingOptionError } from '../errors/coded-errors.js'
import type { Settings } from '../options.js'

/** The part of an ioredis client that is used. */
export interface IoredisClient {
  readonly options: { readonly keyPrefix?: string | undefined }
  duplicate(): unknown
}

/** A `Pool` of `pg`. */
export interface PostgresPool {
  readonly totalCount: number
  connect(): Promise<unknown>
}

export interface ConnectionOptions {
  /** A `redis://` or `rediss://` URL, or an ioredis client, whose settings are copied for new connections. */
  redis?: string | IoredisClient | undefined
  /** In place of `redis`: a `postgres://` URL, or a `pg` pool, whose settings are copied for new connections. */
  postgres?: string | PostgresPool | undefined
  /** The same for a queue and its workers. Apps that share a Redis or a database need one each. */
  name?: string | undefined
}

export type Server = { redis: string | IoredisClient } | { postgres: string | PostgresPool }

export const CONNECTION_OPTIONS = ['redis', 'postgres', 'name'] as const

function parseUrl(text: string, scheme: RegExp): string | undefined {
  // ioredis turns TLS on only for a scheme in lower case.
  return scheme.test(text) ? text.replace(scheme, (start) => start.toLowerCase()) : undefined
}

function parseRedis(value: unknown): string | IoredisClient | undefined {
  if (typeof value === 'string') return URL.canParse(value) ? parseUrl(value, /^rediss?:\/\//i) : undefined
  return Object(value).isCluster === false ? (value as IoredisClient) : undefined
}

function parsePostgres(value: unknown): string | PostgresPool | undefined {
  if (typeof value === 'string') return parseUrl(value, /^postgres(?:ql)?:\/\//i)
  return typeof Object(value).totalCount === 'number' ? (value as PostgresPool) : undefined
}

export function readServer(settings: Settings<ConnectionOptions>): Server {
  const forRedis = 'a redis:// URL, or an ioredis client that is not a Cluster (for node-redis, pass its URL)'
  const forPostgres = 'a postgres:// URL or a pg Pool (with MySQL or SQLite, the queue needs redis)'
  const redis = settings.read('redis', forRedis, parseRedis, { secret: true })
  const postgres = settings.read('postgres', forPostgres, parsePostgres, { secret: true })
  if (redis && postgres) throw new InvalidOptionError(`${settings.owner}: pass redis or postgres, not both`)
  if (redis) return { redis }
  if (postgres) return { postgres }
  throw new MissingOptionError(`${settings.owner}: redis is required, or postgres in its place`)
}

export function readName(settings: Settings<ConnectionOptions>): string | undefined {
  settings.checkFastifyOptions('to keep two apps apart, give each its own name')
  const parse = (value: unknown): string | undefined =>
    typeof value === 'string' && !value.includes(':') ? value : undefined
  return settings.read('name', 'text without a colon', parse)
}

/** Only the driver in use has to be installed. */
export function loadDriver<Module>(name: 'ioredis' | 'pg', owner: string): Module {
  try {
    return createRequire(import.meta.url)(name)
  } catch (cause) {
    throw new InvalidOptionError(`${owner}: a URL needs the package ${name}; run "npm install ${name}"`, { cause })
  }
}
