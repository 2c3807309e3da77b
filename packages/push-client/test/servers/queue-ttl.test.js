import { waitFor } from '@pair/test-support'
import t from 'tap'
import { testOnEngines } from '../../../core/test/queue-engines.js'
import { setUpQueue } from '../support/queue-setup.js'
import { HELLO } from '../support/setup.js'

const FAILED = { state: 'done', sent: 0, gone: 0, failed: 1 }
const secondsAgo = (seconds) => new Date(Date.now() - seconds * 1000)

testOnEngines(t, async (t, engine) => {
  async function setUp(t) {
    const setup = await setUpQueue(t, engine)
    const reasons = []
    await setup.subscribe('ann')
    setup.startWorker({ onResult: ({ reason }) => reasons.push(reason) })
    return { ...setup, reasons, ttls: () => setup.service.received.map(({ headers }) => Number(headers.ttl)) }
  }

  await t.test('a message whose ttl runs out during an outage is dropped and counted then', async (t) => {
    const { service, queue, done, reasons } = await setUp(t)
    service.fail({ statusCode: 503, headers: { 'retry-after': '3000' } })
    const options = { ttl: 2 }
    const jobs = [
      queue.sendToUser('ann', HELLO, options),
      queue.sendToUsers(['ann'], HELLO, options),
      queue.broadcast(HELLO, options),
    ]
    for (const job of await Promise.all(jobs)) t.strictSame(await done(job), FAILED)
    t.strictSame(reasons, Array(3).fill('expired'))
  })

  await t.test('a retry in time carries what is left', async (t) => {
    const { service, queue, done, ttls } = await setUp(t)
    service.fail({ statusCode: 429, headers: { 'retry-after': '1' } }, { times: 1 })
    await done(await queue.sendToUser('ann', HELLO, { ttl: 600 }))
    t.ok(ttls()[0] <= 599 && ttls()[0] > 500, `${ttls()}`)
  })

  await t.test('it runs from when the job is due, and only if it is given', async (t) => {
    const { queue, inspector, done, ttls } = await setUp(t)
    t.strictSame(await done(await queue.sendToUser('ann', HELLO, { ttl: 60, at: secondsAgo(61) })), FAILED)
    await done(await queue.sendToUser('ann', HELLO, { at: secondsAgo(7200) }))
    const at = secondsAgo(-7200)
    const later = await queue.sendToUser('ann', HELLO, { ttl: 60, at })
    const job = await inspector.getJob(later.jobId)
    t.equal(job.data.expiresAt, at.getTime() + 60_000)
    await job.promote()
    await done(later)
    t.strictSame(ttls(), [28 * 24 * 3600, 60])
  })

  await t.test('ttl 0 gets one attempt', async (t) => {
    const { service, queue, done, drained, reasons, ttls } = await setUp(t)
    service.fail(503, { times: 1 })
    t.strictSame(await done(await queue.broadcast(HELLO, { ttl: 0 })), FAILED)
    await done(await queue.sendToUser('ann', HELLO, { ttl: 0 }))
    await drained()
    t.strictSame([service.requests, reasons, ttls()], [2, ['unavailable', undefined], [0]])
  })

  await t.test('a message that expires while it waits for a connection is not sent', async (t) => {
    const { service, subscribeMany, queue, startWorker, done } = await setUpQueue(t, engine, {
      concurrency: 1,
      timeoutMs: 600_000,
    })
    await subscribeMany(2, () => 'ann')
    const release = service.fail('stall', { times: 1 })
    startWorker()
    const at = new Date()
    const job = await queue.sendToUser('ann', HELLO, { ttl: 2, at })
    await waitFor('the ttl to run out', () => Date.now() > at.getTime() + 2000)
    release()
    t.strictSame([await done(job), service.received], [{ ...FAILED, failed: 2 }, []])
  })
})
