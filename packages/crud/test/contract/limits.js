import { get } from 'node:http'
import { waitFor } from '@pair/test-support'
import { sql } from 'kysely'
import { openApp, openShop, refusal, serve, TYPES } from '../support/shop.js'

const UNAVAILABLE = [503, 'SERVICE_UNAVAILABLE']

export async function deadlines(t, database) {
  const late = []
  async function afterUpdate({ request, trx }) {
    if (request.headers['x-hook'] === 'db') await shop.db.selectFrom('orders').selectAll().execute()
    if (request.headers['x-hook'] !== 'slow') return
    await new Promise((resolve) => late.push(resolve))
    const write = async (db) => db.updateTable('orders').set({ note: 'Late' }).execute()
    const outcomes = await Promise.allSettled([trx, trx.withoutPlugins()].map(write))
    late.push(outcomes.map(({ status }) => status))
  }
  const shop = await openShop(t, database, { orders: { hooks: { afterUpdate }, timeoutSeconds: 1 } }, { poolSize: 1 })
  const { call, logs, db } = shop
  const stored = () => db.selectFrom('orders').selectAll().orderBy('id').execute()
  const before = await stored()

  const hung = await Promise.all([1, 2, 3].map((id) => call(`PATCH /orders/${id}`, { total: 1 }, { 'x-hook': 'db' })))
  t.strictSame(hung.map(refusal), Array(3).fill(UNAVAILABLE), 'a hook that queries through db')
  t.match(logs.lines.map(({ msg }) => msg).join(), /a hook had not returned.*use trx/)

  t.strictSame(refusal(await call('PATCH /orders/1', { total: 1 }, { 'x-hook': 'slow' })), UNAVAILABLE)
  await stored()
  late[0]()
  t.strictSame(await waitFor('the hook', () => late[1]), ['rejected', 'rejected'])
  t.strictSame(await stored(), before, 'all are rolled back, and a hook that wakes up writes nothing')
  t.equal((await call('PATCH /orders/1', { total: 1 })).status, 200)
}

/** The server ends a statement that waits for a lock, so its connection comes back while the lock is still held. */
export async function lockWaits(t, database) {
  const { call, location } = await openShop(t, database, { orders: { timeoutSeconds: 0.5 } }, { poolSize: 1 })
  const other = await database.connect(t, location)
  await other.db.transaction().execute(async (trx) => {
    await trx.updateTable('orders').set({ note: 'Held' }).where('id', '=', 1).execute()
    t.strictSame(refusal(await call('PATCH /orders/1', { total: 1 })), UNAVAILABLE)
    t.equal((await call('GET /customers/1')).status, 200)
  })
}

export async function searches(t, database) {
  const opened = await database.open(
    t,
    'CREATE TABLE docs (id INTEGER PRIMARY KEY, body VARCHAR(9)); CREATE TABLE quick (id INTEGER PRIMARY KEY); INSERT INTO quick VALUES (1)',
  )
  let arrived = 0
  const authorize = () => ++arrived > 0
  const { app, call, queries } = await serve(t, opened, {
    docs: { model: 'docs', searchable: ['body'], authorize },
    quick: { model: 'quick' },
  })
  const url = await app.listen({ host: '127.0.0.1', port: 0 })
  const connections = () => new Promise((resolve) => app.server.getConnections((_error, count) => resolve(count)))

  // Every search is slow for as long as the table is locked.
  const other = await database.connect(t, opened.location, { poolSize: 1 })
  const run = (text) => sql.raw(text).execute(other.db)
  const isPostgres = database.name === 'postgres'
  await run(isPostgres ? 'begin; lock table docs' : 'lock tables docs write')
  const clients = Array.from({ length: 15 }, () =>
    get(`${url}/docs?search=x&cursor=`, { agent: false }).on('error', () => {}),
  )
  await waitFor('the next step', () => arrived === 15)
  t.equal((await call('GET /quick/1')).status, 200, 'a read by key is not held up')
  for (const client of clients) client.destroy()
  await waitFor('the clients to leave', async () => (await connections()) === 0)
  await run(isPostgres ? 'commit' : 'unlock tables')

  t.equal((await call('GET /docs?search=x&cursor=')).status, 200)
  await waitFor('the next step', () => queries.filter(({ sql }) => /like/.test(sql)).length >= 4)
  t.equal(queries.filter(({ sql }) => /like/.test(sql)).length, 4, 'only the three that had begun, and the new one')
}

export async function contention(t, database) {
  const { call } = await openShop(t, database)
  const statuses = async (replies) => [...new Set((await Promise.all(replies)).map(({ status }) => status))].sort()
  t.strictSame(await statuses(Array.from({ length: 8 }, (_, total) => call('PATCH /orders/1', { total }))), [200])
  const mixed = Array.from({ length: 15 }, (_, index) => [
    call('PATCH /orders/2', { total: index }),
    call('POST /lines', { orderId: 2, lineNo: index + 10, qty: 1 }),
  ])
  t.strictSame(await statuses(mixed.flat()), [200, 201], 'a child is posted while its parent is patched')
}

export async function conflictsRunOut(t, database) {
  let attempts = 0
  function beforeUpdate() {
    attempts++
    throw Object.assign(new Error('could not serialize access'), { code: '40001' })
  }
  const { call } = await openShop(t, database, { orders: { hooks: { beforeUpdate } } })
  t.strictSame(refusal(await call('PATCH /orders/1', { total: 1 })), UNAVAILABLE)
  t.equal(attempts, 10)
}

export async function migrations(t, database) {
  const { name } = database
  const { before = '', status } = TYPES[name]
  const statements = `${before} CREATE TABLE tickets (id INTEGER PRIMARY KEY, status ${status} NOT NULL);
    INSERT INTO tickets VALUES (1, 'canceled'), (2, 'open'), (3, 'paid')`
  const { db, walk, ids } = await openApp(t, database, statements, {
    tickets: { model: 'tickets', sortable: ['status'], filterable: ['status'] },
  })
  const migration = {
    postgres: "ALTER TYPE status ADD VALUE 'held' AFTER 'open'",
    sqlite: 'PRAGMA ignore_check_constraints = ON',
  }
  await sql
    .raw(migration[name] ?? "ALTER TABLE tickets MODIFY status ENUM('open', 'held', 'paid', 'canceled') NOT NULL")
    .execute(db)
  await db
    .insertInto('tickets')
    .values([4, 5].map((id) => ({ id, status: 'held' })))
    .execute()

  t.strictSame(
    await walk('/tickets?sort=status'),
    name === 'sqlite' ? [1, 4, 5, 2, 3] : [2, 4, 5, 3, 1],
    'a cursor takes a new member',
  )
  t.strictSame(await ids('/tickets?filter[status]=paid'), [3], 'and a filter still finds an old one')
}
