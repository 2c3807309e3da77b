import { EventEmitter, once } from 'node:events'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { startProcess, waitFor } from '@pair/test-support'
import fc from 'fast-check'
import t from 'tap'
import { testOnEngines } from '../../../core/test/queue-engines.js'
import { setUpQueue } from '../support/queue-setup.js'
import { HELLO, titlesAt } from '../support/setup.js'

const inAnHour = () => new Date(Date.now() + 3_600_000)

async function startProducer(t, connection) {
  const script = join(import.meta.dirname, '../support/producer-process.js')
  const running = startProcess(process.execPath, [script, JSON.stringify(connection)], {
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  })
  t.teardown(() => running.stop())
  await running.waitForOutput(/ready/)
  const answers = new EventEmitter().setMaxListeners(0)
  running.child.on('message', (id) => answers.emit(id))
  return (call) => {
    const id = crypto.randomUUID()
    running.child.send({ id, ...call })
    return once(answers, id)
  }
}

testOnEngines(t, async (t, engine) => {
  await t.test('a key replaces the push that waits, is sent afresh after it has gone out, and cancels', async (t) => {
    const { service, subscribe, queue, connection, startWorker, done, drained } = await setUpQueue(t, engine)
    await subscribe('ann')
    startWorker()
    const key = 'booking-7'
    const calls = [
      (...args) => queue.sendToUser('ann', ...args),
      (...args) => queue.sendToUsers(['ann'], ...args),
      (...args) => queue.broadcast(...args),
    ]
    for (const call of calls) {
      const old = await call({ title: 'Old time' }, { key, at: inAnHour() })
      const moved = await call({ title: 'New time' }, { key })
      t.strictSame([moved.duplicate, (await done(moved)).sent], [false, 1])
      t.equal((await queue.status(old.jobId)).state, 'cancelled')
      t.equal(await queue.cancel({ key }), false, 'it has gone out')
      await call({ title: 'Cancelled' }, { key, at: inAnHour() })
      t.strictSame([await queue.cancel({ key }), await queue.cancel({ key })], [true, false])
    }
    await drained()
    t.strictSame(titlesAt(service), Array(3).fill('New time'))
    t.equal(await engine.countStored(connection.name, 'lists'), 0)
    await t.rejects(queue.cancel({}), /key is required/)
    await t.rejects(queue.broadcast(HELLO, { key, idempotencyKey: key }), /not both/)
  })

  await t.test('a key also replaces a push that waits for a retry', async (t) => {
    const { service, subscribe, queue, inspector, startWorker, done, drained } = await setUpQueue(t, engine)
    await subscribe('ann')
    service.fail({ statusCode: 503, headers: { 'retry-after': '3000' } }, { times: 1 })
    startWorker()
    await queue.sendToUser('ann', { title: 'Old time' }, { key: 'a' })
    await waitFor('the retry', async () => service.requests === 1 && (await inspector.getDelayed())[0]?.attemptsMade)
    await done(await queue.sendToUser('ann', { title: 'New time' }, { key: 'a' }))
    await inspector.promoteJobs()
    await drained()
    t.strictSame([titlesAt(service), (await queue.counts()).waiting], [['New time'], 0])
  })

  await t.test('many moves at once leave one reminder', async (t) => {
    const { service, subscribe, queue, inspector, startWorker, drained } = await setUpQueue(t, engine)
    await subscribe('ann')
    await Promise.all(Array.from({ length: 30 }, () => queue.sendToUser('ann', HELLO, { key: 'a', at: inAnHour() })))
    t.equal(await inspector.getDelayedCount(), 1)
    await inspector.promoteJobs()
    startWorker()
    await drained()
    t.equal(service.received.length, 1)
  })

  await t.test('a move that was cut off after its first step sends nothing, and leaves the old reminder', async (t) => {
    const { service, subscribe, queue, inspector, startWorker, drained } = await setUpQueue(t, engine)
    await subscribe('ann')
    const { jobId } = await queue.sendToUser('ann', { title: 'Old time' }, { key: 'a' })
    const data = { ...(await inspector.getJob(jobId)).data, payload: '{"title":"Cut off"}' }
    await inspector.add('user', data, { jobId: `user-${'x'.repeat(43)}`, timestamp: Date.now() - 3_600_000 })
    startWorker()
    await drained()
    t.strictSame(titlesAt(service), ['Old time'])
  })

  await t.test('a job that a worker took just as it was cancelled is dropped, and does not stay waiting', async (t) => {
    const { service, subscribe, queue, inspector, startWorker, drained } = await setUpQueue(t, engine)
    await subscribe('ann')
    const { jobId } = await queue.sendToUser('ann', { title: 'Cancelled' }, { key: 'a' })
    const { data, timestamp } = await inspector.getJob(jobId)
    await queue.cancel({ key: 'a' })
    await inspector.add('user', data, { jobId, timestamp })
    startWorker()
    await drained()
    t.strictSame([titlesAt(service), (await queue.counts()).waiting], [[], 0])
    t.equal((await queue.status(jobId)).state, 'cancelled')
  })

  await t.test('an idempotency key is free after a cancel, also within the same millisecond', async (t) => {
    const { service, subscribe, queue, startWorker, drained } = await setUpQueue(t, engine)
    await subscribe('ann')
    const now = Date.now()
    const clock = t.intercept(Date, 'now', { value: () => now })
    await queue.cancel((await queue.sendToUser('ann', { title: 'First' }, { idempotencyKey: 'a' })).jobId)
    t.equal((await queue.sendToUser('ann', { title: 'Second' }, { idempotencyKey: 'a' })).duplicate, false)
    clock.restore()
    startWorker()
    await drained()
    t.strictSame(titlesAt(service), ['Second'])
  })

  await t.test('two processes move and cancel around the due time: the last word on each key stands', async (t) => {
    const { service, subscribe, queue, connection, startWorker, drained } = await setUpQueue(t, engine)
    await subscribe('ann')
    const producers = await Promise.all([startProducer(t, connection), startProducer(t, connection)])
    startWorker()
    const step = fc.record({
      word: fc.constantFrom('move', 'move', 'cancel', 'two moves'),
      by: fc.nat(1),
      dueInMs: fc.constantFrom(0, 20, 50, 100, 200, 1500),
      // From the due time, but never later than 250 ms from now.
      nextAfterMs: fc.integer({ min: -30, max: 30 }),
    })
    const scripts = fc.sample(fc.array(step, { minLength: 2, maxLength: 6 }), { seed: 24, numRuns: 120 })
    const [mustArrive, mustNotArrive] = [[], []]

    async function play(steps, key) {
      let waiting
      for (const [index, { word, by, dueInMs, nextAfterMs }] of steps.entries()) {
        const at = Date.now() + dueInMs
        const titles = {
          move: [`${key}.${index}`],
          'two moves': [`${key}.${index}a`, `${key}.${index}b`],
          cancel: [undefined],
        }[word]
        await Promise.all(titles.map((title, offset) => producers[(by + offset) % 2]({ key, title, at })))
        if (waiting && Date.now() < waiting.at) mustNotArrive.push(...waiting.titles)
        waiting = word === 'cancel' ? undefined : { titles, at, wasEarly: Date.now() < at }
        await sleep(Math.min(Math.max(at + nextAfterMs - Date.now(), 0), 250))
      }
      if (waiting) mustArrive.push(waiting)
    }
    const next = scripts.entries()
    async function playInTurn() {
      for (const [index, steps] of next) await play(steps, `key-${index}`)
    }
    await Promise.all(Array.from({ length: 15 }, playInTurn))
    await drained()

    const arrived = titlesAt(service)
    const countOf = (titles) => arrived.filter((title) => titles.includes(title)).length
    t.ok(mustArrive.length > 50 && mustNotArrive.length > 50)
    // Of two moves at once that were already due, the first may have gone out before the second came.
    const wrong = mustArrive.filter(({ titles, wasEarly }) => countOf(titles) < 1 || (wasEarly && countOf(titles) > 1))
    t.strictSame([wrong, countOf(mustNotArrive), new Set(arrived).size], [[], 0, arrived.length])
    t.strictSame(await queue.counts(), { waiting: 0, oldestWaitingSeconds: 0, failed: 0 })
  })
})
