import type { ExpressionBuilder, ExpressionWrapper, Kysely, SqlBool } from 'kysely'
import type { PushDevice, PushStore, StoredSubscription } from '../store/push-store.js'
import { replace, save } from './save.js'
import {
  fromTime,
  hashOf,
  openDatabase,
  readRows,
  run,
  selectRows,
  selectTime,
  TABLE,
  type Tables,
  toText,
  toTime,
} from './table.js'

type Select = ReturnType<typeof selectRows>
type Condition = (eb: ExpressionBuilder<Tables, typeof TABLE>) => ExpressionWrapper<Tables, typeof TABLE, SqlBool>

// MySQL would read `7abc` as 7, and PostgreSQL would throw.
const ROW_ID = /^[1-9]\d{0,17}$/

const active = (all: Select): Select => all.where('revoked_at', 'is', null)

/**
 * A store on the table that `migrate` makes, in PostgreSQL, MySQL 8, MariaDB or SQLite. `db` may be a transaction.
 *
 * @example
 * await migrate(db)
 * await app.register(pairPush, { store: createKyselyStore(db) })
 */
export function createKyselyStore<DB>(db: Kysely<DB>): PushStore {
  const database = openDatabase(db)
  const dialect = database.dialect.name
  const text = (value: string) => toText(dialect, value)
  const ofUser = (all: Select, userId: string): Select =>
    active(all).where('user_id', '=', text(userId)).orderBy('last_seen_at', 'desc').orderBy('id', 'desc')
  const read = (narrow: (all: Select) => Select): Promise<StoredSubscription[]> =>
    run(database, (db) => readRows(narrow(selectRows(db))))

  async function erase(condition: Condition): Promise<number> {
    const result = await run(database, (db) => db.deleteFrom(TABLE).where(condition).executeTakeFirstOrThrow())
    return Number(result.numDeletedRows)
  }

  async function listDevices(userId: string): Promise<PushDevice[]> {
    const [created, seen] = [selectTime(dialect, 'created_at'), selectTime(dialect, 'last_seen_at')]
    const columns = ['id', 'user_agent', created.as('created'), seen.as('seen')] as const
    const rows = await run(database, (db) => ofUser(selectRows(db), userId).clearSelect().select(columns).execute())
    return rows.map(({ id, user_agent, created, seen }) => ({
      id: String(id),
      userAgent: user_agent,
      createdAt: fromTime(created),
      lastSeenAt: fromTime(seen),
    }))
  }

  return {
    save: (subscription) => run(database, (db) => save(db, dialect, subscription)),
    replace: (oldEndpoint, subscription) => run(database, (db) => replace(db, dialect, oldEndpoint, subscription)),
    find: async (endpoint) => (await read((all) => all.where('endpoint_hash', '=', hashOf(endpoint))))[0] ?? null,
    listByUser: (userId) => read((all) => ofUser(all, userId)),
    listByUsers: async (userIds) =>
      userIds.length === 0 ? [] : read((all) => active(all).where('user_id', 'in', userIds.map(text))),
    listDevices,
    page: ({ after = '0', upTo, limit }) =>
      read((all) => {
        const query = active(all).where('id', '>', after).orderBy('id').limit(limit)
        return upTo === undefined ? query : query.where('id', '<=', upTo)
      }),
    countAnonymous: () =>
      run(database, async (db) => {
        const query = active(selectRows(db)).where('user_id', 'is', null).clearSelect()
        return Number((await query.select(db.fn.countAll().as('count')).executeTakeFirstOrThrow()).count)
      }),
    revoke: (endpoint) =>
      run(database, async (db) => {
        const now = toTime(dialect)
        const update = db.updateTable(TABLE).set({ revoked_at: now, updated_at: now })
        await update.where('endpoint_hash', '=', hashOf(endpoint)).where('revoked_at', 'is', null).execute()
      }),
    async remove(endpoint, userId) {
      await erase((eb) => eb.and({ endpoint_hash: hashOf(endpoint), user_id: userId && text(userId) }))
    },
    removeDevice: async (userId, id) =>
      ROW_ID.test(id) && (await erase((eb) => eb.and({ id, user_id: text(userId) }))) > 0,
    removeUser: (userId) => erase((eb) => eb('user_id', '=', text(userId))),
    purgeRevoked: (before) => erase((eb) => eb('revoked_at', '<', toTime(dialect, before))),
  }
}
