import { createHash } from 'node:crypto'
import { InvalidOptionError, messageOf, StoreUnavailableError } from '@pair/core/errors'
import { Database, type DialectName } from '@pair/core/sql'
import { type Expression, type Generated, type Kysely, type RawBuilder, sql } from 'kysely'
import { OWNER } from '../errors.js'
import type { StoredSubscription } from '../store/push-store.js'

export const TABLE = 'push_subscriptions'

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

const LAST_TIME = Date.UTC(9999, 0)
// mysql2 escapes these with a backslash, which a connection under NO_BACKSLASH_ESCAPES reads as text.
const NEEDS_ESCAPING = /['"\\\p{Control}]/u

export function openDatabase<DB>(given: Kysely<DB>): Database<Tables> {
  if (typeof given?.withoutPlugins !== 'function') throw new InvalidOptionError(`${OWNER}: expected a Kysely instance`)
  return new Database<Tables>(given, OWNER)
}

export function run<T>(database: Database<Tables>, statements: (db: Kysely<Tables>) => Promise<T>): Promise<T> {
  return database.run(statements).catch((error) => {
    // Not as `cause`: a driver's error holds the statement or the row, with the endpoint and its keys.
    const safe = new StoreUnavailableError(`${OWNER}: ${messageOf(error)}`)
    throw Object.assign(safe, { code: error.code ?? safe.code })
  })
}

/** An endpoint is too long for a unique index. */
export function hashOf(endpoint: string): string {
  return createHash('sha256').update(endpoint).digest('hex')
}

/** Text from outside, as a value that the server reads unchanged. */
export function toText(dialect: DialectName, value: string): string | Expression<string> {
  if (dialect !== 'mysql' || !NEEDS_ESCAPING.test(value)) return value
  return sql<string>`unhex(${Buffer.from(value).toString('hex')})`
}

/** Times travel as `YYYY-MM-DD HH:MM:SS.mmm` in UTC, so that neither the driver's time zone nor the server's matters. */
export function toTime(dialect: DialectName, date = new Date()): string {
  const storable = new Date(Math.min(Math.max(date.getTime(), 0), LAST_TIME))
  const utc = storable.toISOString().replace('T', ' ')
  return dialect === 'postgres' ? utc : utc.slice(0, -1)
}

export function selectTime(dialect: DialectName, name: 'created_at' | 'last_seen_at'): RawBuilder<string> {
  const column = sql.ref<string>(name)
  if (dialect === 'postgres') return sql`to_char(${column} at time zone 'UTC', 'YYYY-MM-DD HH24:MI:SS.MS')`
  return dialect === 'mysql' ? sql`cast(${column} as char)` : column
}

export function fromTime(utc: string): Date {
  return new Date(`${utc.replace(' ', 'T')}Z`)
}

export function selectRows(db: Kysely<Tables>) {
  // Not the time itself, which pg gives as null under some of the server's date styles.
  const revoked = sql<'y' | null>`case when revoked_at is not null then 'y' end`.as('revoked')
  return db.selectFrom(TABLE).select(['id', 'user_id', 'endpoint', 'p256dh', 'auth', revoked])
}

export async function readRows(query: ReturnType<typeof selectRows>): Promise<StoredSubscription[]> {
  return (await query.execute()).map(({ id, user_id, endpoint, p256dh, auth, revoked }) => ({
    id: String(id),
    userId: user_id,
    endpoint,
    keys: { p256dh, auth },
    revoked: revoked !== null,
  }))
}
