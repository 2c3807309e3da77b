// What holds on each of the four databases.
import { dialectOf } from '@pair/core/sql'
import { captureLogs, listen, needsDatabase, openKysely, startDatabase, waitFor } from '@pair/test-support'
import { createLimiter } from '@pair/throttle'
import { migrations } from '@pair/throttle/kysely'
import { CamelCasePlugin, Migrator, ParseJSONResultsPlugin, sql } from 'kysely'
import { testContract, testProcesses } from './contract.js'
import { serveWith } from './rate-limit-suite.js'
import { admitted, fakeClock, PATIENT, serve, statuses, tally } from './support.js'

const rowsOf = async (db) => (await sql`select id from pair_rate_limits`.execute(db)).rows
const allowedOf = (results) => results.filter(({ allowed }) => allowed).length

export async function connect(t, location, config) {
  const db = await openKysely(location, config)
  t.teardown(() => db.destroy())
  return db
}

/** The database's own clock cannot be set, so statements get the test's in its place until the test ends. */
function useClock(t, db, readClock) {
  const dialect = dialectOf(db, 'test')
  const original = Object.getOwnPropertyDescriptor(dialect, 'nowMs')
  Object.defineProperty(dialect, 'nowMs', { get: () => String(readClock()) })
  t.teardown(() => void Object.defineProperty(dialect, 'nowMs', original))
}

async function testStore(t, { create }) {
  await t.test('the contract', async (t) => {
    const db = await connect(t, await create(), { plugins: [new CamelCasePlugin(), new ParseJSONResultsPlugin()] })
    let current
    useClock(t, db, () => current.now)
    await migrations.pair_throttle_001_rate_limits.up(db)
    async function storeAt(clock) {
      current = clock
      await sql`delete from pair_rate_limits`.execute(db)
      // Another instance on the same pool, which knows nothing of the test before.
      return { ...PATIENT, db: db.withPlugin(new CamelCasePlugin()) }
    }
    await testContract(t, storeAt, 10)
  })

  await testProcesses(t, 'sql', await create())

  await t.test('the table is made at boot, and only for a limit', async (t) => {
    const db = await connect(t, await create())
    await serve(t, { db, enabled: false }).ready()
    await t.rejects(rowsOf(db), /pair_rate_limits/)
    for (const start of [
      () => serve(t, { db: db.withoutPlugins() }),
      () => serveWith(t, { db: db.withoutPlugins() }),
      () => createLimiter({ db, maxAttempts: 1 }),
    ]) {
      await (await start()).ready()
      t.strictSame(await rowsOf(db), [])
      await migrations.pair_throttle_001_rate_limits.down(db)
    }
    const migrator = new Migrator({ db, provider: { getMigrations: async () => migrations } })
    t.equal((await migrator.migrateToLatest()).error, undefined)
    t.strictSame(await rowsOf(db), [])
  })

  await t.test('a flood shares a few transactions, one at a time, and a peek takes one query', async (t) => {
    const queries = []
    const db = await connect(t, await create(), { log: ({ query }) => void queries.push(query.sql.split(' ')[0]) })
    const limiter = createLimiter({ ...PATIENT, db, maxAttempts: 3, onStoreError: 'deny' })
    await limiter.ready()
    queries.length = 0
    const attempts = []
    for (let index = 0; index < 1000; index++) {
      attempts.push(limiter.attempt(index % 100))
      if (index % 50 === 0) await new Promise(setImmediate)
    }
    t.equal(allowedOf(await Promise.all(attempts)), 300)
    t.ok(queries.length < 200, `${queries.length} queries`)
    const boundaries = queries.filter((word) => word === 'begin' || word === 'commit').join(' ')
    t.match(boundaries, /^(?:(?:begin )?begin commit ?)+$/, 'SQLite begins twice, to take its lock')
    queries.length = 0
    await Promise.all([limiter.peek(1), limiter.peek('new')])
    t.strictSame(queries, ['select'])
  })

  await t.test('keys and names are told apart exactly, whatever the collation', async (t) => {
    const db = await connect(t, await create())
    const keys = ['abc', 'ABC', 'àbc', 'abc ', "a'; --", '😀', '😁', '\0', 'x'.repeat(5000)]
    const limiters = ['a', 'A'].map((name) =>
      createLimiter({ ...PATIENT, db, name, maxAttempts: 1, onStoreError: 'deny' }),
    )
    const round = () => Promise.all(limiters.flatMap((limiter) => keys.map((key) => limiter.attempt(key))))
    t.strictSame([allowedOf(await round()), allowedOf(await round())], [2 * keys.length, 0])
  })

  await t.test('expired rows are purged, and those with hits or a block stay', async (t) => {
    const clock = fakeClock(t)
    const db = await connect(t, await create())
    useClock(t, db, () => clock.now)
    const limiter = createLimiter({ ...PATIENT, db, maxAttempts: 1, decaySeconds: 10, blockSeconds: 900 })
    await Promise.all(Array.from({ length: 700 }, (_, index) => limiter.attempt(index)))
    await limiter.attempt(0)
    clock.now += 125_000
    await limiter.attempt('recent')
    await waitFor('the purge', async () => (await rowsOf(db)).length === 2)
    t.equal(allowedOf([await limiter.peek(0), await limiter.peek('recent')]), 0)
  })

  await t.test('a clock that goes back frees nobody', async (t) => {
    const db = await connect(t, await create())
    let now = 1_800_000_000_000
    useClock(t, db, () => now)
    const limiter = createLimiter({ ...PATIENT, db, maxAttempts: 2, decaySeconds: 10, onStoreError: 'deny' })
    await limiter.attempt('ada')
    now -= 30_000
    await limiter.attempt('ada')
    now += 39_999
    t.equal((await limiter.peek('ada')).remaining, 0)
    now += 1
    t.equal((await limiter.peek('ada')).remaining, 2)
  })

  await t.test(
    'a busy pool is waited for, and one that stays busy is an outage that counts nothing twice',
    async (t) => {
      const db = await connect(t, await create(), { poolSize: 1 })
      const { logger, warnings } = captureLogs()
      const [patient, hasty] = [PATIENT, { timeoutMs: 50 }].map((more) =>
        serve(t, { db, maxAttempts: 9, ...more }, { logger }),
      )
      await Promise.all([listen(patient), listen(hasty)])
      let waiting
      await db.connection().execute(async () => {
        t.strictSame(await statuses(hasty, 2), [200, 200])
        waiting = patient.inject('/')
      })
      t.match([(await waiting).statusCode, ...warnings()], [200, /The database did not answer within 50 ms/])
      const remaining = async () => (await patient.inject({ url: '/' })).headers['x-ratelimit-remaining']
      t.equal(await remaining(), '7')
    },
  )
}

