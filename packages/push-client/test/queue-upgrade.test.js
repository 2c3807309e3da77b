// The released package runs beside this one, as it does during a rolling upgrade.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { needs, startRedis, waitFor } from '@pair/test-support'
import t from 'tap'
import { buildRelease } from '../../../test/support/released.js'
import { setUpQueue } from './support/queue-setup.js'
import { HELLO, titlesAt, vapid } from './support/setup.js'

t.test('beside release 1.0', needs('redis'), async (t) => {
  const dist = join(await buildRelease(), 'packages/push-client/dist')
  const load = (file) => import(pathToFileURL(join(dist, file)))
  const released = { ...(await load('index.js')), ...(await load('bullmq/index.js')) }
  const redis = await startRedis()
  t.teardown(() => redis.close())

  await t.test('its jobs are delivered, have a status, and keep their idempotency keys', async (t) => {
    const { service, subscribe, connection, queue, startWorker, done, drained } = await setUpQueue(t, redis)
    for (const userId of ['ann', 'bob']) await subscribe(userId)
    const oldQueue = released.createPushQueue({ ...connection, timeoutMs: 20_000 })
    t.teardown(() => oldQueue.close())
    const options = { ttl: 1, idempotencyKey: 'once' }
    const jobs = [await oldQueue.sendToUser('ann', HELLO, options), await oldQueue.broadcast(HELLO, options)]
    t.strictSame([await queue.sendToUser('ann', HELLO, options), await queue.broadcast(HELLO, options)], jobs)
    const queuedAt = Date.now()
    await waitFor('their ttl to pass', () => Date.now() > queuedAt + 1000)
    startWorker()
    t.strictSame([(await done(jobs[0])).sent, (await done(jobs[1])).sent], [1, 2])
    await drained()
    t.strictSame(
      service.received.map(({ headers }) => headers.ttl),
      ['1', '1', '1'],
    )
  })

  await t.test(
    'its worker delivers a plain sendToUser, and leaves every new kind of job for a new worker',
    async (t) => {
      const { service, store, subscribe, connection, queue, inspector, startWorker, done } = await setUpQueue(t, redis)
      for (const userId of ['ann', 'bob', null]) await subscribe(userId)
      const sender = released.createPushSender({ vapid, store, env: {}, ...service.options })
      const oldWorker = released.createPushWorker({ ...connection, sender })
      t.teardown(() => oldWorker.close().then(sender.close))

      const jobs = [
        await queue.sendToUsers(['ann'], { title: 'Listed' }),
        await queue.sendToUser('ann', { title: 'Ageing' }, { ttl: 600 }),
        await queue.broadcast({ title: 'Everyone' }),
      ]
      await done(await queue.sendToUser('ann', { title: 'Plain' }))
      for (const { jobId } of jobs) {
        await waitFor('the job to be put back', async () =>
          /needs a newer/.test((await inspector.getJob(jobId)).failedReason),
        )
      }
      t.strictSame(titlesAt(service), ['Plain'])

      startWorker()
      await waitFor('a new worker to take them', async () => {
        await inspector.promoteJobs()
        return (await inspector.getCompletedCount()) === 4
      })
      for (const job of jobs) await done(job)
      t.strictSame(titlesAt(service).sort(), ['Ageing', 'Everyone', 'Everyone', 'Everyone', 'Listed', 'Plain'])
    },
  )
})
