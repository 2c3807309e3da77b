import { createKyselyStore, migrate } from '@pair/push-client/kysely'
import { needs, SQL_SERVERS, startSqlServer } from '@pair/test-support'
import { CompiledQuery } from 'kysely'
import t from 'tap'
import { testDatabase } from '../support/database-suite.js'
import { openKysely } from '../support/databases.js'
import { makeSubscription } from '../support/setup.js'

const UNUSUAL = {
  pool: { timezone: '+09:00', supportBigNumbers: true, bigNumberStrings: true, flags: ['-FOUND_ROWS'] },
  onConnect: "set sql_mode = concat(@@sql_mode, ',NO_BACKSLASH_ESCAPES,ANSI_QUOTES'), time_zone = '-07:00'",
}

for (const kind of SQL_SERVERS) {
  t.test(kind, needs(kind), async (t) => {
    const server = await startSqlServer(kind)
    t.teardown(() => server.stop())
    await testDatabase(t, kind, () => server.createDatabase(), UNUSUAL)

    await t.test('a user id with a quote is stored as its text, and found by the index', async (t) => {
      const queries = []
      const db = openKysely(await server.createDatabase(), { log: ({ query }) => void queries.push(query) })
      t.teardown(() => db.destroy())
      await migrate(db)
      const store = createKyselyStore(db)
      for (const userId of ["zoë o'neil", ...'abcdefghij']) {
        await store.save({ ...makeSubscription(), userId, userAgent: null })
      }
      await store.listByUser("zoë o'neil")
      const { sql, parameters } = queries.at(-1)
      const [plan] = (await db.executeQuery(CompiledQuery.raw(`explain ${sql}`, parameters))).rows
      t.strictSame([plan.key, Number(plan.rows)], ['pair_push_user', 1])
      const query = db.selectFrom('push_subscriptions').select('id').where('user_id', '=', "zoë o'neil")
      t.equal((await query.execute()).length, 1)
    })
  })
}
