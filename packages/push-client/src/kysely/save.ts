// Each statement decides for itself whether it applies, so no transaction is needed.
import { mayOverwrite, type NewSubscription } from '../store/push-store.js'
import type { Dialect } from './dialects/dialect.js'
import { hashOf, selectRows, toStored, toTime } from './rows.js'
import { TABLE } from './table.js'

// A round is only lost to another request that adds or deletes the same endpoint in that moment.
const MAX_ROUNDS = 100

function toColumns(dialect: Dialect, { endpoint, keys, userId, userAgent }: NewSubscription) {
  const { text } = dialect
  const now = toTime(dialect)
  return {
    user_id: userId && text(userId),
    endpoint: text(endpoint),
    endpoint_hash: hashOf(endpoint),
    p256dh: text(keys.p256dh),
    auth: text(keys.auth),
    user_agent: userAgent && text(userAgent),
    updated_at: now,
    last_seen_at: now,
    revoked_at: null,
  }
}

export async function save(dialect: Dialect, subscription: NewSubscription): Promise<boolean> {
  const { db } = dialect
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const columns = toColumns(dialect, subscription)
    const { endpoint_hash, user_id, p256dh, auth } = columns
    const { numUpdatedRows } = await db
      .updateTable(TABLE)
      .set(columns)
      .where('endpoint_hash', '=', endpoint_hash)
      .where((eb) => eb.or([eb.and({ p256dh, auth }), eb('revoked_at', 'is not', null), eb('user_id', '=', user_id)]))
      .executeTakeFirstOrThrow()
    if (numUpdatedRows > 0n) return true
    const insert = db.insertInto(TABLE).values({ ...columns, created_at: columns.updated_at })
    if (await dialect.insertUnlessTaken(insert)) return true
    const holder = await dialect
      .latest(selectRows(dialect).where('endpoint_hash', '=', endpoint_hash))
      .executeTakeFirst()
    if (holder && !mayOverwrite(toStored(holder), subscription)) return false
  }
  throw new Error('a subscription kept changing while it was being saved')
}

export function replace(dialect: Dialect, oldEndpoint: string, subscription: NewSubscription): Promise<boolean> {
  const update = dialect.db
    .updateTable(TABLE)
    .set(toColumns(dialect, subscription))
    .where('endpoint_hash', '=', hashOf(oldEndpoint))
  return dialect.unlessTaken(async () => (await update.executeTakeFirstOrThrow()).numUpdatedRows > 0n)
}
