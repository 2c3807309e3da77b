import { setTimeout as sleep } from 'node:timers/promises'
import { createMemoryStore, createPushSender } from '@pair/push-client'
import { createPushQueue, createPushWorker } from '@pair/push-client/bullmq'
import { waitFor } from '@pair/test-support'
import fc from 'fast-check'
import t from 'tap'
import { testOnEngines } from '../../../core/test/queue-engines.js'
import { setUpQueue } from '../support/queue-setup.js'
import { endpointsOf, HELLO, titlesAt, vapid } from '../support/setup.js'

testOnEngines(t, async (t, engine) => {
  await t.test('the queue only enqueues, and a worker delivers', async (t) => {
    const { service, subscribe, queue, startWorker, drained } = await setUpQueue(t, engine)
    const anns = [await subscribe('ann'), await subscribe('ann')]
    await subscribe('bob')
    await t.rejects(queue.sendToUser('ann', { title: 'x'.repeat(4000) }), /the limit is 3993/)
    await t.rejects(queue.broadcast(HELLO, { onProgress() {} }), /unknown option "onProgress"/)
    const options = { urgency: 'high', topic: 'a' }
    const title = 'NUL \0 and half of \ud83d'
    await queue.sendToUser('ann', { title }, options)
    t.equal(service.requests, 0)
    startWorker()
    await drained()
    t.strictSame(endpointsOf(service.received).sort(), endpointsOf(anns).sort())
    t.match(service.received[0], { payload: { title }, headers: { ...options, ttl: '2419200' } })
  })

  await t.test('an idempotency key holds also after delivery, for each recipient, and a repeat says so', async (t) => {
    const { service, subscribe, queue, connection, startWorker, drained } = await setUpQueue(t, engine)
    for (const user of ['ann', 'bob']) await subscribe(user)
    startWorker()
    const options = { idempotencyKey: 'wamid:1' }
    const calls = [
      () => queue.sendToUser('ann', HELLO, options),
      () => queue.sendToUser('bob', HELLO, options),
      () => queue.sendToUsers(['ann'], HELLO, options),
      () => queue.broadcast(HELLO, options),
    ]
    for (const firsts of [1, 0]) {
      for (const call of calls) {
        const results = await Promise.all([call(), call(), call()])
        t.equal(results.filter(({ duplicate }) => !duplicate).length, firsts)
        t.equal(new Set(results.map(({ jobId }) => jobId)).size, 1)
      }
      await drained()
      t.equal(service.received.length, 5)
    }
    t.equal(await engine.countStored(connection.name, 'lists'), 0, 'no list of users is left behind')
  })

  await t.test('of calls that race with one key in one millisecond, the one that is told so is sent', async (t) => {
    const { service, subscribe, queue, connection, startWorker, drained, failures } = await setUpQueue(t, engine)
    await subscribe('ann')
    startWorker()
    const rounds = fc.sample(fc.array(fc.nat(8), { minLength: 4, maxLength: 4 }), { seed: 7, numRuns: 30 })
    const now = Date.now()
    const clock = t.intercept(Date, 'now', { value: () => now })
    const firsts = []
    for (const [round, delays] of rounds.entries()) {
      await Promise.all(
        delays.map(async (delayMs, caller) => {
          await sleep(delayMs)
          const title = `${round}.${caller}`
          const { duplicate } = await queue.sendToUsers(['ann'], { title }, { idempotencyKey: `key-${round}` })
          if (!duplicate) firsts.push(title)
        }),
      )
    }
    clock.restore()
    await drained()
    t.equal(firsts.length, rounds.length)
    t.strictSame(titlesAt(service).sort(), firsts.sort())
    t.strictSame([await failures(), await engine.countStored(connection.name, 'lists')], [[], 0])
  })

  await t.test('keys that differ only in quotes or spaces are different keys', async (t) => {
    const { service, subscribe, queue, startWorker, drained } = await setUpQueue(t, engine)
    await subscribe('ann')
    const keys = ['a', '"a"', "'a'", ' a', 'a\r', ' ', 'A']
    for (const name of ['idempotencyKey', 'key']) {
      for (const key of keys) await queue.sendToUser('ann', { title: `${name} ${key}.` }, { [name]: key })
      await t.rejects(queue.sendToUser('ann', HELLO, { [name]: '' }), { code: 'PAIR_ERR_INVALID_OPTION' })
    }
    startWorker()
    await drained()
    t.equal(new Set(titlesAt(service)).size, 2 * keys.length)
  })

  await t.test('every call after close has the same code', async (t) => {
    const { queue, failures } = await setUpQueue(t, engine)
    await queue.close()
    const sends = [() => queue.sendToUser(1, HELLO), () => queue.sendToUsers([1], HELLO), () => queue.broadcast(HELLO)]
    const byId = ['status', 'cancel', 'retry', 'discard'].map((method) => () => queue[method]('1'))
    for (const call of [...sends, ...byId, queue.counts, failures]) await t.rejects(call, { code: 'PAIR_ERR_CLOSED' })
  })

  await t.test('only those that failed are tried again, and the queue holds no endpoint', async (t) => {
    const { service, store, subscribe, queue, bulkInspector, startWorker, drained } = await setUpQueue(t, engine)
    const all = []
    while (all.length < 25) all.push(await subscribe('ann'))
    service.fail({ statusCode: 429, headers: { 'retry-after': '1' } }, { endpoint: all[3].endpoint, times: 1 })
    service.fail(410, { endpoint: all[4].endpoint })
    service.fail(400, { endpoint: all[5].endpoint })
    startWorker({ pageSize: 10 })
    const queuedAt = Date.now()
    await queue.broadcast(HELLO)
    const waiting = await waitFor('the retry', async () => (await bulkInspector.getDelayed())[0])
    t.notMatch(JSON.stringify(waiting), '127.0.0.1:')
    await drained()
    t.strictSame([service.received.length, service.requests], [23, 26])
    t.equal((await store.find(all[4].endpoint)).revoked, true)
    t.ok(Date.now() - queuedAt > 1000, 'Retry-After is kept')
  })

  await t.test('a store that fails while a broadcast is split costs no page, and repeats none', async (t) => {
    const store = createMemoryStore()
    const { service, subscribe, queue, startWorker, drained } = await setUpQueue(t, engine, { store })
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
    const setup = await setUpQueue(t, engine, { timeoutMs: 600_000 })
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

  await t.test('2,000 calls at once on a new queue all resolve, in silence', async (t) => {
    const warnings = t.capture(process, 'emitWarning')
    const { queue, inspector } = await setUpQueue(t, engine)
    await Promise.all(Array.from({ length: 2000 }, (_, user) => queue.sendToUser(user, HELLO)))
    t.equal(await inspector.getWaitingCount(), 2000)
    t.strictSame(warnings(), [])
  })
})

t.test('a bad setting is named, without the password', async (t) => {
  t.throws(() => createPushQueue({}), /redis is required/)
  t.throws(() => createPushQueue({ redis: 'user:secret@host' }), /redis must be [^;]*$/)
  t.throws(() => createPushQueue({ redis: 'redis://127.0.0.1:9', name: 'a:b' }), /name must be/)
  const both = { redis: 'redis://127.0.0.1:9', postgres: 'postgres://127.0.0.1:9/a' }
  t.throws(() => createPushQueue(both), /pass redis or postgres, not both/)
  t.throws(() => createPushQueue({ postgres: 'mysql://user:secret@host' }), /postgres must be .*needs redis\)$/)
  const sender = createPushSender({ vapid, env: {} })
  t.throws(() => createPushWorker({ redis: both.redis, sender }), /store is required/)
  t.throws(() => createPushWorker({ redis: 'redis://127.0.0.1:9', sender: {} }), /sender must be/)
})
