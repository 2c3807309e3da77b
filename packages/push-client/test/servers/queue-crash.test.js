import { createPushQueue } from '@pair/push-client/bullmq'
import { createKyselyStore, migrate } from '@pair/push-client/kysely'
import { openKysely, startDatabase, waitFor } from '@pair/test-support'
import t from 'tap'
import { testOnEngines } from '../../../core/test/queue-engines.js'
import { setUpQueue } from '../support/queue-setup.js'
import { endpointsOf, HELLO } from '../support/setup.js'

const SUBSCRIBERS = 400
const WORKER = { concurrency: 4, pageSize: 20, lockMs: 1500 }

/** With a store that worker processes can share. */
async function setUp(t, engine) {
  const database = await (await startDatabase(t, 'sqlite')).create()
  const db = await openKysely(database)
  t.teardown(() => db.destroy())
  await migrate(db)
  return { ...(await setUpQueue(t, engine, { store: createKyselyStore(db) })), database }
}

/** A worker process that has got SIGTERM while one of its job's two requests hangs. */
async function stopInMidJob(t, engine) {
  const setup = await setUp(t, engine)
  const { service, subscribe, queue, inspector } = setup
  await subscribe('ann')
  const release = service.fail('stall', { endpoint: (await subscribe('ann')).endpoint })
  const worker = setup.startWorkerProcess('worker', setup.database)
  const { jobId } = await queue.sendToUser('ann', HELLO)
  await waitFor('both requests', () => service.requests === 2 && service.received.length === 1)
  worker.child.kill('SIGTERM')
  await worker.waitForOutput(/closing/)
  return { worker, release, job: () => inspector.getJob(jobId) }
}

testOnEngines(
  t,
  async (t, engine) => {
    await t.test('one of two workers is killed in the middle of a broadcast', async (t) => {
      const setup = await setUp(t, engine)
      const { store, database } = setup
      const { service, subscribe, queue, bulkInspector: inspector, done } = setup
      const subscriptions = []
      while (subscriptions.length < SUBSCRIBERS) subscriptions.push(await subscribe(null))

      const startWorker = (name) => setup.startWorkerProcess(name, database, WORKER)
      const claimsOf = ({ headers }) => Buffer.from(headers.authorization.split('.')[1], 'base64url').toString()
      const hasSent = (name) => service.received.some((push) => claimsOf(push).includes(name))

      // One request of the first page hangs, so the victim is sure to die with a page that is sent in part.
      service.fail('stall', { endpoint: subscriptions[0].endpoint, times: 1 })
      // And one of that page is revoked by the victim, so the survivor never sees it.
      service.fail(410, { endpoint: subscriptions[1].endpoint })
      const victim = startWorker('victim')
      const job = await queue.broadcast(HELLO)
      await waitFor(
        'the first page to be under way',
        () => service.requests > service.received.length && hasSent('victim'),
      )
      await inspector.pause()
      const survivor = startWorker('survivor')
      await survivor.waitForOutput(/ready/)
      await inspector.resume()
      await waitFor('a third of the broadcast', () => service.received.length > SUBSCRIBERS / 3)
      await waitFor('the revocation', async () => (await store.find(subscriptions[1].endpoint)).revoked)
      await victim.stop('SIGKILL')
      t.notOk(endpointsOf(service.received).includes(subscriptions[0].endpoint), 'it died before the end')

      t.strictSame(await done(job), { state: 'done', sent: SUBSCRIBERS - 1, gone: 1, failed: 0 })
      t.strictSame(new Set(endpointsOf(service.received)), new Set(endpointsOf(subscriptions.toSpliced(1, 1))))
      t.ok(hasSent('survivor'))
      t.equal((await queue.counts()).failed, 0)
      const duplicates = service.received.length - (SUBSCRIBERS - 1)
      t.ok(duplicates > 0 && duplicates <= WORKER.concurrency * WORKER.pageSize, `${duplicates} duplicates`)
    })

    await t.test('a scheduled job survives a restart of the worker and of the server, and goes out once', async (t) => {
      const setup = await setUp(t, engine)
      const { database } = setup
      await setup.subscribe('ann')
      const first = setup.startWorkerProcess('first', database)
      await first.waitForOutput(/ready/)
      const producer = createPushQueue({ ...setup.connection, timeoutMs: 20_000 })
      const at = new Date(Date.now() + 1500)
      const jobs = await Promise.all([
        producer.sendToUser('ann', HELLO, { at }),
        producer.sendToUsers(['ann'], HELLO, { at }),
      ])
      await Promise.all([first.stop('SIGKILL'), producer.close()])
      await engine.restart()

      for (const name of ['second', 'third']) setup.startWorkerProcess(name, database)
      await waitFor('the first push', () => setup.service.requests > 0)
      t.ok(Date.now() >= at.getTime(), 'not early')
      for (const job of jobs) t.strictSame(await setup.done(job), { state: 'done', sent: 1, gone: 0, failed: 0 })
      await setup.drained()
      t.equal(setup.service.requests, 2)
    })

    await t.test('close waits for the job, which notes who is left, and the process ends', async (t) => {
      const { worker, release, job } = await stopInMidJob(t, engine)
      release()
      t.equal(await worker.exited, 0)
      t.strictSame((await job()).data.remaining, ['2'])
      t.notOk(await (await job()).isActive())
    })

    await t.test('the process also ends when the server goes down during close', async (t) => {
      const { worker, release } = await stopInMidJob(t, engine)
      await engine.stop()
      await worker.waitForOutput(/worker closed/)
      release()
      t.equal(await worker.exited, 0)
      t.notMatch(worker.output(), /Error/)
    })
  },
  { persistent: true },
)
