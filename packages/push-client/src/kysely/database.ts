import { setTimeout as sleep } from 'node:timers/promises'
import { type Generated, type Kysely, sql } from 'kysely'
import { OWNER } from '../owner.js'

export interface Tables {
  push_subscriptions: {
    /** Drivers give a number, a string or a bigint, and take a string. */
    id: Generated<string>
    user_id: string | null
    endpoint: string
    endpoint_hash: string
    p256dh: string
    auth: string
    user_agent: string | null
    created_at: string
    updated_at: string
    last_seen_at: string
    revoked_at: string | null
  }
}

const LOCK_CONFLICT = /^(?:ER_LOCK_DEADLOCK|SQLITE_BUSY)/
const MAX_TRIES = 10

/** The app's database without its plugins, which might rename our columns, and which kind it is. */
export function openDatabase<DB>(given: Kysely<DB>): { db: Kysely<Tables>; dialect: 'mysql' | 'sqlite' } {
  if (typeof given?.withoutPlugins !== 'function') throw new TypeError(`${OWNER}: expected a Kysely instance`)
  const db = given.withoutPlugins() as unknown as Kysely<Tables>
  // By its SQL and not by its class, which differs between Kysely's ESM and CommonJS builds.
  const sample = sql`${sql.id('a')} ${1}`.compile(db).sql
  if (sample === '`a` ?') return { db, dialect: 'mysql' }
  if (sample === '"a" ?') return { db, dialect: 'sqlite' }
  throw new TypeError(`${OWNER}: the Kysely store runs on MySQL, MariaDB and SQLite; for others, write a PushStore`)
}

/** Runs statements that are safe to repeat, again after a lock conflict. */
export async function withRetries<T>(statements: () => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await statements()
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException
      if (tries === MAX_TRIES || !LOCK_CONFLICT.test(code ?? '')) {
        // Not as `cause`: mysql2's error holds the statement, with the endpoint and its keys.
        throw Object.assign(new Error(`${OWNER}: ${message || code}`), { code })
      }
      await sleep(Math.random() * 2 ** tries * 5)
    }
  }
}
