import { setTimeout as sleep } from 'node:timers/promises'
import { claimsMigrations } from '@pair/core/claims'
import { Database, purgeExpired } from '@pair/core/sql'
import { DATABASES, needsDatabase, openKysely, startDatabase } from '@pair/test-support'
import { CamelCasePlugin, Migrator, ParseJSONResultsPlugin, sql } from 'kysely'
import t from 'tap'
import { openStores, testClaims, testOutages } from '../claims-contract.js'

async function connect(t, location, config) {
  const db = await openKysely(location, config)
  t.teardown(() => db.destroy())
  return { database: new Database(db, 'test') }
}

const countRows = async ({ database }, table = 'pair_claims') =>
  Number((await database.query(`select count(*) as n from ${table}`)).rows[0].n)

async function testNarrowRole(t, name, location) {
  const owner = await connect(t, location)
  const role = name === 'postgres' ? 'narrow' : "narrow@'127.0.0.1'"
  await owner.database.query(`create user ${role}`)
  await owner.database.query(`grant select on other to ${role}`)
  const narrow = await connect(t, location.replace(/\/\/\w+@/, '//narrow@'))
  await t.rejects(openStores(t, [narrow]), { code: 'PAIR_ERR_MISSING_TABLE', message: /pair_claims/ })

  const provider = { getMigrations: async () => claimsMigrations }
  t.equal((await new Migrator({ db: owner.database.given, provider }).migrateToLatest()).error, undefined)
  await owner.database.query(`grant select, insert, update, delete on pair_claims to ${role}`)
  const [store] = await openStores(t, [narrow])
  t.equal((await store.claim('key')).state, 'claimed')
}

for (const name of DATABASES) {
  await t.test(name, needsDatabase(name), async (t) => {
    const { server, create } = await startDatabase(t, name)

    await t.test('claims, beside the plugins of the app', async (t) => {
      const location = await create()
      const plugins = [new CamelCasePlugin({ upperCase: true }), new ParseJSONResultsPlugin()]
      // Two connections of one process would block each other on SQLite, whose driver is synchronous.
      const first = await connect(t, location, { plugins })
      await testClaims(t, [first, server ? await connect(t, location) : first])
    })

    await t.test('the purge takes expired rows, in several batches, and no others', async (t) => {
      const backend = await connect(t, await create())
      const [store] = await openStores(t, [backend])
      await (await store.claim('kept')).complete()
      const rows = Array.from({ length: 1200 }, (_, id) => `('${id}', '', '', 1)`)
      await backend.database.query(`insert into pair_claims (id, fingerprint, owner, expires_at) values ${rows}`)
      await purgeExpired(backend.database, 'pair_claims')
      t.strictSame([await countRows(backend), (await store.claim('kept')).state], [1, 'done'])
    })

    if (!server) {
      await t.test('a write that waited in vain for a lock spoils no later one', async (t) => {
        const location = await create('create table notes (id integer)')
        const [ours, other] = [await connect(t, location), await connect(t, location)]
        const insert = (trx) => ours.database.query('insert into notes values (1)', [], trx)
        await sql`pragma busy_timeout = 20`.execute(ours.database.given)
        for (const write of [() => insert(), () => ours.database.transaction(insert)]) {
          await other.database.transaction(() => t.rejects(write(), { code: 'SQLITE_BUSY' }))
          await ours.database.transaction(insert)
          await insert()
        }
        t.equal(await countRows(other, 'notes'), 4)
      })
      return
    }

    await t.test('the purge spares a transaction that has outlasted its lease', async (t) => {
      const backend = await connect(t, await create())
      const timers = t.capture(globalThis, 'setTimeout', setTimeout)
      const [store] = await openStores(t, [backend], { leaseSeconds: 0.1 })
      const [purge] = timers.args().find(([{ name }]) => name === 'purge')
      const { database } = backend
      const expired = `${database.dialect.nowMs} - 1000`
      await database.query(`insert into pair_claims values ('done', '', '', '', ${expired}), ('dead', '', '', null, 1)`)
      const claim = await store.claim('slow')
      await claim.sql.commit(
        database,
        () => sleep(200).then(purge),
        () => 'paid',
      )
      t.match((await database.query('select result from pair_claims')).rows, { length: 1, 0: { result: /^paid$/ } })
    })

    await t.test('many processes make the table at once', async (t) => {
      const location = await create()
      const backends = await Promise.all(Array.from({ length: 8 }, () => connect(t, location)))
      await openStores(t, backends, { log: { warn: (fields) => t.fail(fields.cause) } })
      t.equal(await countRows(backends[0]), 0)
    })

    await t.test('a deadlock is retried', async (t) => {
      const { database } = await connect(
        t,
        await create('create table c (id int primary key, n int); insert into c values (1, 0), (2, 0)'),
      )
      const add = (ids) =>
        database.transaction(async (trx) => {
          for (const id of ids)
            await database.query('update c set n = n + 1 where id = ?', [id], trx).then(() => sleep(50))
        })
      await Promise.all([add([1, 2]), add([2, 1])])
      t.strictSame((await database.query('select n from c')).rows, [{ n: 2 }, { n: 2 }])
    })

    await t.test('a role that may not create tables', async (t) =>
      testNarrowRole(t, name, await create('create table other (id int)')),
    )

    if (name === 'postgres') {
      await t.test('the table follows withSchema', async (t) => {
        const { database } = await connect(t, await create('create schema "My App"'))
        const [store] = await openStores(t, [{ database: new Database(database.given.withSchema('My App'), 'test') }])
        await store.claim('key')
        t.equal(await countRows({ database }, '"My App".pair_claims'), 1)
      })
    }

    await t.test('an outage', async (t) => testOutages(t, await connect(t, await create()), server))
  })
}
