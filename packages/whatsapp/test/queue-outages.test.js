import { freePort, needs, run, waitFor } from '@pair/test-support'
import { createWhatsAppQueue } from '@pair/whatsapp/bullmq'
import t from 'tap'
import { startQueue, texts } from './support/queue.js'
import { gate, outcome, webhookApp } from './support/webhook.js'

const OUTAGES = { stopped: ['stop', 'restart'], frozen: ['freeze', 'thaw'] }
const untilAcknowledged = (app, request) => waitFor('a 200', async () => (await app.inject(request)).statusCode === 200)

for (const [outage, [begin, end]] of Object.entries(OUTAGES)) {
  t.test(`with Redis ${outage} the webhook answers 503, and nothing is lost or repeated`, needs('redis'), async (t) => {
    const { server, app, startWorker, drained } = await startQueue(t, { persistent: true, timeoutMs: 1000 })
    const handled = []
    const slow = gate()
    startWorker(async (event) => {
      handled.push(event.message_id)
      await slow.opened
    })
    await untilAcknowledged(app, texts('a1', 'a2'))
    await waitFor('the handler', () => handled.length === 1)
    await server[begin]()
    slow.open()
    t.strictSame(outcome(await app.inject(texts('a3'))), [503, 'SERVICE_UNAVAILABLE'])
    await server[end]()
    await untilAcknowledged(app, texts('a2', 'a3'))
    await drained()
    t.strictSame(handled, ['a1', 'a2', 'a3'])
  })

  t.test(`with Redis ${outage} the queue and the worker still close`, needs('redis'), async (t) => {
    const { server, app, queue, startWorker } = await startQueue(t, { timeoutMs: 1000 })
    const started = gate()
    const finish = gate()
    const worker = startWorker(() => started.open() ?? finish.opened)
    await untilAcknowledged(app, texts('a'))
    await started.opened
    await server[begin]()
    finish.open()
    await Promise.all([worker.close(), queue.close()])
    await t.rejects(queue.counts(), { message: 'The WhatsApp queue is closed' })
    await server[end]()
  })
}

t.test('a queue and a worker that start before Redis work once it is there', needs('redis'), async (t) => {
  const { server, keep, startWorker, drained } = await startQueue(t)
  await server.stop()
  const queue = keep(createWhatsAppQueue({ redis: server.url }))
  const app = await webhookApp(t, { queue })
  const handled = []
  startWorker((event) => handled.push(event.message_id))
  t.strictSame(outcome(await app.inject(texts('a'))), [503, 'SERVICE_UNAVAILABLE'])
  await server.restart()
  await untilAcknowledged(app, texts('a'))
  await drained(queue)
  t.strictSame(handled, ['a'])
})

t.test('a full Redis gives 503, and the repeat is not taken for a duplicate', needs('redis'), async (t) => {
  const { server, app, startWorker, drained } = await startQueue(t)
  const redis = await server.connect()
  await redis.config('SET', 'maxmemory', '1')
  t.strictSame(outcome(await app.inject(texts('a'))), [503, 'SERVICE_UNAVAILABLE'])
  await redis.config('SET', 'maxmemory', '0')
  t.equal((await app.inject(texts('a'))).statusCode, 200)
  const handled = []
  startWorker((event) => handled.push(event.message_id))
  await drained()
  t.strictSame(handled, ['a'])
})

t.test("an event that was stored without its job is scheduled by Meta's repeat", needs('redis'), async (t) => {
  const { server, app, startWorker, drained } = await startQueue(t)
  const redis = await server.connect()
  await redis.lpush('bull:pair-whatsapp:id', 'a list, so that BullMQ cannot number a job')
  t.strictSame(outcome(await app.inject(texts('a'))), [503, 'SERVICE_UNAVAILABLE'])
  t.equal((await redis.keys('*:events:*')).length, 1)
  await redis.del('bull:pair-whatsapp:id')
  t.equal((await app.inject(texts('a'))).statusCode, 200)
  const handled = []
  startWorker((event) => handled.push(event.message_id))
  await drained()
  t.strictSame(handled, ['a'])
})

t.test('a process whose queue and worker never reached Redis ends by itself once they are closed', async (t) => {
  const script = `
    import { setTimeout as sleep } from 'node:timers/promises'
    import { createWhatsAppQueue, createWhatsAppWorker } from '@pair/whatsapp/bullmq'
    const redis = 'redis://127.0.0.1:${await freePort()}'
    for (const ms of [0, 300]) {
      const both = [createWhatsAppQueue({ redis }), createWhatsAppWorker({ redis, onEvent() {}, logger: { warn() {}, error() {} } })]
      if (ms) await sleep(ms)
      await Promise.all(both.map((each) => each.close()))
    }
    console.log('closed')`
  t.equal(
    await run(process.execPath, ['--input-type=module', '--eval', script], { cwd: import.meta.dirname }),
    'closed\n',
  )
})
