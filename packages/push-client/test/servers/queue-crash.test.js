import { join } from 'node:path'
import { createPushQueue } from '@pair/push-client/bullmq'
import { createKyselyStore, migrate } from '@pair/push-client/kysely'
import { needs, startRedis, startSqlServer, tempDirectory, waitFor } from '@pair/test-support'
import t from 'tap'
import { openKysely } from '../support/databases.js'
import { setUpQueue } from '../support/queue-setup.js'
import { endpointsOf, HELLO } from '../support/setup.js'

const SUBSCRIBERS = 600
const WORKER = { concurrency: 4, pageSize: 20, lockMs: 2000 }

t.test('one of two workers is killed in the middle of a broadcast', needs('mysql', 'redis'), async (t) => {
  const [mysql, redis] = await Promise.all([startSqlServer('mysql'), startRedis()])
  const database = await mysql.createDatabase()
  const db = openKysely(database)
  t.teardown(() => db.destroy().then(() => Promise.all([mysql.stop(), redis.close()])))
  await migrate(db)
  const store = createKyselyStore(db)
  const setup = await setUpQueue(t, redis, { store })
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
  await waitFor('the first page to be under way', () => service.requests > service.received.length && hasSent('victim'))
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
  t.equal(await inspector.getFailedCount(), 0)
  const duplicates = service.received.length - (SUBSCRIBERS - 1)
  t.ok(duplicates > 0 && duplicates <= WORKER.concurrency * WORKER.pageSize, `${duplicates} duplicates`)
})

t.test(
  'a scheduled job survives a restart of the worker and of Redis, and goes out once',
  needs('redis'),
  async (t) => {
    const redis = await startRedis({ persistent: true })
    const database = join(tempDirectory('sqlite'), 'push.db')
    const db = openKysely(database)
    t.teardown(() => Promise.all([db.destroy(), redis.close()]))
    await migrate(db)
    const setup = await setUpQueue(t, redis, { store: createKyselyStore(db) })
    await setup.subscribe('ann')
    const first = setup.startWorkerProcess('first', database)
    await first.waitForOutput(/ready/)
    const producer = createPushQueue({ ...setup.connection, timeoutMs: 20_000 })
    const at = new Date(Date.now() + 3000)
    const jobs = await Promise.all([
      producer.sendToUser('ann', HELLO, { at }),
      producer.sendToUsers(['ann'], HELLO, { at }),
    ])
    await Promise.all([first.stop('SIGKILL'), producer.close()])
    await redis.restart()

    for (const name of ['second', 'third']) setup.startWorkerProcess(name, database)
    await waitFor('the first push', () => setup.service.requests > 0)
    t.ok(Date.now() >= at.getTime(), 'not early')
    for (const job of jobs) t.strictSame(await setup.done(job), { state: 'done', sent: 1, gone: 0, failed: 0 })
    await setup.drained()
    t.equal(setup.service.requests, 2)
  },
)
