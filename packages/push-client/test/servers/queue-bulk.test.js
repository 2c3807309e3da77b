import { waitFor } from '@pair/test-support'
import t from 'tap'
import { testOnEngines } from '../../../core/test/queue-engines.js'
import { setUpQueue } from '../support/queue-setup.js'
import { HELLO, titlesAt } from '../support/setup.js'

testOnEngines(t, async (t, engine) => {
  await t.test('sendToUsers gives each listed user their own notification, and nobody else any', async (t) => {
    const { service, subscribe, subscribeMany, queue, startWorker, done } = await setUpQueue(t, engine)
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
    const { queue, connection, inspector } = await setUpQueue(t, engine)
    function* failing() {
      for (let id = 0; id < 250; id++) yield id
      throw new Error('Cursor lost')
    }
    await t.rejects(queue.sendToUsers(failing(), HELLO), { message: 'Cursor lost' })
    await t.rejects(queue.sendToUsers('ann', HELLO), /userIds must be an array/)
    t.strictSame([await inspector.count(), await engine.countStored(connection.name, 'lists')], [0, 0])
  })

  await t.test('a sendToUser arrives while bulk jobs hang in every place', async (t) => {
    const setup = await setUpQueue(t, engine, { timeoutMs: 600_000 })
    const { service, subscribe, subscribeMany, queue } = setup
    await subscribeMany(30, String)
    const release = service.fail('stall', { times: 10 })
    await queue.broadcast(HELLO)
    setup.startWorker({ concurrency: 1, pageSize: 10 })
    await waitFor('the first page to hang', () => service.requests === 10)
    await Promise.all([queue.broadcast(HELLO), queue.sendToUsers([1, 2, 3], HELLO)])
    await subscribe('ann')
    await setup.done(await queue.sendToUser('ann', { title: 'Urgent' }))
    t.strictSame(titlesAt(service), ['Urgent'])
    release()
  })
})
