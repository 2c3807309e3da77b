import { type Kysely, sql } from 'kysely'
import type { PushDevice, PushStore, StoredSubscription } from '../store/push-store.js'
import { openDatabase } from './database.js'
import { fromTime, hashOf, selectRows, toStored, toTime } from './rows.js'
import { replace, save } from './save.js'
import { TABLE } from './table.js'

// MySQL would read `7abc` as 7, and PostgreSQL would throw.
const ROW_ID = /^[1-9]\d{0,17}$/

/**
 * A store on the table that `migrate` makes, in PostgreSQL, MySQL 8, MariaDB or SQLite. `database` may be a transaction.
 *
 * @example
 * await migrate(db)
 * await app.register(pairPush, { store: createKyselyStore(db) })
 */
export function createKyselyStore<DB>(database: Kysely<DB>): PushStore {
  const { dialect, run } = openDatabase(database)
  const { db, text, readTime } = dialect
  const all = selectRows(dialect)
  const active = all.where('revoked_at', 'is', null)
  const newestFirst = active.orderBy('last_seen_at', 'desc').orderBy('id', 'desc')
  const deletion = db.deleteFrom(TABLE)
  const execute = <T>(query: { execute(): Promise<T[]> }): Promise<T[]> => run(() => query.execute())
  const read = async (query: typeof all): Promise<StoredSubscription[]> => (await execute(query)).map(toStored)
  const erase = async (query: typeof deletion): Promise<number> => Number((await execute(query))[0]?.numDeletedRows)

  async function listDevices(userId: string): Promise<PushDevice[]> {
    const times = [readTime(sql.ref('created_at')).as('created'), readTime(sql.ref('last_seen_at')).as('seen')] as const
    const query = newestFirst.clearSelect().select(['id', 'user_agent', ...times])
    return (await execute(query.where('user_id', '=', text(userId)))).map(({ id, user_agent, created, seen }) => ({
      id: String(id),
      userAgent: user_agent,
      createdAt: fromTime(created),
      lastSeenAt: fromTime(seen),
    }))
  }

  return {
    save: (subscription) => run(() => save(dialect, subscription)),
    replace: (oldEndpoint, subscription) => run(() => replace(dialect, oldEndpoint, subscription)),
    find: async (endpoint) => (await read(all.where('endpoint_hash', '=', hashOf(endpoint))))[0] ?? null,
    listByUser: (userId) => read(newestFirst.where('user_id', '=', text(userId))),
    listByUsers: async (userIds) =>
      userIds.length === 0 ? [] : read(active.where('user_id', 'in', userIds.map(text))),
    listDevices,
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
      const now = toTime(dialect)
      const update = db.updateTable(TABLE).set({ revoked_at: now, updated_at: now })
      await execute(update.where('endpoint_hash', '=', hashOf(endpoint)).where('revoked_at', 'is', null))
    },
    async remove(endpoint, userId) {
      const query = deletion.where('endpoint_hash', '=', hashOf(endpoint))
      await erase(userId === null ? query.where('user_id', 'is', null) : query.where('user_id', '=', text(userId)))
    },
    removeDevice: async (userId, id) =>
      ROW_ID.test(id) && (await erase(deletion.where('id', '=', id).where('user_id', '=', text(userId)))) > 0,
    removeUser: (userId) => erase(deletion.where('user_id', '=', text(userId))),
    purgeRevoked: (before) => erase(deletion.where('revoked_at', '<', toTime(dialect, before))),
  }
}
