import { createPushQueue, createPushWorker } from '@pair/push-client/bullmq'
import { waitFor } from '@pair/test-support'
import t from 'tap'
import { testOnEngines } from '../../../core/test/queue-engines.js'
import { HELLO, setUpSender } from '../support/setup.js'

testOnEngines(
  t,
  async (t, engine) => {
    const { sender, service, subscribe } = await setUpSender(t)
    await subscribe('ann')
    const titles = () => service.received.map(({ payload }) => payload.title)

    function open(t, timeoutMs) {
      const queue = createPushQueue({ ...engine.options, timeoutMs })
      const worker = createPushWorker({ ...engine.options, sender })
      const close = () => Promise.all([queue.close(), worker.close()])
      t.teardown(close)
      const enqueue = (title) => queue.sendToUser('ann', { title }, { idempotencyKey: title })
      async function deliver(title) {
        await waitFor('the queue to connect', () => enqueue(title))
        await waitFor(`"${title}" to arrive`, () => titles().includes(title))
      }
      return { queue, close, deliver }
    }

    await t.test('an enqueue rejects without waiting for the deadline, and both sides recover', async (t) => {
      await engine.stop()
      const { queue, deliver } = open(t, 600_000)
      await t.rejects(queue.sendToUser('ann', HELLO), /could not queue/, 'down from the start')
      await engine.restart()
      await deliver('First')
      await engine.stop()
      await t.rejects(queue.sendToUser('ann', HELLO), /could not queue/, 'just gone')
      await t.rejects(queue.broadcast(HELLO), /could not queue/, 'known to be gone')
      await engine.restart()
      await deliver('Second')
      t.notOk(titles().includes(HELLO.title), 'what was refused is not sent later')
    })

    await t.test('a frozen server costs the deadline, and close still ends', async (t) => {
      const early = open(t, 500)
      await early.deliver('Third')
      await engine.freeze()
      const frozenAt = Date.now()
      t.teardown(() => engine.thaw())
      const late = open(t, 500)
      for (const { queue } of [early, late]) await t.rejects(queue.broadcast(HELLO), /did not answer within 500 ms/)
      const burst = await Promise.allSettled(Array.from({ length: 2000 }, () => early.queue.sendToUser('ann', HELLO)))
      t.strictSame(new Set(burst.map(({ status }) => status)), new Set(['rejected']))
      await t.rejects(early.queue.status(`user-${'x'.repeat(43)}`), /could not read the job's status/)
      if (engine.kind === 'redis')
        await waitFor("BullMQ to begin replacing the worker's silent connection", () => Date.now() > frozenAt + 4500)
      await t.resolves(Promise.all([early.close(), late.close()]))
    })

    await t.test('the calls that waited behind one that timed out are never sent', async (t) => {
      const { queue } = open(t, 20_000)
      const { waiting } = await waitFor('the counts', () => queue.counts())
      t.ok(waiting + titles().length < 200, `${waiting} jobs reached the server`)
    })

    await t.test('close ends when the server is gone', async (t) => {
      const early = open(t, 20_000)
      await early.deliver('Fourth')
      await engine.stop()
      await t.resolves(Promise.all([early.close(), open(t).close()]))
    })
  },
  { persistent: true },
)
