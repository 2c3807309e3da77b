import { createKyselyStore, migrate } from '@pair/push-client/kysely'
import { needs, startPostgres } from '@pair/test-support'
import { sql } from 'kysely'
import pg from 'pg'
import t from 'tap'
import { testDatabase } from '../support/database-suite.js'
import { openKysely } from '../support/databases.js'
import { makeSubscription } from '../support/setup.js'

const UNUSUAL = {
  pool: { types: { getTypeParser: (oid) => (oid === pg.types.builtins.INT8 ? BigInt : pg.types.getTypeParser(oid)) } },
  onConnect: "set datestyle = 'SQL, DMY'; set timezone = 'Asia/Tokyo'; set standard_conforming_strings = off",
}

const save = (db) => createKyselyStore(db).save({ ...makeSubscription(), userId: 'ann', userAgent: null })
const tablesOf = async (db) => (await db.introspection.getTables()).map(({ schema, name }) => `${schema}.${name}`)

t.test('PostgreSQL', needs('postgres'), async (t) => {
  const server = await startPostgres()
  t.teardown(() => server.stop())
  await testDatabase(t, 'postgres', () => server.createDatabase(), UNUSUAL)

  function open(t, url) {
    const db = openKysely(url)
    t.teardown(() => db.destroy())
    return db
  }

  await t.test("migrate is undone with a caller's transaction", async (t) => {
    const db = open(t, await server.createDatabase())
    const work = db.transaction().execute(async (transaction) => {
      await migrate(transaction)
      t.equal(await save(transaction), true)
      throw new Error('Roll back')
    })
    await t.rejects(work, /Roll back/)
    t.strictSame(await tablesOf(db), [])
  })

  for (const level of ['read committed', 'repeatable read']) {
    await t.test(`eight ${level} transactions migrate at once`, async (t) => {
      const db = open(t, await server.createDatabase())
      const begin = () => db.startTransaction().setIsolationLevel(level).execute()
      const transactions = await Promise.all(Array.from({ length: 8 }, begin))
      // Each takes its snapshot before the table exists.
      for (const transaction of transactions) await sql`select 1`.execute(transaction)
      async function finish(transaction) {
        await migrate(transaction)
        await migrate(transaction)
        await save(transaction)
        await transaction.commit().execute()
      }
      await Promise.all(transactions.map(finish))
      t.equal((await createKyselyStore(db).listByUser('ann')).length, 8)
    })
  }

  await t.test('a role that may only use the table can migrate and save', async (t) => {
    const url = await server.createDatabase('create role web login')
    const owner = open(t, url)
    await migrate(owner)
    await sql`grant select, insert, update, delete on push_subscriptions to web`.execute(owner)
    const db = open(t, url.replace('//postgres@', '//web@'))
    await migrate(db)
    t.equal(await save(db), true)
  })

  await t.test("withSchema chooses the table's schema", async (t) => {
    const db = open(t, await server.createDatabase('create schema "Shop"; create table push_subscriptions (id int)'))
    const shop = db.withSchema('Shop')
    await migrate(shop)
    await migrate(shop)
    t.equal(await save(shop), true)
    t.strictSame((await tablesOf(db)).sort(), ['Shop.push_subscriptions', 'public.push_subscriptions'])
  })

  await t.test('a renamed table whose index is in the way stops migrate', async (t) => {
    const db = open(t, await server.createDatabase())
    await migrate(db)
    await sql`alter table push_subscriptions rename to old_subscriptions`.execute(db)
    await t.rejects(migrate(db), /pair_push_endpoint" already exists/)
  })
})
