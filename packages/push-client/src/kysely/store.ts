import { createHash } from 'node:crypto'
import type { Kysely, Selectable } from 'kysely'
import type { NewSubscription, PushStore, StoredSubscription } from '../store/push-store.js'
import { openDatabase, type Tables } from './database.js'

const TABLE = 'push_subscriptions'
const COLUMNS = ['id', 'user_id', 'endpoint', 'p256dh', 'auth', 'revoked_at'] as const
const MAX_SAVE_ROUNDS = 3

type Row = Pick<Selectable<Tables[typeof TABLE]>, (typeof COLUMNS)[number]>

/** An endpoint is too long for a unique index. */
function hashOf(endpoint: string): string {
  return createHash('sha256').update(endpoint).digest('hex')
}

/** As text in UTC, so that neither the driver's time zone nor the server's matters. */
function timestamp(date = new Date()): string {
  return date.toISOString().slice(0, -1).replace('T', ' ')
}

function toStored({ id, user_id, endpoint, p256dh, auth, revoked_at }: Row): StoredSubscription {
  return { id: String(id), userId: user_id, endpoint, keys: { p256dh, auth }, revoked: revoked_at !== null }
}

function isDuplicate(error: unknown): boolean {
  const { code, message } = error as NodeJS.ErrnoException
  return code === 'ER_DUP_ENTRY' || message.includes('UNIQUE constraint failed')
}

/** Each statement decides for itself whether it applies, so no transaction or lock is needed. */
async function save(db: Kysely<Tables>, { endpoint, keys, userId, userAgent }: NewSubscription): Promise<boolean> {
  const endpoint_hash = hashOf(endpoint)
  const { p256dh, auth } = keys
  for (let round = 0; round < MAX_SAVE_ROUNDS; round++) {
    const now = timestamp()
    const fields = { user_id: userId, p256dh, auth, user_agent: userAgent, updated_at: now, last_seen_at: now }
    const { numUpdatedRows } = await db
      .updateTable(TABLE)
      .set({ ...fields, revoked_at: null })
      .where('endpoint_hash', '=', endpoint_hash)
      .where((eb) => eb.or([eb.and({ p256dh, auth }), eb('revoked_at', 'is not', null), eb('user_id', '=', userId)]))
      .executeTakeFirstOrThrow()
    if (numUpdatedRows > 0n) return true
    try {
      const row = { ...fields, endpoint, endpoint_hash, created_at: now }
      await db.insertInto(TABLE).values(row).execute()
      return true
    } catch (error) {
      // Either it is somebody else's, or a request like this one has just added it. The next round tells.
      if (!isDuplicate(error)) throw error
    }
  }
  return false
}

/** A store on the table that `migrate` makes, in MySQL 8, MariaDB or SQLite. */
export function createKyselyStore<DB>(database: Kysely<DB>): PushStore {
  const { db, run } = openDatabase(database)
  const all = db.selectFrom(TABLE).select(COLUMNS)
  const active = all.where('revoked_at', 'is', null)
  const deletion = db.deleteFrom(TABLE)
  const execute = <T>(query: { execute(): Promise<T[]> }): Promise<T[]> => run(() => query.execute())
  const read = async (query: typeof all): Promise<StoredSubscription[]> => (await execute(query)).map(toStored)
  const erase = async (query: typeof deletion): Promise<number> => Number((await execute(query))[0]?.numDeletedRows)

  return {
    save: (subscription) => run(() => save(db, subscription)),
    find: async (endpoint) => (await read(all.where('endpoint_hash', '=', hashOf(endpoint))))[0] ?? null,
    listByUser: (userId) =>
      read(active.where('user_id', '=', userId).orderBy('last_seen_at', 'desc').orderBy('id', 'desc')),
    page({ after = '0', upTo, limit }) {
      const query = active.where('id', '>', after).orderBy('id').limit(limit)
      return read(upTo === undefined ? query : query.where('id', '<=', upTo))
    },
    async countAnonymous() {
      const [row] = await execute(
        active.clearSelect().select(db.fn.countAll().as('count')).where('user_id', 'is', null),
      )
      return Number(row?.count)
    },
    async revoke(endpoint) {
      const now = timestamp()
      const update = db.updateTable(TABLE).set({ revoked_at: now, updated_at: now })
      await execute(update.where('endpoint_hash', '=', hashOf(endpoint)).where('revoked_at', 'is', null))
    },
    async remove(endpoint, userId) {
      const query = deletion.where('endpoint_hash', '=', hashOf(endpoint))
      await erase(query.where('user_id', userId === null ? 'is' : '=', userId))
    },
    removeUser: (userId) => erase(deletion.where('user_id', '=', userId)),
    purgeRevoked: (before) => erase(deletion.where('revoked_at', '<', timestamp(before))),
  }
}
