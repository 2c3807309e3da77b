import { createKyselyStore, migrate } from '@pair/push-client/kysely'
import { CamelCasePlugin } from 'kysely'
import { openKysely } from './databases.js'
import { testMigrations } from './migration-suite.js'
import { makeSubscription } from './setup.js'
import { testStore } from './store-suite.js'

/** `createDatabase()` gives the location of an empty database of that `kind`. `unusual` are settings for its driver. */
export async function testDatabase(t, kind, createDatabase, unusual) {
  const setUps = {
    plain: {},
    'with CamelCasePlugin and unusual driver settings': { plugins: [new CamelCasePlugin()], ...unusual },
  }
  for (const [name, config] of Object.entries(setUps)) {
    const db = openKysely(await createDatabase(), config)
    await migrate(db)
    await t.test(name, (t) =>
      testStore(t, async () => {
        await db.deleteFrom('push_subscriptions').execute()
        return createKyselyStore(db)
      }),
    )
    await db.destroy()
  }
  await testMigrations(t, kind, createDatabase)

  await t.test("a refusal leaves a caller's transaction usable, and a rollback undoes the saves", async (t) => {
    const db = openKysely(await createDatabase())
    t.teardown(() => db.destroy())
    await migrate(db)
    const [anns, bobs] = ['ann', 'bob'].map((userId) => ({ ...makeSubscription(), userId, userAgent: null }))
    const work = db.transaction().execute(async (transaction) => {
      const store = createKyselyStore(transaction)
      t.strictSame([await store.save(anns), await store.save(bobs)], [true, true])
      t.equal(await store.save({ ...bobs, endpoint: anns.endpoint }), false)
      t.equal(await store.replace(bobs.endpoint, anns), false)
      t.equal((await store.page({ limit: 9 })).length, 2)
      throw new Error('Roll back')
    })
    await t.rejects(work, /Roll back/)
    t.strictSame(await createKyselyStore(db).page({ limit: 9 }), [])
  })
}
