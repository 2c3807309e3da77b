import { readFileSync } from 'node:fs'
import { needs, startRedis, waitFor } from '@pair/test-support'
import t from 'tap'
import { setUpQueue } from '../support/queue-setup.js'
import { HELLO, titlesAt } from '../support/setup.js'

const FROZEN = JSON.parse(readFileSync(new URL('../fixtures/jobs-v2.json', import.meta.url)))

t.test('on real Redis', needs('redis'), async (t) => {
  const redis = await startRedis()
  t.teardown(() => redis.close())

  await t.test('sendToUsers gives each listed user their own notification, and nobody else any', async (t) => {
    const { service, subscribe, subscribeMany, queue, startWorker, done } = await setUpQueue(t, redis)
    const all = await subscribeMany(260, String)
    await subscribe(null)
    service.fail(503, { endpoint: all[5].endpoint, times: 1 })
    async function* ids() {
      for (let id = 0; id < 250; id++) yield id
    }
    const titleFor = (id) => (id % 2 ? 'Ciao' : 'Hello')
    const job = await queue.sendToUsers(ids(), (id) => ({ title: titleFor(id) }))
    startWorker()
    t.strictSame(await done(job), { state: 'done', sent: 250, gone: 0, failed: 0 })
    t.strictSame(
      service.received.map(({ endpoint, payload }) => `${endpoint} ${payload.title}`).sort(),
      all
        .slice(0, 250)
        .map(({ endpoint }, id) => `${endpoint} ${titleFor(id)}`)
        .sort(),
    )
  })

  await t.test('a list that fails midway queues nothing', async (t) => {
    const { queue, client, connection, inspector } = await setUpQueue(t, redis)
    function* failing() {
      for (let id = 0; id < 250; id++) yield id
      throw new Error('Cursor lost')
    }
    await t.rejects(queue.sendToUsers(failing(), HELLO), { message: 'Cursor lost' })
    await t.rejects(queue.sendToUsers('ann', HELLO), /userIds must be an array/)
    t.strictSame([await inspector.count(), await client.keys(`bull:${connection.name}:pair-*`)], [0, []])
  })

  await t.test('a sendToUser arrives while bulk jobs of both releases hang in every place', async (t) => {
    const setup = await setUpQueue(t, redis, { timeoutMs: 600_000 })
    const { service, subscribe, subscribeMany, queue, inspector } = setup
    await subscribeMany(30, String)
    const release = service.fail('stall', { times: 10 })
    const page = { version: 1, kind: 'page', payload: JSON.stringify(HELLO), ttl: 3600, upTo: '10' }
    await inspector.add('page', page, { attempts: 20, backoff: { type: 'custom' } })
    setup.startWorker({ concurrency: 1, pageSize: 10 })
    await waitFor('the first page to hang', () => service.requests === 10)
    await Promise.all([queue.broadcast(HELLO), queue.sendToUsers([1, 2, 3], HELLO)])
    await subscribe('ann')
    await setup.done(await queue.sendToUser('ann', { title: 'Urgent' }))
    t.strictSame(titlesAt(service), ['Urgent'])
    release()
  })

  await t.test('what version 2 left in Redis is delivered and counted', async (t) => {
    const { service, subscribeMany, client, connection, startWorker, drained, ...setup } = await setUpQueue(t, redis)
    await subscribeMany(3, (index) => ['ann', 'ann', 'bob'][index])
    for (const [key, fields] of Object.entries(FROZEN.hashes))
      await client.hset(`bull:${connection.name}:${key}`, fields)
    for (const job of FROZEN.main) await setup.inspector.add(job.kind, job)
    for (const [jobId, job] of Object.entries(FROZEN.bulk)) await setup.bulkInspector.add(job.kind, job, { jobId })
    startWorker()
    await drained()
    t.strictSame(titlesAt(service).sort(), ['Batch', 'Listed', 'Once', 'Page', 'Split', 'Split'])
    const { jobId } = FROZEN.bulk.retried.ticket
    t.strictSame(await setup.queue.status(jobId), { state: 'done', sent: 7, gone: 1, failed: 0 })
  })
})
