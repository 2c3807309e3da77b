// A driver is loaded only when its server is set: together they would be a third of the time to start.
import { once } from 'node:events'
import { join } from 'node:path'
import type { Redis } from 'ioredis'
import { type Dialect, Kysely, MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely'
import type { Config } from './config/config.js'
import { migrate } from './database/migrate.js'
import { openSqlite } from './database/sqlite.js'
import type { Database } from './database/tables.js'

const CONNECT_TIMEOUT_MS = 5000

/** Names the server and the cause, and leaves out the URL's password. */
function unreachable(setting: string, url: URL, error: unknown): Error {
  const { message, code } = error as NodeJS.ErrnoException
  return new Error(`Cannot use the server at ${url.host} (${setting}): ${message || code}`)
}

async function mysqlDialect(url: URL): Promise<Dialect> {
  const { createPool } = await import('mysql2')
  // Without TLS, MySQL 8 checks a password against a key that it sends first, which is only safe on this machine.
  const isLocal = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/i.test(url.hostname)
  const options = { uri: url.href, connectTimeout: CONNECT_TIMEOUT_MS }
  return new MysqlDialect({ pool: createPool({ ...options, ...(isLocal && { allowPublicKeyRetrieval: true }) }) })
}

async function postgresDialect(url: URL): Promise<Dialect> {
  const { Pool } = await import('pg')
  const pool = new Pool({ connectionString: url.href, connectionTimeoutMillis: CONNECT_TIMEOUT_MS })
  // Without listeners, a lost connection would end the process. The queries that it breaks report it.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}))
  return new PostgresDialect({ pool })
}

async function dialectOf({ databaseUrl, dialect, dataDir }: Config): Promise<Dialect> {
  if (!databaseUrl) return new SqliteDialect({ database: openSqlite(join(dataDir, 'demo.sqlite')) })
  return dialect === 'postgres' ? postgresDialect(databaseUrl) : mysqlDialect(databaseUrl)
}

/** Connects, and brings the tables up to date. */
export async function openDatabase(config: Config): Promise<Database> {
  const db: Database = new Kysely({ dialect: await dialectOf(config) })
  try {
    await migrate(db, config.dialect)
    return db
  } catch (error) {
    await db.destroy()
    throw config.databaseUrl ? unreachable('DATABASE_URL', config.databaseUrl, error) : error
  }
}

export async function openRedis(url: URL): Promise<Redis> {
  const { Redis } = await import('ioredis')
  const redis = new Redis(url.href)
  // ioredis reconnects by itself, and the plugins report what an outage costs.
  redis.on('error', () => {})
  try {
    await once(redis, 'ready', { signal: AbortSignal.timeout(CONNECT_TIMEOUT_MS) })
    return redis
  } catch (error) {
    redis.disconnect()
    throw unreachable('REDIS_URL', url, (error as Error).name === 'AbortError' ? new Error('no answer') : error)
  }
}

export type QueueStore = { redis: Redis } | { postgres: string }

/** Where the two queues keep their jobs. MySQL and SQLite alone have no queues. */
export function queueStoreOf({ databaseUrl, dialect }: Config, redis: Redis | undefined): QueueStore | undefined {
  if (redis) return { redis }
  return databaseUrl && dialect === 'postgres' ? { postgres: databaseUrl.href } : undefined
}
