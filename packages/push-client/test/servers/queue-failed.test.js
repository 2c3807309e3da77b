import { createMemoryStore } from '@pair/push-client'
import t from 'tap'
import { testOnEngines } from '../../../core/test/queue-engines.js'
import { setUpQueue } from '../support/queue-setup.js'
import { endpointsOf, HELLO, titlesAt } from '../support/setup.js'

testOnEngines(t, async (t, engine) => {
  await t.test(
    'a job whose every push is refused is counted, listed once, and logged without an endpoint',
    async (t) => {
      const { service, logs, subscribeMany, queue, connection, startWorker, done, failures } = await setUpQueue(
        t,
        engine,
      )
      await subscribeMany(50, String)
      service.fail(403)
      startWorker({ pageSize: 10 })
      const broadcast = await queue.broadcast(HELLO)
      t.strictSame(await done(broadcast), { state: 'done', sent: 0, gone: 0, failed: 50 })
      const single = await queue.sendToUser(7, HELLO)
      await done(single)
      t.strictSame(await queue.counts(), { waiting: 0, oldestWaitingSeconds: 0, failed: 2 })
      const cause = {
        error: 'A push failed (unauthorized); the push service answered 403',
        code: 'unauthorized',
        mayHaveSucceeded: false,
      }
      const listed = await failures()
      t.strictSame(
        listed.map(({ id, failedAt, ...entry }) => entry),
        [
          { ...cause, jobId: broadcast.jobId, userId: null, failed: 50 },
          { ...cause, jobId: single.jobId, userId: '7', failed: 1 },
        ],
      )
      t.ok(Math.abs(listed[0].failedAt - Date.now()) < 120_000)
      t.ok(logs.some(({ jobId }) => jobId === broadcast.jobId))
      t.notMatch(JSON.stringify(logs), '/push/')

      for (const { id } of listed) t.equal(await queue.discard(id), true)
      t.strictSame([(await queue.counts()).failed, await engine.countStored(connection.name, 'lists')], [0, 0])
      for (const id of [listed[0].id, '-', 'nonsense', undefined]) {
        t.strictSame([await queue.retry(id), await queue.discard(id)], [false, false])
      }
    },
  )

  await t.test('a retry goes only to those who did not get it, once, and shows in the status', async (t) => {
    const { service, subscribeMany, queue, startWorker, done, failures } = await setUpQueue(t, engine)
    const all = await subscribeMany(30, (index) => String(index % 15))
    const jobIds = new Set()
    startWorker({ pageSize: 10, onResult: ({ jobId }) => jobIds.add(jobId) })
    const ids = Array.from({ length: 15 }, (_, index) => index)
    const cases = [
      [() => queue.broadcast(HELLO), all, [all[2], all[25]]],
      [() => queue.sendToUsers(ids, HELLO), all, [all[2], all[25]]],
      [() => queue.sendToUser(2, HELLO), [all[2], all[17]], [all[2]]],
    ]
    for (const [send, wanted, refused] of cases) {
      service.received.length = 0
      jobIds.clear()
      for (const [index, { endpoint }] of refused.entries()) service.fail(403, { endpoint, times: index === 0 ? 2 : 1 })
      const job = await send()
      for (const failed of [refused.length, 1]) {
        t.strictSame(await done(job), { state: 'done', sent: wanted.length - failed, gone: 0, failed })
        const [entry, ...others] = await failures()
        t.strictSame([entry.jobId, entry.failed, others], [job.jobId, failed, []])
        t.strictSame((await Promise.all([queue.retry(entry.id), queue.retry(entry.id)])).sort(), [false, true])
      }
      t.strictSame(await done(job), { state: 'done', sent: wanted.length, gone: 0, failed: 0 })
      t.strictSame(endpointsOf(service.received).sort(), endpointsOf(wanted).sort())
      t.strictSame([[...jobIds], await failures()], [[job.jobId], []])
    }
  })

  await t.test('a job that runs out of attempts, at a service or at the store, can be retried', async (t) => {
    const store = createMemoryStore()
    const { service, subscribe, subscribeMany, queue, startWorker, done, hurry, failures } = await setUpQueue(
      t,
      engine,
      { store },
    )
    const all = await subscribeMany(25, String)
    const recover = service.fail(503, { endpoint: (await subscribe('0')).endpoint })
    const { listByUser, page } = store
    const down = () => Promise.reject(Object.assign(new Error('Database down'), { code: 'ECONNREFUSED' }))
    store.listByUser = (userId) => (userId === '1' ? down() : listByUser(userId))
    store.page = (query) => (query.after === '10' && !query.upTo ? down() : page(query))
    startWorker({ pageSize: 10 })
    const jobs = [
      await queue.sendToUser(0, HELLO),
      await queue.sendToUser(1, HELLO),
      await queue.broadcast({ title: 'All' }),
    ]
    const counts = (statuses) => statuses.map(({ sent, failed }) => `${sent} ${failed}`)
    const statuses = []
    for (const job of jobs) statuses.push(await hurry(job))
    t.strictSame(counts(statuses), ['1 1', '0 1', '10 1'])
    t.equal(service.requests, 21 + 10)
    t.strictSame((await failures()).map(({ code }) => code).sort(), ['ECONNREFUSED', 'ECONNREFUSED', 'unavailable'])

    recover()
    Object.assign(store, { listByUser, page })
    for (const { id } of await failures()) await queue.retry(id)
    t.strictSame(counts(await Promise.all(jobs.map(done))), ['2 0', '1 0', '26 0'])
    t.equal(titlesAt(service).filter((title) => title === 'All').length, all.length + 1)
  })

  await t.test('a push that got no answer is retried only with force', async (t) => {
    const { service, other, subscribe, queue, startWorker, done, failures } = await setUpQueue(t, engine)
    await Promise.all([subscribe('ann'), subscribe('bob', other), other.close()])
    service.fail('reset', { times: 1 })
    startWorker()
    const job = await queue.sendToUser('ann', HELLO, { ttl: 0 })
    await done(job)
    await done(await queue.sendToUser('bob', HELLO, { ttl: 0 }))
    const [reset, refused] = await failures()
    t.strictSame(
      [reset.code, reset.mayHaveSucceeded, refused.code, refused.mayHaveSucceeded],
      ['network', true, 'network', false],
    )
    t.strictSame([await queue.retry(reset.id), (await queue.counts()).failed], [false, 2])
    t.equal(await queue.retry(reset.id, { force: true }), true)
    t.equal((await done(job)).sent, 1)
  })

  await t.test('a failed reminder is retried unless its key has had a later word', async (t) => {
    const { service, subscribe, queue, startWorker, done, drained, failures } = await setUpQueue(t, engine)
    await subscribe('ann')
    service.fail(403, { times: 3 })
    startWorker()
    for (const key of ['kept', 'moved', 'cancelled']) await done(await queue.sendToUser('ann', { title: key }, { key }))
    await done(await queue.sendToUser('ann', { title: 'New time' }, { key: 'moved' }))
    await queue.cancel({ key: 'cancelled' })
    const retried = []
    for (const { id } of await failures()) retried.push(await queue.retry(id))
    await drained()
    t.strictSame([retried, titlesAt(service), await failures()], [[true, false, false], ['New time', 'kept'], []])
  })
})
