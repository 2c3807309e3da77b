import { DATABASES, needs, needsDatabase, openKysely, startDatabase, startRedis, waitFor } from '@pair/test-support'
import { migrations } from '@pair/whatsapp'
import { CamelCasePlugin, Migrator, sql } from 'kysely'
import t from 'tap'
import { testDeduplication } from '../support/deduplication.js'
import { HANDLERS, messages, outcome, webhookApp } from '../support/webhook.js'

t.setTimeout(300_000)

async function open(t, location, config) {
  const db = await openKysely(location, config)
  t.teardown(() => db.destroy())
  return db
}

async function recorder(t, options, name = 'onEvent') {
  const handled = []
  const app = await webhookApp(t, { ...options, ...HANDLERS[name]((event) => handled.push(event.message_id)) })
  return { app, handled, post: async (...ids) => (await app.inject(messages(...ids))).statusCode }
}

for (const name of DATABASES) {
  t.test(name, { ...needsDatabase(name), timeout: 120_000 }, async (t) => {
    const { create, server } = await startDatabase(t, name)
    const location = await create()
    const db = await open(t, location, { plugins: [new CamelCasePlugin()] })

    t.test("the table can come from the app's own migrations", async (t) => {
      const { error } = await new Migrator({
        db,
        provider: { getMigrations: async () => migrations },
      }).migrateToLatest()
      t.equal(error, undefined)
      t.strictSame((await sql`select id from pair_claims`.execute(db)).rows, [])
    })

    for (const handler of Object.keys(HANDLERS)) {
      t.test(handler, async (t) => {
        testDeduplication(t, handler, () => sql`delete from pair_claims`.execute(db).then(() => ({ db })))
      })
    }

    t.test('servers that boot together make the table, share the record, and keep it through a restart', async (t) => {
      const empty = await create()
      const start = async () => recorder(t, { db: await open(t, empty) })
      const [first, second] = name === 'sqlite' ? [await start(), await start()] : await Promise.all([start(), start()])
      t.strictSame([await first.post('a', 'é'), await second.post('a', 'A', 'é')], [200, 200])
      await first.app.close()
      const third = await start()
      t.equal(await third.post('A', 'a', 'e'), 200)
      t.strictSame([first.handled, second.handled, third.handled], [['a', 'é'], ['A'], ['e']])
    })

    t.test('a batch of 1,000 passes on a pool of two', async (t) => {
      const { handled, post } = await recorder(t, { db: await open(t, location, { poolSize: 2 }) }, 'handleWebhook')
      const ids = Array.from({ length: 1000 }, (_, index) => `big${index}`)
      t.equal(await post(...ids), 200)
      t.strictSame(handled, ids)
    })

    if (!server) return
    t.test('while the database is down nothing is acknowledged, and it recovers by itself', async (t) => {
      const { app, handled, post } = await recorder(t, { db })
      t.equal(await post('before'), 200)
      await server.stop()
      t.strictSame(outcome(await app.inject(messages('during'))), [503, 'SERVICE_UNAVAILABLE'])
      await server.restart()
      await waitFor('a 200', async () => (await post('before', 'during')) === 200)
      t.strictSame(handled, ['before', 'during'])
    })
  })
}

t.test(
  'given both, the database has the record, and what Redis had recorded still counts',
  needs('redis'),
  async (t) => {
    const server = await startRedis()
    t.teardown(() => server.close())
    const redis = await server.connect()
    const db = await open(t, await (await startDatabase(t, 'sqlite')).create())
    t.equal(await (await recorder(t, { redis })).post('old'), 200)

    const both = await recorder(t, { db, redis })
    t.equal(await both.post('old', 'new'), 200)
    t.equal((await redis.keys('*')).length, 1)
    await server.stop()
    t.equal(await both.post('without Redis'), 200)
    t.strictSame(both.handled, ['new', 'without Redis'])

    const alone = await recorder(t, { db })
    t.equal(await alone.post('new', 'without Redis'), 200)
    t.strictSame(alone.handled, [])
  },
)
