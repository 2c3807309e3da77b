import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { createKyselyStore, migrate, migrations } from '@pair/push-client/kysely'
import { startProcess } from '@pair/test-support'
import { CamelCasePlugin, Migrator, sql } from 'kysely'
import { openKysely } from './databases.js'
import { makeSubscription } from './setup.js'

const fixture = (name) => readFileSync(join(import.meta.dirname, '../fixtures', name), 'utf8')
const tablesOf = (db) => db.introspection.getTables({ withInternalKyselyTables: true })
const outcomeOf = ({ error, results }) => error ?? results.map(({ status }) => status)
const save = (db, subscription) => createKyselyStore(db).save({ ...subscription, userId: 'ann', userAgent: null })

/** `createDatabase()` gives the location of an empty database of that `kind`. */
export async function testMigrations(t, kind, createDatabase) {
  async function open(t, config) {
    const db = openKysely(await createDatabase(), config)
    t.teardown(() => db.destroy())
    return db
  }

  await t.test('migrate makes one table, and keeps its rows when it runs again', async (t) => {
    const db = await open(t)
    await migrate(db)
    await save(db, makeSubscription())
    await migrate(db)
    t.match(await tablesOf(db), { length: 1, 0: { name: 'push_subscriptions' } })
    t.equal((await createKyselyStore(db).listByUser('ann')).length, 1)
  })

  await t.test('migrate is safe from several processes at once', async (t) => {
    const options = { stdio: ['ignore', 'pipe', 'pipe', 'ipc'] }
    const file = join(import.meta.dirname, 'migrate-process.js')
    const processes = [1, 2, 3].map(() => startProcess(process.execPath, [file], options))
    t.teardown(() => Promise.all(processes.map((each) => each.stop())))
    await Promise.all(processes.map((each) => each.waitForOutput(/ready/)))
    for (let round = 0; round < 5; round++) {
      const location = await createDatabase()
      for (const { child } of processes) child.send(location)
      const outcomes = await Promise.all(processes.map(async ({ child }) => (await once(child, 'message'))[0]))
      t.strictSame(outcomes, ['migrated', 'migrated', 'migrated'])
    }
  })

  await t.test("migrations run up and down in an app's own Migrator, also after migrate", async (t) => {
    const db = await open(t, { plugins: [new CamelCasePlugin()] })
    const migrator = new Migrator({ db, provider: { getMigrations: async () => migrations } })
    await migrate(db)
    t.strictSame(outcomeOf(await migrator.migrateToLatest()), ['Success'])
    t.strictSame(outcomeOf(await migrator.migrateDown()), ['Success'])
    await t.rejects(save(db, makeSubscription()), /push_subscriptions/)
  })

  await t.test("somebody else's table of that name is left alone", async (t) => {
    const db = await open(t)
    await sql`create table push_subscriptions (id integer, user_id integer, revoked_at text)`.execute(db)
    const before = await tablesOf(db)
    for (const step of [migrate, migrations.pair_push_001_subscriptions.down]) {
      await t.rejects(step(db), { code: 'PAIR_ERR_PUSH_FOREIGN_TABLE', message: /push_subscriptions exists/ })
    }
    t.strictSame(await tablesOf(db), before)
  })

  await t.test("a database's error holds neither the endpoint nor the keys", async (t) => {
    const subscription = makeSubscription()
    const shown = inspect(await save(await open(t), subscription).catch((error) => error), { depth: 9 })
    t.match(shown, /push_subscriptions/)
    t.notMatch(shown, subscription.keys.auth)
    t.notMatch(shown, subscription.endpoint)
  })

  await t.test('a table in the first stored format still opens, and is what migration 1 makes', async (t) => {
    const [frozen, fresh] = [await open(t), await open(t)]
    const statements = `${fixture(`table-v1.${kind}.sql`)}${fixture('rows-v1.sql')}`.split(/;\n/).filter(Boolean)
    for (const statement of statements) await sql.raw(statement).execute(frozen)
    await migrations.pair_push_001_subscriptions.up(fresh)
    t.strictSame((await tablesOf(fresh))[0].columns, (await tablesOf(frozen))[0].columns)
    await migrate(frozen)
    const store = createKyselyStore(frozen)
    t.match(await store.find('https://127.0.0.1:9/Active?t=a%2f'), { id: '1', userId: 'ann', revoked: false })
    t.match(await store.listByUser('ann'), { length: 1, 0: { keys: { auth: 'AAECAwQFBgcICQoLDA0ODw' } } })
    const time = new Date('2026-01-02T03:04:05.000Z')
    t.strictSame(await store.listDevices('ann'), [{ id: '1', userAgent: 'Firefox', createdAt: time, lastSeenAt: time }])
    t.equal(await store.purgeRevoked(time), 0)
    t.equal(await store.purgeRevoked(new Date('2026-01-02T03:04:05.001Z')), 1)
  })
}
