import { waitFor } from '@pair/test-support'
import t from 'tap'
import { testOnEngines } from '../../../core/test/queue-engines.js'
import { setUpQueue } from '../support/queue-setup.js'
import { endpointsOf, HELLO, titlesAt } from '../support/setup.js'

const NOTHING = { sent: 0, gone: 0, failed: 0 }
const inAnHour = () => new Date(Date.now() + 3_600_000)

testOnEngines(t, async (t, engine) => {
  await t.test(
    'status counts over all pages while one waits for a retry, and onResult gets each final result',
    async (t) => {
      const { service, subscribeMany, queue, startWorker, done, bulkInspector } = await setUpQueue(t, engine)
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

  await t.test('a user without a device gets a result, which is in no count', async (t) => {
    const { subscribe, queue, startWorker, done } = await setUpQueue(t, engine)
    const results = []
    startWorker({ onResult: (result) => results.push(result) })
    const jobs = [await queue.broadcast(HELLO), await queue.sendToUsers([], HELLO), await queue.sendToUser(1, HELLO)]
    for (const job of jobs) t.strictSame(await done(job), { state: 'done', ...NOTHING })
    const noDevice = { deviceId: null, endpoint: null, status: 'failed', reason: 'no-device' }
    t.strictSame(results.splice(0), [{ ...noDevice, jobId: jobs[2].jobId, userId: '1' }])
    await subscribe('ann')
    await done(await queue.sendToUsers(['ann', 'bob'], HELLO))
    t.strictSame(results.map(({ userId, status, reason }) => `${userId} ${reason ?? status}`).sort(), [
      'ann sent',
      'bob no-device',
    ])
    t.equal((await queue.counts()).failed, 0)
  })

  await t.test('counts has the jobs that are due and unfinished, a broadcast as one', async (t) => {
    const { service, subscribeMany, queue, startWorker, done, hurry } = await setUpQueue(t, engine)
    const all = await subscribeMany(30, String)
    const idle = { waiting: 0, oldestWaitingSeconds: 0, failed: 0 }
    await queue.sendToUser('1', HELLO, { at: inAnHour() })
    t.strictSame(await queue.counts(), idle)
    const soon = await queue.sendToUser('1', HELLO, { at: new Date(Date.now() + 200) })
    const broadcast = await queue.broadcast(HELLO)
    await queue.cancel((await queue.broadcast(HELLO)).jobId)
    await waitFor('the reminder to be due, with no worker', async () => (await queue.counts()).waiting === 2)
    const { oldestWaitingSeconds } = await queue.counts()
    t.ok(oldestWaitingSeconds > 0 && oldestWaitingSeconds < 120)

    const recover = service.fail({ statusCode: 503, headers: { 'retry-after': '3000' } }, { endpoint: all[0].endpoint })
    startWorker({ pageSize: 10 })
    await done(soon)
    await waitFor('the first round', async () => (await queue.status(broadcast.jobId)).sent === 29)
    t.equal((await queue.counts()).waiting, 1, 'while a page waits for its retry')
    recover()
    await hurry(broadcast)
    t.strictSame(await queue.counts(), idle)
  })

  await t.test('a scheduled job can be cancelled, which frees its key for a new time', async (t) => {
    const { service, subscribe, queue, connection, startWorker, done, drained } = await setUpQueue(t, engine)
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
    t.equal(await engine.countStored(connection.name, 'lists'), 0)
    for (const key of (await engine.client?.keys(`bull:${connection.name}:pair-*`)) ?? [])
      t.ok((await engine.client.ttl(key)) > 0)
  })

  await t.test('a cancelled broadcast stops, in the middle of a page too', async (t) => {
    const setup = await setUpQueue(t, engine, { concurrency: 1, timeoutMs: 600_000 })
    const { service, subscribeMany, queue, startWorker, drained } = setup
    const all = await subscribeMany(60)
    const release = service.fail('stall', { endpoint: all[3].endpoint })
    startWorker({ pageSize: 10, concurrency: 1 })
    const { jobId } = await queue.broadcast(HELLO)
    await waitFor('the fourth request', () => service.requests === 4)
    t.equal(await queue.cancel(jobId), true)
    const cancelledAt = Date.now()
    await waitFor('the worker to have looked several times', () => Date.now() > cancelledAt + 1500)
    release()
    await drained()
    t.equal(service.requests, 4)
    t.strictSame(await queue.status(jobId), { state: 'cancelled', ...NOTHING, sent: 3 })
  })

  await t.test('an unknown job has no status, and a bad call is named', async (t) => {
    const { queue } = await setUpQueue(t, engine)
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
