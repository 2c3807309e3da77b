import { needs, waitFor } from '@pair/test-support'
import { extractWebhookEvents } from '@pair/whatsapp'
import { createWhatsAppQueue, createWhatsAppWorker } from '@pair/whatsapp/bullmq'
import { textPayload } from '@pair/whatsapp/testing'
import { Queue } from 'bullmq'
import { Redis } from 'ioredis'
import t from 'tap'
import { loadRedisFixture, startEngine } from '../../../core/test/queue-engines.js'
import { customer, IDLE, startQueue, texts } from '../support/queue.js'
import { delivery, outcome, webhookApp } from '../support/webhook.js'

t.test('what only Redis has', { ...needs('redis'), timeout: 240_000 }, async (t) => {
  const engine = await startEngine('redis')
  t.teardown(() => engine.close())

  async function startDefault(t) {
    await engine.client.flushall()
    return startQueue(t, engine, { name: 'pair-whatsapp' })
  }

  await t.test('what a released version stored opens: waiting, failed and handled events, and aliases', async (t) => {
    const { app, queue, failures, startWorker, drained } = await startDefault(t)
    const { userId } = await loadRedisFixture(
      engine.client,
      new URL('../fixtures/queue-redis-v1.json', import.meta.url),
    )
    await app.inject(texts('a-handled', 'a-first'))
    await app.inject(delivery(textPayload({ from: userId, text: 'Hi', messageId: 'by user id' })))
    t.equal((await queue.counts()).conversations, 1)
    const [failed, ...others] = await failures()
    t.hasStrict(failed, { event: { message_id: 'a-failed' }, error: 'planned', code: null, mayHaveSucceeded: false })
    t.strictSame([others, await queue.retry(failed.id)], [[], true])
    const handled = []
    startWorker((event) => handled.push(`${event.message_id} ${event.message.text.body}`))
    await drained()
    t.strictSame(handled, ['a-first Hi', 'a-second Hi', 'by user id Hi', 'a-failed Hi'])
    t.strictSame(await queue.counts(), IDLE)
  })

  await t.test('a queue and a webhook without one know what the other has had', async (t) => {
    const { app, startWorker, drained } = await startDefault(t)
    const handled = []
    const onEvent = (event) => handled.push(event.message_id)
    const direct = await webhookApp(t, { redis: engine.client, onEvent })
    await direct.inject(texts('a1'))
    await app.inject(texts('a1', 'a2'))
    t.equal((await direct.inject(texts('a2'))).statusCode, 200)
    startWorker(onEvent)
    await drained()
    t.strictSame(handled, ['a1', 'a2'])
  })

  await t.test("a name or a client's keyPrefix keeps apps apart, and its timeouts do not matter", async (t) => {
    const { keep, startWorker, drained } = await startQueue(t, engine)
    await engine.client.flushall()
    const client = new Redis(engine.url, {
      keyPrefix: 'shop:',
      commandTimeout: 1,
      stringNumbers: true,
      lazyConnect: true,
    })
    const handled = []
    for (const [index, where] of [
      { name: undefined },
      { name: 'shop' },
      { name: undefined, redis: client },
    ].entries()) {
      const queue = keep(createWhatsAppQueue({ redis: engine.url, timeoutMs: 30_000, ...where }))
      startWorker(() => handled.push(index), where)
      await (await webhookApp(t, { queue })).inject(texts('a'))
      await drained(queue)
      t.strictSame(await queue.counts(), IDLE)
    }
    t.strictSame(handled, [0, 1, 2])
    t.equal(client.status, 'wait')
  })

  await t.test("an event that was stored without its job is scheduled by Meta's repeat", async (t) => {
    const { app, startWorker, drained } = await startDefault(t)
    const redis = engine.client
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

  await t.test('a bad setting is named', async (t) => {
    const { queue, keep } = await startQueue(t, engine)
    const invalid = (message) => ({ code: 'PAIR_ERR_INVALID_OPTION', message })
    const onEvent = () => {}
    for (const redis of [await engine.connectNodeRedis(), 'localhost:6379', {}]) {
      t.throws(() => createWhatsAppQueue({ redis }), invalid(/not a Cluster .for node-redis/))
      t.throws(() => createWhatsAppWorker({ redis, onEvent }), invalid(/not a Cluster .for node-redis/))
    }
    t.throws(() => createWhatsAppQueue({}), { code: 'PAIR_ERR_MISSING_OPTION', message: /redis is required/ })
    t.throws(() => createWhatsAppWorker({ redis: engine.url }), { code: 'PAIR_ERR_MISSING_OPTION', message: /onEvent/ })
    t.throws(() => createWhatsAppQueue({ redis: engine.url, name: 'a:b' }), invalid(/name must be/))
    t.throws(() => createWhatsAppWorker({ redis: engine.url, onEvent, concurrency: 0 }), invalid(/concurrency must be/))
    const bullQueue = keep(new Queue('other', { connection: await engine.connect() }))
    await t.rejects(webhookApp(t, { queue: bullQueue }), invalid(/queue must be what createWhatsAppQueue returned$/))
    await t.rejects(queue.add([{ event: 'raw' }]), { name: 'TypeError', message: /extractWebhookEvents/ })
    await t.rejects(webhookApp(t, { queue, onEvent }), invalid(/pass your handler to createWhatsAppWorker/))
  })

  await t.test('a Redis that fills up while no worker runs gives 503, drains, and takes the repeat', async (t) => {
    const { app, queue, startWorker, drained } = await startDefault(t)
    await engine.client.config('SET', 'maxmemory', '7mb')
    t.teardown(() => engine.client.config('SET', 'maxmemory', '0'))
    const payloadAt = (index) =>
      textPayload({ from: customer(index % 500), text: 'x'.repeat(2000), messageId: `m${index}` })
    let accepted = 0
    async function fill() {
      for (; ; accepted++) await queue.add(extractWebhookEvents(payloadAt(accepted)))
    }
    await t.rejects(fill, { code: 'PAIR_ERR_STORE_FULL' })
    t.ok(accepted > 300, `${accepted} were accepted`)
    // Memory moves by a few kilobytes from one moment to the next.
    await engine.client.set('ballast', 'x'.repeat(200_000))
    t.strictSame(outcome(await app.inject(delivery(payloadAt(accepted)))), [503, 'SERVICE_UNAVAILABLE'])
    const handled = new Set()
    startWorker((event) => handled.add(event.message_id))
    await drained()
    await waitFor('a 200', async () => (await app.inject(delivery(payloadAt(accepted)))).statusCode === 200)
    await drained()
    t.equal(handled.size, accepted + 1)
  })
})
