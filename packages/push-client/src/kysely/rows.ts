import { createHash } from 'node:crypto'
import { sql } from 'kysely'
import type { StoredSubscription } from '../store/push-store.js'
import type { Dialect, Select } from './dialects/dialect.js'
import { TABLE } from './table.js'

export interface Row {
  id: string
  user_id: string | null
  endpoint: string
  p256dh: string
  auth: string
  revoked: 'y' | null
}

const LAST_TIME = Date.UTC(9999, 0)

/** An endpoint is too long for a unique index. */
export function hashOf(endpoint: string): string {
  return createHash('sha256').update(endpoint).digest('hex')
}

export function toTime(dialect: Dialect, date = new Date()): string {
  const storable = new Date(Math.min(Math.max(date.getTime(), 0), LAST_TIME))
  return dialect.writeTime(storable.toISOString().slice(0, -1).replace('T', ' '))
}

export function fromTime(utc: string): Date {
  return new Date(`${utc.replace(' ', 'T')}Z`)
}

export function selectRows({ db }: Dialect): Select<Row> {
  // Not the time itself, which pg gives as null under some of the server's date styles.
  const revoked = sql<'y' | null>`case when revoked_at is not null then 'y' end`.as('revoked')
  return db.selectFrom(TABLE).select(['id', 'user_id', 'endpoint', 'p256dh', 'auth', revoked])
}

export function toStored({ id, user_id, endpoint, p256dh, auth, revoked }: Row): StoredSubscription {
  return { id: String(id), userId: user_id, endpoint, keys: { p256dh, auth }, revoked: revoked !== null }
}
