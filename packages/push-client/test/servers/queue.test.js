import { readFileSync } from 'node:fs'
import { createMemoryStore } from '@pair/push-client'
import { createPushQueue, createPushWorker } from '@pair/push-client/bullmq'
import { needs, startRedis, waitFor } from '@pair/test-support'
import { Redis } from 'ioredis'
import t from 'tap'
import { setUpQueue } from '../support/queue-setup.js'
import { endpointsOf, HELLO, setUpSender } from '../support/setup.js'

const FROZEN_JOBS = JSON.parse(readFileSync(new URL('../fixtures/jobs-v1.json', import.meta.url)))

t.test('on real Redis', needs('redis'), async (t) => {
  const redis = await startRedis()
  t.teardown(() => redis.close())

  await t.test('the queue only enqueues, and a worker delivers', async (t) => {
    const { service, subscribe, queue, inspector, startWorker, drained } = await setUpQueue(t, redis)
    const anns = [await subscribe('ann'), await subscribe('ann')]
    await subscribe('bob')
    await t.rejects(queue.sendToUser('ann', { title: 'x'.repeat(4000) }), /the limit is 3993/)
    await t.rejects(queue.broadcast(HELLO, { onProgress() {} }), /unknown option "onProgress"/)
    const options = { urgency: 'high', topic: 'a' }
    const { jobId } = await queue.sendToUser('ann', { title: 'To a user', url: '/a' }, options)
    t.strictSame((await inspector.getJob(jobId)).data, { ...FROZEN_JOBS.user, ttl: 3600 }, 'it is still version 1')
    t.equal(service.requests, 0)
    startWorker()
    await drained()
    t.strictSame(endpointsOf(service.received).sort(), endpointsOf(anns).sort())
  })

  await t.test(
    'jobs written by release 1.0 are delivered however old, and one from a later release is kept',
    async (t) => {
      const { service, subscribe, inspector, startWorker, drained } = await setUpQueue(t, redis)
      const all = endpointsOf([await subscribe('ann'), await subscribe('ann'), await subscribe('bob')])
      for (const job of Object.values(FROZEN_JOBS)) await inspector.add(job.kind, job, { timestamp: 1 })
      await inspector.add('user', { ...FROZEN_JOBS.user, version: 3 })
      startWorker()
      await drained()
      const arrived = service.received.map(({ payload, endpoint }) => `${payload.title} ${all.indexOf(endpoint) + 1}`)
      t.strictSame(arrived.sort(), ['A page 2', 'Half split 3', 'Retried 2', 'To a user 1', 'To a user 2'])
      const { headers, payload } = service.received.find((push) => push.payload.title === 'To a user')
      t.strictSame([headers.ttl, headers.urgency, headers.topic, payload.data], ['60', 'high', 'a', { url: '/a' }])
      t.match(await inspector.getFailed(), [{ failedReason: /version 3 needs a newer/ }])
    },
  )

  await t.test('an idempotency key holds also after delivery, for each recipient', async (t) => {
    const { service, subscribe, queue, inspector, client, connection, startWorker, drained } = await setUpQueue(
      t,
      redis,
    )
    await subscribe('ann')
    await subscribe('bob')
    startWorker()
    const options = { idempotencyKey: 'wamid:1' }
    for (let round = 0; round < 2; round++) {
      await Promise.all(['ann', 'ann', 'bob'].map((user) => queue.sendToUser(user, HELLO, options)))
      await queue.broadcast(HELLO, options)
      await Promise.all([1, 2].map(() => queue.sendToUsers(['ann'], HELLO, options)))
      await drained()
      t.equal(service.received.length, 5)
      // As BullMQ does after an hour, when a large job may still be running.
      for (const job of await inspector.getCompleted()) if (job.name !== 'user') await job.remove()
    }
    t.strictSame(await client.keys(`*${connection.name}:pair-users:*`), [], 'no list of users is left behind')
  })

  await t.test('only those that failed are tried again, and Redis holds no endpoint', async (t) => {
    const { service, store, subscribe, queue, bulkInspector, startWorker, drained } = await setUpQueue(t, redis)
    const all = []
    while (all.length < 25) all.push(await subscribe('ann'))
    service.fail({ statusCode: 429, headers: { 'retry-after': '1' } }, { endpoint: all[3].endpoint, times: 1 })
    service.fail(410, { endpoint: all[4].endpoint })
    service.fail(400, { endpoint: all[5].endpoint })
    startWorker({ pageSize: 10 })
    await queue.broadcast(HELLO)
    await drained()
    t.strictSame([service.received.length, service.requests], [23, 26])
    t.equal((await store.find(all[4].endpoint)).revoked, true)
    const jobs = await bulkInspector.getCompleted()
    t.strictSame(jobs.map(({ name }) => name).sort(), ['broadcast', 'page', 'page', 'page'])
    const retried = jobs.find((job) => job.attemptsMade === 2)
    t.ok(retried.processedOn - retried.timestamp > 1000, 'Retry-After is kept')
    t.notMatch(JSON.stringify(jobs), '127.0.0.1:')
  })

  await t.test('a store that fails while a broadcast is split costs no page, and repeats none', async (t) => {
    const store = createMemoryStore()
    const { service, subscribe, queue, startWorker, drained } = await setUpQueue(t, redis, { store })
    const all = []
    while (all.length < 25) all.push(await subscribe(null))
    const { page } = store
    store.page = (query) => {
      if (query.after !== '20') return page(query)
      store.page = page
      throw new Error('Database down')
    }
    startWorker({ pageSize: 10 })
    await queue.broadcast(HELLO)
    await drained()
    t.strictSame(endpointsOf(service.received).sort(), endpointsOf(all).sort())
  })

  await t.test('a stalled service does not stop the pages for another, and is served later', async (t) => {
    const setup = await setUpQueue(t, redis, { timeoutMs: 600_000 })
    const { service, other, subscribe, queue, bulkInspector } = setup
    for (let index = 0; index < 100; index++) await subscribe(null, index % 2 ? service : other)
    const recover = service.fail('stall')
    setup.startWorker({ concurrency: 2, pageSize: 10 })
    await queue.broadcast(HELLO)
    await waitFor('the healthy service to get all of its messages', () => other.received.length === 50)
    t.equal(service.requests, 5)
    await waitFor('the rest to be put off', async () => (await bulkInspector.getDelayedCount()) > 0)
    recover()
    await setup.drained()
    t.strictSame([new Set(endpointsOf(service.received)).size, other.received.length], [50, 50])
  })

  await t.test("a client's timeouts and reply settings do not reach BullMQ", async (t) => {
    const { service, subscribe, connection, startWorker, done } = await setUpQueue(t, redis)
    await subscribe('ann')
    const settings = { commandTimeout: 1, socketTimeout: 1, stringNumbers: true, lazyConnect: true }
    const client = new Redis(redis.url, settings)
    const queue = createPushQueue({ ...connection, redis: client, timeoutMs: 20_000 })
    t.teardown(() => queue.close())
    startWorker({ redis: client })
    const job = await queue.sendToUser('ann', HELLO, { at: new Date(Date.now() + 300) })
    await done(job)
    t.strictSame(await queue.status(job.jobId), { state: 'done', sent: 1, gone: 0, failed: 0 })
    t.equal(service.received.length, 1)
  })

  await t.test('5,000 calls at once on a new queue all resolve, in silence', async (t) => {
    const warnings = t.capture(process, 'emitWarning')
    const { queue, inspector } = await setUpQueue(t, redis)
    await Promise.all(Array.from({ length: 5000 }, (_, user) => queue.sendToUser(user, HELLO)))
    t.equal(await inspector.getWaitingCount(), 5000)
    t.strictSame(warnings(), [])
  })

  await t.test('prefix is warned of, and node-redis is refused', async (t) => {
    const { sender, connection } = await setUpQueue(t, redis)
    const warnings = t.capture(process, 'emitWarning')
    const options = { ...connection, prefix: 'shop' }
    await Promise.all([createPushQueue(options).close(), createPushWorker({ ...options, sender }).close()])
    t.strictSame(
      warnings().map(({ args }) => args[0]),
      Array(2).fill('@pair/push-client: prefix has no effect here; to keep two apps apart, give each its own name'),
    )
    const nodeRedis = await redis.connectNodeRedis()
    t.throws(() => createPushQueue({ redis: nodeRedis }), { code: 'PAIR_ERR_INVALID_OPTION', message: /node-redis/ })
  })

  await t.test("an app's own client lends its settings, and stays open", async (t) => {
    const { sender, service, subscribe } = await setUpSender(t)
    await subscribe('ann')
    const client = await redis.connect({ keyPrefix: 'shop:' })
    const parts = [createPushQueue({ redis: client, timeoutMs: 20_000 }), createPushWorker({ redis: client, sender })]
    await parts[0].sendToUser('ann', HELLO)
    await waitFor('the push', () => service.received.length === 1)
    await Promise.all(parts.map((part) => part.close()))
    t.equal(await client.exists('bull:pair-push:events'), 1)
    await t.rejects(parts[0].sendToUser('ann', HELLO), /could not queue/)
  })
})

t.test('a bad setting is named, without the password', async (t) => {
  t.throws(() => createPushQueue({}), /redis is required/)
  t.throws(() => createPushQueue({ redis: 'user:secret@host' }), /redis must be [^;]*$/)
  t.throws(() => createPushQueue({ redis: 'redis://127.0.0.1:9', name: 'a:b' }), /name must be/)
  t.throws(() => createPushWorker({ redis: 'redis://127.0.0.1:9', sender: {} }), /sender must be/)
})
