// Each statement decides for itself whether it applies, so no transaction is needed.
import { StoreUnavailableError } from '@pair/core/errors'
import { type DialectName, isUniqueViolation } from '@pair/core/sql'
import { type Kysely, sql } from 'kysely'
import { mayOverwrite, type NewSubscription } from '../store/push-store.js'
import { hashOf, readRows, selectRows, TABLE, type Tables, toText, toTime } from './table.js'

// A round is only lost to another request that adds or deletes the same endpoint in that moment.
const MAX_ROUNDS = 100

function toColumns(dialect: DialectName, { endpoint, keys, userId, userAgent }: NewSubscription) {
  const now = toTime(dialect)
  return {
    user_id: userId && toText(dialect, userId),
    endpoint: toText(dialect, endpoint),
    endpoint_hash: hashOf(endpoint),
    p256dh: toText(dialect, keys.p256dh),
    auth: toText(dialect, keys.auth),
    user_agent: userAgent && toText(dialect, userAgent),
    updated_at: now,
    last_seen_at: now,
    revoked_at: null,
  }
}

/** Resolves to `false` when the endpoint is taken, and leaves a caller's transaction usable. */
async function unlessTaken(db: Kysely<Tables>, dialect: DialectName, write: () => Promise<unknown>): Promise<boolean> {
  // On PostgreSQL any error aborts the whole transaction, unless it is rolled back to a savepoint.
  const needsSavepoint = dialect === 'postgres' && db.isTransaction
  if (needsSavepoint) await sql`savepoint pair_push`.execute(db)
  const applied = await write().catch(async (error) => {
    if (needsSavepoint) await sql`rollback to savepoint pair_push`.execute(db)
    if (!isUniqueViolation(error)) throw error
  })
  if (needsSavepoint) await sql`release savepoint pair_push`.execute(db)
  return Boolean(applied)
}

export async function save(db: Kysely<Tables>, dialect: DialectName, subscription: NewSubscription): Promise<boolean> {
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
    const row = db.insertInto(TABLE).values({ ...columns, created_at: columns.updated_at })
    // Under a snapshot, this makes PostgreSQL report a holder that the snapshot hides as a lock conflict.
    const insert = dialect === 'postgres' ? row.onConflict((on) => on.column('endpoint_hash').doNothing()) : row
    const add = async (): Promise<unknown> => (await insert.executeTakeFirstOrThrow()).numInsertedOrUpdatedRows
    if (await unlessTaken(db, dialect, add)) return true
    const query = selectRows(db).where('endpoint_hash', '=', endpoint_hash)
    // With a lock, MySQL reads the latest row also in a transaction with an older snapshot.
    const [holder] = await readRows(dialect === 'mysql' ? query.forUpdate() : query)
    if (holder && !mayOverwrite(holder, subscription)) return false
  }
  throw new StoreUnavailableError('a subscription kept changing while it was being saved')
}

export function replace(
  db: Kysely<Tables>,
  dialect: DialectName,
  oldEndpoint: string,
  subscription: NewSubscription,
): Promise<boolean> {
  const update = db
    .updateTable(TABLE)
    .set(toColumns(dialect, subscription))
    .where('endpoint_hash', '=', hashOf(oldEndpoint))
  return unlessTaken(db, dialect, async () => (await update.executeTakeFirstOrThrow()).numUpdatedRows)
}
