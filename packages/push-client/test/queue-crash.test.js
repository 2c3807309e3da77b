import { createKyselyStore, migrate } from '@pair/push-client/kysely'
import { needs, startRedis, startSqlServer, waitFor } from '@pair/test-support'
import t from 'tap'
import { openKysely } from './support/databases.js'
import { setUpQueue } from './support/queue-setup.js'
import { endpointsOf, HELLO } from './support/setup.js'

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
  const { service, subscribe, queue, inspector, drained } = setup
  const subscriptions = []
  while (subscriptions.length < SUBSCRIBERS) subscriptions.push(await subscribe(null))

  const startWorker = (name) => setup.startWorkerProcess(name, database, WORKER)
  const claimsOf = ({ headers }) => Buffer.from(headers.authorization.split('.')[1], 'base64url').toString()
  const hasSent = (name) => service.received.some((push) => claimsOf(push).includes(name))

  // One request of the first page hangs, so the victim is sure to die with a page that is sent in part.
  service.fail('stall', { endpoint: subscriptions[0].endpoint, times: 1 })
  const victim = startWorker('victim')
  await queue.broadcast(HELLO)
  await waitFor('the first page to be under way', () => service.requests > service.received.length && hasSent('victim'))
  await inspector.pause()
  const survivor = startWorker('survivor')
  await survivor.waitForOutput(/ready/)
  await inspector.resume()
  await waitFor('a third of the broadcast', () => service.received.length > SUBSCRIBERS / 3)
  await victim.stop('SIGKILL')
  t.notOk(endpointsOf(service.received).includes(subscriptions[0].endpoint), 'it died before the end')

  await drained()
  t.strictSame(new Set(endpointsOf(service.received)), new Set(endpointsOf(subscriptions)))
  t.ok(hasSent('survivor'))
  t.equal(await inspector.getFailedCount(), 0)
  const duplicates = service.received.length - SUBSCRIBERS
  t.ok(duplicates > 0 && duplicates <= WORKER.concurrency * WORKER.pageSize, `${duplicates} duplicates`)
})
