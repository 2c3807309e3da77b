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

export interface OpenDatabase {
  db: Kysely<Tables>
  dialect: 'mysql' | 'sqlite'
  /** Runs statements that are safe to repeat, and gets them past a lock conflict. */
  run<T>(statements: () => Promise<T>): Promise<T>
}

const MAX_TRIES = 10
const SQLITE_WAIT_MS = 5000

function dialectOf(db: Kysely<Tables>): OpenDatabase['dialect'] {
  // By its SQL and not by its class, which differs between Kysely's ESM and CommonJS builds.
  const sample = sql`${sql.id('a')} ${1}`.compile(db).sql
  if (sample === '`a` ?') return 'mysql'
  if (sample === '"a" ?') return 'sqlite'
  throw new TypeError(`${OWNER}: the Kysely store runs on MySQL, MariaDB and SQLite; for others, write a PushStore`)
}

/**
 * SQLite must wait for a lock itself. Trying again after SQLITE_BUSY is unsafe: libsql leaves the failed statement
 * open, and the connection's later writes then seem to succeed but are not committed.
 */
async function makeSqliteWait(db: Kysely<Tables>): Promise<void> {
  const { rows } = await sql<{ timeout: number | bigint }>`pragma busy_timeout`.execute(db)
  if (!rows[0]?.timeout) await sql`pragma busy_timeout = ${sql.lit(SQLITE_WAIT_MS)}`.execute(db)
}

async function retryDeadlocks<T>(statements: () => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await statements()
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException
      if (tries === MAX_TRIES || code !== 'ER_LOCK_DEADLOCK') {
        // Not as `cause`: mysql2's error holds the statement, with the endpoint and its keys.
        throw Object.assign(new Error(`${OWNER}: ${message || code}`), { code })
      }
      await sleep(Math.random() * 2 ** tries * 5)
    }
  }
}

/** The app's database without its plugins, which might rename our columns. */
export function openDatabase<DB>(given: Kysely<DB>): OpenDatabase {
  if (typeof given?.withoutPlugins !== 'function') throw new TypeError(`${OWNER}: expected a Kysely instance`)
  const db = given.withoutPlugins() as unknown as Kysely<Tables>
  const dialect = dialectOf(db)
  let waitsForLocks = dialect === 'mysql'

  const run: OpenDatabase['run'] = (statements) =>
    retryDeadlocks(async () => {
      if (!waitsForLocks) await makeSqliteWait(db)
      waitsForLocks = true
      return statements()
    })
  return { db, dialect, run }
}
