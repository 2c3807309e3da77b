import { createPushQueue, createPushWorker, migrateQueue } from '@pair/push-client/bullmq'
import { needs, waitFor } from '@pair/test-support'
import pg from 'pg'
import t from 'tap'
import { startEngine } from '../../../core/test/queue-engines.js'
import { setUpQueue } from '../support/queue-setup.js'
import { HELLO, setUpSender } from '../support/setup.js'

t.test('what only PostgreSQL has', needs('postgres'), async (t) => {
  const engine = await startEngine('postgres')
  t.teardown(() => engine.close())

  function openPool(t, config) {
    const pool = new pg.Pool(config)
    t.teardown(() => pool.end())
    return pool
  }

  async function assertDelivers(t, postgres) {
    const { sender, service, subscribe } = await setUpSender(t)
    await subscribe('ann')
    const [queue, worker] = [createPushQueue({ postgres, timeoutMs: 20_000 }), createPushWorker({ postgres, sender })]
    t.teardown(() => Promise.all([queue.close(), worker.close()]))
    service.fail(403, { times: 1 })
    await queue.sendToUsers(['ann'], HELLO, { key: 'a' })
    await waitFor('the failure', async () => (await queue.counts()).failed === 1)
    for await (const { id } of queue.listFailed()) await queue.retry(id)
    await waitFor('the push', async () => service.received.length === 1 && (await queue.counts()).waiting === 0)
    t.strictSame(await queue.counts(), { waiting: 0, oldestWaitingSeconds: 0, failed: 0 })
  }

  await t.test("several make the tables at once, and none in the app's own schema", async (t) => {
    const url = await engine.createDatabase()
    await Promise.all(Array.from({ length: 6 }, () => migrateQueue(url)))
    const { rows } = await openPool(t, { connectionString: url }).query(
      "select schemaname from pg_tables where tablename like 'pair%'",
    )
    t.strictSame(rows, Array(4).fill({ schemaname: 'bullmq' }))
  })

  await t.test("an app's pool lends its settings, whatever they are, and is left alone", async (t) => {
    const options = '-c search_path=public -c default_transaction_isolation=serializable'
    const connectionString = `${await engine.createDatabase()}?options=${encodeURIComponent(options)}`
    const pool = openPool(t, { connectionString, max: 1, query_timeout: 1, types: { getTypeParser: () => String } })
    await assertDelivers(t, pool)
    t.equal(pool.totalCount, 0)
  })

  await t.test('a role that may not create tables is told what to do, and works once they exist', async (t) => {
    const url = await engine.createDatabase('create role web login')
    const postgres = url.replace('//postgres@', '//web@')
    const early = createPushQueue({ postgres, timeoutMs: 20_000 })
    t.teardown(() => early.close())
    await t.rejects(early.counts(), { code: 'PAIR_ERR_MISSING_TABLE', message: /migrateQueue/ })
    await migrateQueue(url)
    await openPool(t, { connectionString: url }).query(`
      grant usage on schema bullmq to web;
      grant select, insert, update, delete on all tables in schema bullmq to web;
      grant usage on all sequences in schema bullmq to web`)
    await t.resolves(early.counts())
    await assertDelivers(t, postgres)
  })

  await t.test('a worker purges what has expired, and nothing else', async (t) => {
    const { service, subscribe, queue, startWorker, done } = await setUpQueue(t, engine)
    await subscribe('ann')
    service.fail(403, { times: 1 })
    const first = startWorker()
    const failed = await queue.sendToUser('ann', HELLO)
    await done(failed)
    await first.close()
    const later = await queue.sendToUsers(['ann'], HELLO, { key: 'a', at: new Date(Date.now() + 90 * 86_400_000) })
    const aMonth = 31 * 86_400_000
    for (const table of ['pair_push_jobs', 'pair_push_lists'])
      await engine.query(`update ${table} set expires_at = expires_at - ${aMonth}`)
    await engine.query(`update pair_failed set failed_at = failed_at - ${aMonth}`)
    startWorker()
    const countRows = () =>
      Promise.all(
        ['failed', 'push_parts', 'push_jobs', 'push_lists'].map(
          async (name) => (await engine.query(`select 1 from pair_${name}`)).length,
        ),
      )
    await waitFor('the purge', async () => String(await countRows()) === '0,0,1,1')
    t.strictSame([await queue.status(failed.jobId), (await queue.status(later.jobId)).state], [null, 'scheduled'])
  })
})
