import { FastifyOtelInstrumentation } from '@fastify/otel'
import pairPush from '@pair/push-client'
import { createKyselyStore, migrate } from '@pair/push-client/kysely'
import { createApp, openKysely, startDatabase, waitFor } from '@pair/test-support'
import t from 'tap'
import { testOnEngines } from '../../../core/test/queue-engines.js'
import { setUpQueue } from '../support/queue-setup.js'
import { pathTo, spansIn, startSdk } from '../support/sdk.js'
import { callerOf, HELLO, makeSubscription, pluginOptions } from '../support/setup.js'

const sdk = startSdk()

testOnEngines(t, async (t, engine) => {
  await t.test("a request, its queued push and another process's call to the service are one trace", async (t) => {
    const database = await (await startDatabase(t, 'sqlite')).create()
    const db = await openKysely(database)
    t.teardown(() => db.destroy())
    await migrate(db)
    const { service, subscribeMany, queue, connection, startWorkerProcess, done } = await setUpQueue(t, engine, {
      store: createKyselyStore(db),
    })
    await subscribeMany(30, (index) => `private-${index}`)
    const app = await createApp(t).register(new FastifyOtelInstrumentation().plugin())
    await app.register(pairPush, pluginOptions())
    app.post('/one', () => queue.sendToUser('private-1', HELLO, { key: 'private', receipt: 'sale' }))
    app.post('/all', () => queue.broadcast(HELLO))
    const worker = startWorkerProcess('worker', database, { printSpans: true, pageSize: 10 })
    const spans = () => [...sdk.spans(), ...spansIn(worker.output())]
    const post = async (url) => done((await app.inject({ method: 'POST', url })).json())

    await post('/one')
    await waitFor('its spans', () => spansIn(worker.output()).some(({ name }) => name.startsWith('process')))
    const path = pathTo(
      spansIn(worker.output()).find(({ name }) => name === 'push'),
      spans(),
    )
    t.strictSame(
      [path[0], ...path.slice(-3)],
      ['request', `send ${connection.name}`, `process ${connection.name}`, 'push'],
    )
    t.type(service.received[0].payload.pairReceipt, 'string')

    await post('/all')
    const pages = () => spansIn(worker.output()).filter(({ attributes }) => attributes['pair.push.job'] === 'page')
    await waitFor('a span for each page', () => pages().length === 3)
    t.strictSame(
      pages().map((span) => pathTo(span, spans())[0]),
      Array(3).fill('request'),
    )
    t.equal(spansIn(worker.output()).filter(({ name }) => name === 'push').length, 1, 'and none for a subscriber')
    t.notMatch(JSON.stringify(spansIn(worker.output())), /private|127\.0\.0\.1/)

    await callerOf(app, 'ann').subscribe(makeSubscription())
    t.ok(
      sdk.spans().some(({ name }) => name.includes('pushSubscribe')),
      'our handlers have names',
    )
  })

  await t.test('the gauges follow the queue, and a retried push counts once', async (t) => {
    const { service, subscribe, queue, connection, startWorker, hurry } = await setUpQueue(t, engine)
    const gauges = async () => {
      const series = await sdk.series()
      return ['waiting', 'failed', 'oldest_age'].map((name) => series[`pair.queue.${name} ${connection.name}`])
    }
    const countFailed = async () =>
      Object.entries(await sdk.series())
        .filter(([name]) => /^pair.push.messages .*failed/.test(name))
        .reduce((sum, [, value]) => sum + value, 0)
    await subscribe('ann')
    service.fail(503, { times: 1 })
    service.fail(403)
    const [before, job] = [await countFailed(), await queue.sendToUser('ann', HELLO)]
    await waitFor('an age', async () => (await gauges())[2] > 0)
    t.strictSame((await gauges()).slice(0, 2), [1, 0])
    startWorker()
    await hurry(job)
    t.strictSame([await gauges(), service.requests, (await countFailed()) - before], [[0, 1, 0], 2, 1])
  })
})
