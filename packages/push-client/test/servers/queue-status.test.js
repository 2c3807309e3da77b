import { createMemoryStore } from '@pair/push-client'
import { needs, startRedis, waitFor } from '@pair/test-support'
import t from 'tap'
import { setUpQueue } from '../support/queue-setup.js'
import { endpointsOf, HELLO, titlesAt } from '../support/setup.js'

const NOTHING = { sent: 0, gone: 0, failed: 0 }
const inAnHour = () => new Date(Date.now() + 3_600_000)

t.test('on real Redis', needs('redis'), async (t) => {
  const redis = await startRedis()
  t.teardown(() => redis.close())

  await t.test(
    'status counts over all pages while one waits for a retry, and onResult gets each final result',
    async (t) => {
      const { service, subscribeMany, queue, startWorker, done, bulkInspector } = await setUpQueue(t, redis)
      const all = await subscribeMany(25, String)
      service.fail({ statusCode: 429, headers: { 'retry-after': '3000' } }, { endpoint: all[0].endpoint, times: 1 })
      service.fail(410, { endpoint: all[11].endpoint })
      service.fail(400, { endpoint: all[22].endpoint })
      const { jobId } = await queue.broadcast(HELLO)
      t.strictSame(await queue.status(jobId), { state: 'scheduled', ...NOTHING })
      const results = []
      startWorker({ pageSize: 10, onResult: (result) => Promise.reject(new Error(`Result ${results.push(result)}`)) })
      await waitFor('the first round', async () => (await queue.status(jobId)).sent === 22)
      t.strictSame(await queue.status(jobId), { state: 'running', sent: 22, gone: 1, failed: 1 })
      await (await waitFor('the retry', async () => (await bulkInspector.getDelayed())[0])).promote()
      t.strictSame(await done({ jobId }), { state: 'done', sent: 23, gone: 1, failed: 1 })
      t.strictSame(endpointsOf(results).sort(), endpointsOf(all).sort())
      const refused = { jobId, userId: '22', deviceId: '23', endpoint: all[22].endpoint }
      t.strictSame(
        results.filter(({ status }) => status === 'failed'),
        [{ ...refused, status: 'failed', statusCode: 400, reason: 'rejected' }],
      )
      t.equal(await queue.cancel(jobId), false)
      t.equal((await queue.status(jobId)).state, 'done')
    },
  )

  await t.test('a broadcast that is refused 300 times says so, also after BullMQ has dropped the job', async (t) => {
    const { service, subscribeMany, queue, inspector, startWorker, done, drained } = await setUpQueue(t, redis)
    startWorker()
    for (const job of [
      await queue.broadcast(HELLO),
      await queue.sendToUsers([], HELLO),
      await queue.sendToUser(1, HELLO),
    ]) {
      t.strictSame(await done(job), { state: 'done', ...NOTHING }, 'to nobody')
    }
    await subscribeMany(300)
    service.fail(403)
    const { jobId } = await queue.broadcast(HELLO)
    await drained()
    await inspector.remove(jobId)
    t.strictSame(await queue.status(jobId), { state: 'done', ...NOTHING, failed: 300 })
  })

  await t.test('a job that runs out of attempts counts the rest as failed, and can be retried by hand', async (t) => {
    const store = createMemoryStore()
    const { service, subscribe, queue, inspector, startWorker, done } = await setUpQueue(t, redis, { store })
    await subscribe('ann')
    const recover = service.fail(503, { endpoint: (await subscribe('ann')).endpoint })
    const { listByUser } = store
    store.listByUser = (userId) => (userId === 'bob' ? Promise.reject(new Error('Database down')) : listByUser(userId))
    const results = []
    startWorker({ onResult: ({ status, reason }) => results.push(reason ?? status) })
    const [anns, bobs] = [await queue.sendToUser('ann', HELLO), await queue.sendToUser('bob', HELLO)]
    await waitFor('every attempt', async () => {
      for (const job of await inspector.getDelayed()) await job.promote()
      return (await inspector.getFailedCount()) === 2
    })
    t.strictSame(await done(anns), { state: 'done', sent: 1, gone: 0, failed: 1 })
    t.strictSame(await done(bobs), { state: 'done', ...NOTHING, failed: 1 })
    t.strictSame([results, service.requests], [['sent', 'unavailable'], 21])
    recover()
    await (await inspector.getJob(anns.jobId)).retry()
    await waitFor('the retry', async () => (await queue.status(anns.jobId)).sent === 2)
    t.strictSame(await done(anns), { state: 'done', ...NOTHING, sent: 2 })
  })

  await t.test('a scheduled job can be cancelled, which frees its key for a new time', async (t) => {
    const { service, subscribe, queue, client, connection, startWorker, done, drained } = await setUpQueue(t, redis)
    await subscribe('ann')
    startWorker()
    const calls = [
      (...args) => queue.sendToUser('ann', ...args),
      (...args) => queue.sendToUsers(['ann'], ...args),
      (...args) => queue.broadcast(...args),
    ]
    for (const call of calls) {
      const { jobId } = await call({ title: 'Old time' }, { at: inAnHour(), idempotencyKey: 'booking-7' })
      t.equal((await queue.status(jobId)).state, 'scheduled')
      t.strictSame([await queue.cancel(jobId), await queue.cancel(jobId)], [true, true])
      t.strictSame(await queue.status(jobId), { state: 'cancelled', ...NOTHING })
      const moved = await call({ title: 'New time' }, { at: new Date(Date.now() + 50), idempotencyKey: 'booking-7' })
      t.strictSame(await done(moved), { state: 'done', ...NOTHING, sent: 1 })
    }
    await drained()
    t.strictSame(titlesAt(service), Array(3).fill('New time'))
    const keys = await client.keys(`bull:${connection.name}:pair-*`)
    t.strictSame(await Promise.all(keys.map(async (key) => (await client.ttl(key)) > 0)), [true, true, true])
  })

  await t.test('a cancelled broadcast stops, in the middle of a page too', async (t) => {
    const setup = await setUpQueue(t, redis, { concurrency: 1, timeoutMs: 600_000 })
    const { service, subscribeMany, queue, startWorker, drained } = setup
    const all = await subscribeMany(60)
    const release = service.fail('stall', { endpoint: all[3].endpoint })
    startWorker({ pageSize: 10, concurrency: 1 })
    const { jobId } = await queue.broadcast(HELLO)
    await waitFor('the fourth request', () => service.requests === 4)
    t.equal(await queue.cancel(jobId), true)
    const monitor = await setup.client.monitor()
    t.teardown(() => monitor.disconnect())
    let checks = 0
    monitor.on('monitor', (_time, [command, key]) => command === 'hmget' && key.endsWith(jobId) && checks++)
    await waitFor('the worker to have looked', () => checks >= 2)
    release()
    await drained()
    t.equal(service.requests, 4)
    t.strictSame(await queue.status(jobId), { state: 'cancelled', ...NOTHING, sent: 3 })
  })

  await t.test('an unknown job has no status, and a bad call is named', async (t) => {
    const { queue } = await setUpQueue(t, redis)
    await queue.sendToUser('ann', HELLO)
    for (const jobId of ['', 'wait', 'meta', `user-${'x'.repeat(43)}`]) {
      t.strictSame([await queue.status(jobId), await queue.cancel(jobId)], [null, false])
    }
    await t.rejects(queue.status({ jobId: 'x' }), /a job's id is the text/)
    for (const at of ['2030-01-01', Date.now(), new Date('soon'), new Date(8e15)]) {
      await t.rejects(queue.broadcast(HELLO, { at }), /at must be a valid Date/)
    }
  })
})
