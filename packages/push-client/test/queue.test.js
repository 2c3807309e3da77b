import { readFileSync } from 'node:fs'
import { createMemoryStore } from '@pair/push-client'
import { createPushQueue, createPushWorker } from '@pair/push-client/bullmq'
import { needs, startRedis, waitFor } from '@pair/test-support'
import t from 'tap'
import { setUpQueue } from './support/queue-setup.js'
import { endpointsOf, HELLO, setUpSender } from './support/setup.js'

const FROZEN_JOBS = JSON.parse(readFileSync(new URL('fixtures/jobs-v1.json', import.meta.url)))

t.test('on real Redis', needs('redis'), async (t) => {
  const redis = await startRedis()
  t.teardown(() => redis.close())

  await t.test('the queue only enqueues, and a worker delivers', async (t) => {
    const { service, subscribe, queue, inspector, startWorker, drained } = await setUpQueue(t, redis)
    const anns = [await subscribe('ann'), await subscribe('ann')]
    await subscribe('bob')
    await t.rejects(queue.sendToUser('ann', { title: 'x'.repeat(4000) }), /the limit is 3993/)
    await t.rejects(queue.broadcast(HELLO, { onProgress() {} }), /unknown option "onProgress"/)
    const options = { ttl: 60, urgency: 'high', topic: 'a' }
    const { jobId } = await queue.sendToUser('ann', { title: 'To a user', url: '/a' }, options)
    t.strictSame((await inspector.getJob(jobId)).data, FROZEN_JOBS.user, 'what is written is still version 1')
    t.equal(service.requests, 0)
    startWorker()
    await drained()
    t.strictSame(endpointsOf(service.received).sort(), endpointsOf(anns).sort())
  })

  await t.test('jobs written by release 1.0 are still delivered, and one from a later release is kept', async (t) => {
    const { service, subscribe, inspector, startWorker, drained } = await setUpQueue(t, redis)
    const all = endpointsOf([await subscribe('ann'), await subscribe('ann'), await subscribe('bob')])
    for (const job of Object.values(FROZEN_JOBS)) await inspector.add(job.kind, job)
    await inspector.add('user', { ...FROZEN_JOBS.user, version: 2 })
    startWorker()
    await drained()
    const arrived = service.received.map(({ payload, endpoint }) => `${payload.title} ${all.indexOf(endpoint) + 1}`)
    t.strictSame(arrived.sort(), ['A page 2', 'Half split 3', 'Retried 2', 'To a user 1', 'To a user 2'])
    const { headers, payload } = service.received.find((push) => push.payload.title === 'To a user')
    t.has(
      { headers, payload },
      { headers: { ttl: '60', urgency: 'high', topic: 'a' }, payload: { data: { url: '/a' } } },
    )
    t.match(await inspector.getFailed(), [{ failedReason: /version 2 needs a newer/ }])
  })

  await t.test('an idempotency key holds also after delivery, for each recipient', async (t) => {
    const { service, subscribe, queue, startWorker, drained } = await setUpQueue(t, redis)
    await subscribe('ann')
    await subscribe('bob')
    startWorker()
    const options = { idempotencyKey: 'wamid:1' }
    for (let round = 0; round < 2; round++) {
      await Promise.all(['ann', 'ann', 'bob'].map((user) => queue.sendToUser(user, HELLO, options)))
      await queue.broadcast(HELLO, options)
      await drained()
      t.equal(service.received.length, 4)
    }
  })

  await t.test('only those that failed are tried again, and Redis holds no endpoint', async (t) => {
    const { service, store, subscribe, queue, inspector, startWorker, drained } = await setUpQueue(t, redis)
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
    const jobs = await inspector.getCompleted()
    t.strictSame(jobs.map(({ name }) => name).sort(), ['broadcast', 'page', 'page', 'page'])
    t.ok(jobs.find((job) => job.attemptsMade === 2).processedOn - jobs.at(-1).timestamp > 1000, 'Retry-After is kept')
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
    const { service, other, subscribe, queue, inspector } = setup
    for (let index = 0; index < 100; index++) await subscribe(null, index % 2 ? service : other)
    const recover = service.fail('stall')
    setup.startWorker({ concurrency: 2, pageSize: 10 })
    await queue.broadcast(HELLO)
    await waitFor('the healthy service to get all of its messages', () => other.received.length === 50)
    t.equal(service.requests, 5)
    await waitFor('the rest to be put off', async () => (await inspector.getDelayedCount()) > 0)
    recover()
    await setup.drained()
    t.strictSame([new Set(endpointsOf(service.received)).size, other.received.length], [50, 50])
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