async function testServer(t, name, { server, create }) {
  await t.test('a role that may not create tables stops the boot, and works once the table is there', async (t) => {
    const location = await create()
    const admin = await connect(t, location)
    const url = Object.assign(new URL(location), { username: 'limited', password: '' })
    const isPostgres = name === 'postgres'
    const role = isPostgres ? 'limited' : "limited@'127.0.0.1'"
    const grant = (on) => sql.raw(`grant select, insert, update, delete on ${on} to ${role}`).execute(admin)
    await sql.raw(`create user ${role}`).execute(admin)
    if (isPostgres) await sql`revoke create on schema public from public`.execute(admin)
    else await grant(`${url.pathname.slice(1)}.*`)
    const options = { ...PATIENT, db: await connect(t, url.href), maxAttempts: 2, onStoreError: 'deny' }
    await t.rejects(serve(t, options).ready(), { code: 'PAIR_ERR_MISSING_TABLE', message: /pair_rate_limits/ })
    await migrations.pair_throttle_001_rate_limits.up(admin)
    if (isPostgres) await grant('pair_rate_limits')
    t.strictSame(await statuses(serve(t, options), 3), [200, 200, 429])
  })

  await t.test('two pools stay exact on the same keys under the strictest isolation', async (t) => {
    const location = await create()
    const strictest = {
      postgres: "set default_transaction_isolation = 'serializable'",
      mysql: 'set session transaction isolation level serializable',
      mariadb: 'set session innodb_snapshot_isolation = on',
    }
    async function client(_, offset) {
      const db = await connect(t, location, { poolSize: 1 })
      await sql.raw(strictest[name]).execute(db)
      const limiter = createLimiter({ ...PATIENT, db, maxAttempts: 50, onStoreError: 'deny' })
      const seen = []
      for (let round = 0; round < 40; round++) {
        seen.push(...(await Promise.all([0, 1, 2].map((key) => limiter.attempt((key + offset) % 3)))))
      }
      return seen
    }
    t.equal(allowedOf((await Promise.all([0, 1].map(client))).flat()), 150)
  })

  await t.test(
    'while the server is gone onStoreError applies, and counting is shared again once it is back',
    async (t) => {
      const location = await create()
      const key = ({ query }) => query.client
      const { logger, warnings } = captureLogs()
      const start = async (onStoreError, options) =>
        serve(t, { ...PATIENT, db: await connect(t, location), key, onStoreError, maxAttempts: 3 }, options)
      const [local, allow, deny] = [await start('local', { logger }), await start('allow'), await start('deny')]
      for (const app of [allow, deny, local]) await app.inject('/?client=ada')
      await local.inject('/?client=bob')

      await server.stop()
      t.strictSame([await admitted(local, 3, '/?client=ada'), await admitted(local, 5, '/?client=bob')], [0, 2])
      t.strictSame([tally(await statuses(allow, 5)), tally(await statuses(deny, 5))], [{ 200: 5 }, { 503: 5 }])
      t.match([warnings().length, ...warnings()], [1, /The database failed/])
      const bootedMeanwhile = await start('deny')
      await bootedMeanwhile.ready()

      await server.restart()
      let client = 0
      await waitFor('shared counting', async () => {
        const url = `/?client=${client++}`
        const seen = []
        for (const app of [local, allow, deny, bootedMeanwhile]) seen.push((await app.inject(url)).statusCode)
        return seen.join() === '200,200,200,429'
      })
      t.equal(await admitted(local, 3, '/?client=bob'), 0, 'the hits of the outage still count')
    },
  )
}

export function testOnDatabase(t, name, more) {
  return t.test(`on ${name}`, { ...needsDatabase(name), timeout: 300_000 }, async (t) => {
    const database = await startDatabase(t, name)
    await testStore(t, database)
    await more?.(t, database)
    if (database.server) await testServer(t, name, database)
  })
}
