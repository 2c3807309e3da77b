import { setTimeout as sleep } from 'node:timers/promises'
import { transactionOnce } from '@pair/request/kysely'
import { DATABASES, needsDatabase, openKysely, startDatabase, waitFor } from '@pair/test-support'
import { CamelCasePlugin, sql } from 'kysely'
import t from 'tap'
import { gate, idempotencyContract, serve } from '../idempotency-contract.js'

const TABLES = 'create table payments (label varchar(20)); create table locks (id int primary key, n int)'
const DONE = { code: 'CONFLICT', detail: /already done/ }

async function connect(t, location, config) {
  const db = await openKysely(location, config)
  t.teardown(() => db.destroy())
  return db
}

const pay = (trx, label) => trx.insertInto('payments').values({ label }).execute()
const paymentsOf = async (db, label) =>
  (await db.selectFrom('payments').select('label').where('label', '=', label).execute()).length

async function testOnce(t, db, otherDb) {
  await t.test('a repeat gets the reply, and without a key it is a plain transaction', async (t) => {
    const handler = (request) => transactionOnce(request, otherDb, (trx) => pay(trx, 'plain').then(() => 'paid'))
    const { post } = await serve(t, handler, { db })
    t.strictSame([(await post()).body, (await post()).body, await paymentsOf(db, 'plain')], ['paid', 'paid', 1])
    await post({ headers: { 'idempotency-key': '' } })
    t.equal(await paymentsOf(db, 'plain'), 2)
  })

  await t.test('a failure before the commit frees the key, and one after it does not', async (t) => {
    async function handler(request, _reply, run) {
      await transactionOnce(request, db, async (trx) => {
        await pay(trx, 'failing')
        if (run === 1) throw new Error('declined')
      })
      throw new Error('the receipt could not be mailed')
    }
    const { post, state } = await serve(t, handler, { db })
    t.strictSame([(await post()).statusCode, await paymentsOf(db, 'failing')], [500, 0])
    t.equal((await post()).statusCode, 500)
    const repeat = await post()
    t.match(repeat.json(), DONE)
    t.strictSame([repeat.headers['retry-after'], state.runs, await paymentsOf(db, 'failing')], [undefined, 2, 1])
  })

  await t.test("a repeat in another process, right after the commit, waits for the first one's reply", async (t) => {
    const [committed, replying] = [gate(), gate()]
    async function handler(request) {
      await transactionOnce(request, db, (trx) => pay(trx, 'waiting'))
      committed.open()
      return replying.opened
    }
    const options = { db, caller: () => 'waiting' }
    const [one, other] = [await serve(t, handler, options), await serve(t, handler, options)]
    const first = one.post()
    await committed.opened
    const repeat = other.post()
    await sleep(50)
    replying.open('paid')
    t.strictSame([(await first).body, (await repeat).body], ['paid', 'paid'])
  })

  await t.test('it throws before writing where it cannot keep its promise', async (t) => {
    const elsewhere = await connect(t, ':memory:')
    const once = (request) => transactionOnce(request, db, (trx) => pay(trx, 'refused'))
    const twice = (request) => transactionOnce(request, db, async () => {}).then(() => once(request))
    for (const setUp of [
      [once, { memory: true }],
      [once, { db: elsewhere }],
      [once, { db }, { config: {} }],
      [twice, { db }],
    ]) {
      const { post } = await serve(t, ...setUp)
      t.equal((await post()).json().code, 'PAIR_ERR_INVALID_STATE')
    }
    t.equal(await paymentsOf(db, 'refused'), 0)
  })
}

async function testOnServer(t, db, { server, create }) {
  await t.test('another database with the same table is not taken for ours', async (t) => {
    const second = await connect(t, await create(TABLES))
    await (await serve(t, async () => 'ok', { db: second })).post()
    const { post } = await serve(t, (request) => transactionOnce(request, second, (trx) => pay(trx, 'x')), { db })
    t.strictSame([(await post()).json().code, await paymentsOf(second, 'x')], ['PAIR_ERR_INVALID_STATE', 0])
  })

  await t.test('a holder that stalls past its lease is rolled back', async (t) => {
    const stall = gate()
    const options = { db, caller: () => 'stalling', leaseSeconds: 0.3 }
    const handler = (wait) => (request) => transactionOnce(request, db, (trx) => pay(trx, 'stalling').then(wait))
    const one = await serve(
      t,
      handler(() => stall.opened),
      options,
    )
    const other = await serve(
      t,
      handler(() => 'second'),
      options,
    )
    const first = one.post()
    await waitFor('the handler', () => one.state.runs === 1)
    await waitFor('the takeover', async () => (await other.post()).body === 'second')
    stall.open('first')
    t.not((await first).statusCode, 200)
    t.strictSame([(await one.post()).body, await paymentsOf(db, 'stalling')], ['second', 1])
  })

  await t.test('a transaction may outlast its lease if nobody asks, under repeatable read too', async (t) => {
    const handler = (request) =>
      transactionOnce(request, db, async (trx) => {
        if (sql`${1}`.compile(db).sql === '$1') await sql`set transaction isolation level repeatable read`.execute(trx)
        await pay(trx, 'slow')
        return sleep(500, 'paid')
      })
    t.equal((await (await serve(t, handler, { db, leaseSeconds: 0.3 })).post()).body, 'paid')
  })

  await t.test('a deadlock that the handler swallows marks no key', async (t) => {
    await sql`insert into locks values (1, 0), (2, 0)`.execute(db)
    const gates = { 1: gate(), 2: gate() }
    const lock = (trx, id) => sql`update locks set n = n + 1 where id = ${id}`.execute(trx)
    const handler = (request) =>
      transactionOnce(request, db, async (trx) => {
        const id = Number(request.headers['idempotency-key'])
        await pay(trx, `lock ${id}`)
        await lock(trx, id).then(gates[id].open)
        await gates[3 - id].opened
        await lock(trx, 3 - id).catch(() => {})
        return 'paid'
      })
    const { post } = await serve(t, handler, { db })
    const both = () => Promise.all([1, 2].map((id) => post({ headers: { 'idempotency-key': id } })))
    t.strictSame((await both()).map(({ statusCode }) => statusCode).sort(), [200, 500])
    await both()
    t.strictSame([await paymentsOf(db, 'lock 1'), await paymentsOf(db, 'lock 2')], [1, 1])
  })

  await t.test(
    'while the database is away the answer is 503, also from the boot on, and then it recovers',
    async (t) => {
      const fresh = await connect(t, await create())
      await server.stop()
      const { post, state } = await serve(t, async () => 'ok', { db: fresh })
      t.strictSame([(await post()).json().code, state.runs], ['SERVICE_UNAVAILABLE', 0])
      await server.restart()
      t.ok(await waitFor('the recovery', async () => (await post()).body === 'ok'))
    },
  )
}

for (const name of DATABASES) {
  await t.test(name, needsDatabase(name), async (t) => {
    const database = await startDatabase(t, name)
    const location = await database.create(TABLES)
    const queries = []
    const db = await connect(t, location, { plugins: [new CamelCasePlugin()], log: ({ query }) => queries.push(query) })
    await idempotencyContract(t, { db })

    await t.test('a first request takes three queries, and a replay one', async (t) => {
      const { app, post } = await serve(t, async () => 'ok', { db })
      await app.ready()
      const counted = async () => {
        queries.length = 0
        await post()
        return queries.length
      }
      t.strictSame([await counted(), await counted()], [3, 1])
    })

    await testOnce(t, db, await connect(t, location))
    if (database.server) await testOnServer(t, db, database)
  })
}
