import { readFileSync } from 'node:fs'
import { createPushQueue, createPushWorker } from '@pair/push-client/bullmq'
import { needs, waitFor } from '@pair/test-support'
import { Redis } from 'ioredis'
import t from 'tap'
import { loadRedisFixture, startEngine } from '../../../core/test/queue-engines.js'
import { setUpQueue } from '../support/queue-setup.js'
import { endpointsOf, HELLO, setUpSender, titlesAt } from '../support/setup.js'

const fixtureUrl = (name) => new URL(`../fixtures/${name}`, import.meta.url)
const readFixture = (name) => JSON.parse(readFileSync(fixtureUrl(name)))

t.test('what only Redis has', { ...needs('redis'), timeout: 240_000 }, async (t) => {
  const engine = await startEngine('redis')
  t.teardown(() => engine.close())

  async function openFixture(t, name) {
    await engine.client.flushall()
    const notes = await loadRedisFixture(engine.client, fixtureUrl(name))
    const setup = await setUpQueue(t, engine, {}, 'pair-push')
    for (const userId of ['ann', 'bob']) await setup.subscribe(userId)
    return { ...setup, notes }
  }

  await t.test('a Redis with jobs of version 1 opens: they are delivered, and keep their keys', async (t) => {
    const { service, queue, notes, startWorker, done } = await openFixture(t, 'redis-v1.json')
    const options = { idempotencyKey: 'once' }
    t.strictSame(await queue.sendToUser('ann', HELLO, options), { jobId: notes.user, duplicate: true })
    t.strictSame(await queue.broadcast(HELLO, options), { jobId: notes.broadcast, duplicate: true })
    startWorker()
    t.strictSame([(await done({ jobId: notes.user })).sent, (await done({ jobId: notes.broadcast })).sent], [1, 2])
    t.strictSame(titlesAt(service).sort(), ['Everyone', 'Everyone', 'User'])
  })

  await t.test('a Redis with jobs of version 2 opens: waiting, half sent, done and given up', async (t) => {
    const { service, queue, notes, startWorker, hurry, failures } = await openFixture(t, 'redis-v2.json')
    const statuses = await Promise.all(Object.values(notes).map((jobId) => queue.status(jobId)))
    t.strictSame(
      statuses.map(({ state, sent, failed }) => `${state} ${sent} ${failed}`),
      ['done 1 0', 'done 0 1', 'running 1 0', 'scheduled 0 0', 'scheduled 0 0'],
    )
    t.equal((await queue.sendToUser('ann', HELLO, { idempotencyKey: 'once' })).duplicate, true)
    startWorker()
    for (const [name, sent] of Object.entries({ halfSent: 2, listed: 2, scheduled: 1 })) {
      t.strictSame(await hurry({ jobId: notes[name] }), { state: 'done', sent, gone: 0, failed: 0 })
    }
    const failed = await waitFor('the job that was given up', async () => (await failures())[0])
    t.hasStrict(failed, { jobId: notes.failed, userId: 'bob', failed: 1 })
    t.equal(await queue.retry(failed.id), true)
    await waitFor('the retry', () => service.received.length === 5)
    t.strictSame(titlesAt(service).sort(), ['For ann', 'For bob', 'Given up', 'Half sent', 'Scheduled'])
  })

  await t.test('jobs of version 1 are delivered however old, at any stage', async (t) => {
    const { service, subscribe, inspector, startWorker, drained } = await setUpQueue(t, engine)
    const all = endpointsOf([await subscribe('ann'), await subscribe('ann'), await subscribe('bob')])
    for (const job of Object.values(readFixture('jobs-v1.json'))) await inspector.add(job.kind, job, { timestamp: 1 })
    startWorker()
    await drained()
    const arrived = service.received.map(({ payload, endpoint }) => `${payload.title} ${all.indexOf(endpoint) + 1}`)
    t.strictSame(arrived.sort(), ['A page 2', 'Half split 3', 'Retried 2', 'To a user 1', 'To a user 2'])
    const { headers, payload } = service.received.find((push) => push.payload.title === 'To a user')
    t.strictSame([headers.ttl, headers.urgency, headers.topic, payload.data], ['60', 'high', 'a', { url: '/a' }])
  })

  await t.test('jobs of version 2 are delivered and counted, at any stage', async (t) => {
    const FROZEN = readFixture('jobs-v2.json')
    const { service, subscribeMany, connection, startWorker, drained, ...setup } = await setUpQueue(t, engine)
    await subscribeMany(3, (index) => ['ann', 'ann', 'bob'][index])
    for (const [key, fields] of Object.entries(FROZEN.hashes))
      await engine.client.hset(`bull:${connection.name}:${key}`, fields)
    for (const job of FROZEN.main) await setup.inspector.add(job.kind, job)
    for (const [jobId, job] of Object.entries(FROZEN.bulk)) await setup.bulkInspector.add(job.kind, job, { jobId })
    startWorker()
    await drained()
    t.strictSame(titlesAt(service).sort(), ['Batch', 'Listed', 'Once', 'Page', 'Split', 'Split'])
    const { jobId } = FROZEN.bulk.retried.ticket
    t.strictSame(await setup.queue.status(jobId), { state: 'done', sent: 7, gone: 1, failed: 0 })
  })

  await t.test("a client's timeouts and reply settings do not reach BullMQ", async (t) => {
    const { service, subscribe, connection, startWorker, done } = await setUpQueue(t, engine)
    await subscribe('ann')
    const settings = { commandTimeout: 1, socketTimeout: 1, stringNumbers: true, lazyConnect: true }
    const client = new Redis(engine.url, settings)
    const queue = createPushQueue({ ...connection, redis: client, timeoutMs: 20_000 })
    t.teardown(() => queue.close())
    startWorker({ redis: client })
    const job = await queue.sendToUser('ann', HELLO, { at: new Date(Date.now() + 300) })
    await done(job)
    t.strictSame(await queue.status(job.jobId), { state: 'done', sent: 1, gone: 0, failed: 0 })
    t.equal(service.received.length, 1)
  })

  await t.test("an app's own client lends its settings, and stays open", async (t) => {
    const { sender, service, subscribe } = await setUpSender(t)
    await subscribe('ann')
    const client = await engine.connect({ keyPrefix: 'shop:' })
    const parts = [createPushQueue({ redis: client, timeoutMs: 20_000 }), createPushWorker({ redis: client, sender })]
    await parts[0].sendToUser('ann', HELLO)
    await waitFor('the push', () => service.received.length === 1)
    await Promise.all(parts.map((part) => part.close()))
    t.equal(await client.exists('bull:pair-push:events'), 1)
    const nodeRedis = await engine.connectNodeRedis()
    t.throws(() => createPushQueue({ redis: nodeRedis }), { code: 'PAIR_ERR_INVALID_OPTION', message: /node-redis/ })
  })

  await t.test('a Redis that fills up while no worker runs refuses new jobs, and then drains', async (t) => {
    await engine.client.flushall()
    await engine.client.config('SET', 'maxmemory', '7mb')
    t.teardown(() => engine.client.config('SET', 'maxmemory', '0'))
    const { service, subscribe, queue, startWorker } = await setUpQueue(t, engine)
    await subscribe('ann')
    const notification = { title: 'Hi', body: 'x'.repeat(2000) }
    const calls = [
      (options) => queue.sendToUser('ann', notification, options),
      (options) => queue.sendToUsers(['ann'], notification, options),
      (options) => queue.broadcast(notification, options),
    ]
    let accepted = 0
    async function fill() {
      for (; ; accepted++) await calls[accepted % 3]({ idempotencyKey: String(accepted) })
    }
    await t.rejects(fill, { code: 'PAIR_ERR_STORE_FULL' })
    t.ok(accepted > 300, `${accepted} were accepted`)
    startWorker()
    await waitFor('the backlog', async () => (await queue.counts()).waiting === 0)
    t.equal(service.received.length, accepted)
    await t.resolves(calls[0]())
  })
})
