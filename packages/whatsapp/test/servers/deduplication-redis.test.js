import { createHash, randomUUID } from 'node:crypto'
import { needs, startRedis, waitFor } from '@pair/test-support'
import t from 'tap'
import { testDeduplication } from '../support/deduplication.js'
import { delivery, fixture, HANDLERS, messages, outcome, webhookApp } from '../support/webhook.js'

async function setUp(t, handlerName, work = () => {}) {
  const server = await startRedis({ persistent: true })
  t.teardown(() => server.close())
  const redis = await server.connect()
  const handled = []
  const handler = HANDLERS[handlerName](async (event) => {
    await work(event, server)
    handled.push(event.message_id)
  })
  const app = await webhookApp(t, { redis, leaseSeconds: 3, ...handler })
  const untilAcknowledged = (request) => waitFor('a 200', async () => (await app.inject(request)).statusCode === 200)
  return { server, redis, app, handled, untilAcknowledged }
}

const OUTAGES = { stopped: ['stop', 'restart'], frozen: ['freeze', 'thaw'] }

for (const name of Object.keys(HANDLERS)) {
  t.test(`${name} on Redis`, needs('redis'), async (t) => {
    const server = await startRedis()
    t.teardown(() => server.close())
    testDeduplication(t, name, async () => ({ redis: await server.connect({ keyPrefix: randomUUID() }) }))
  })

  for (const [outage, [begin, end]] of Object.entries(OUTAGES)) {
    t.test(`${name}: with Redis ${outage}, nothing is acknowledged unhandled`, needs('redis'), async (t) => {
      const { server, app, handled, untilAcknowledged } = await setUp(t, name)
      await untilAcknowledged(messages('before'))
      await server[begin]()
      // Were each to wait for its own timeout, this would outlast the test.
      const ids = Array.from({ length: 400 }, (_, index) => `m${index}`)
      t.strictSame(outcome(await app.inject(messages(...ids))), [503, 'SERVICE_UNAVAILABLE'])
      t.strictSame(handled, ['before'])
      await server[end]()
      await untilAcknowledged(messages('before', 'm0', 'm1'))
      t.strictSame(handled, ['before', 'm0', 'm1'])
    })
  }

  t.test(
    `${name}: an event during which Redis freezes is acknowledged, and not repeated`,
    needs('redis'),
    async (t) => {
      const { server, app, handled, untilAcknowledged } = await setUp(t, name, (_, server) => server.freeze())
      t.equal((await app.inject(messages('a'))).statusCode, 200)
      server.thaw()
      await untilAcknowledged(messages('a'))
      t.strictSame(handled, ['a'])
    },
  )
}

t.test('handleWebhook gives back the claims that it had when a later one fails', needs('redis'), async (t) => {
  const { redis, app, handled } = await setUp(t, 'handleWebhook')
  await app.inject(messages('b'))
  const [key] = await redis.keys('*')
  await redis.multi().del(key).lpush(key, 'a list, which cannot be claimed').exec()
  t.equal((await app.inject(messages('a', 'b'))).statusCode, 503)
  t.equal((await app.inject(messages('a'))).statusCode, 200)
  t.strictSame(handled, ['b', 'a'])
})

t.test('the stored keys stay as they are, last seven days, and the client stays open', needs('redis'), async (t) => {
  const { redis, app } = await setUp(t, 'onEvent')
  for (const name of ['text-emoji.json', 'status-read.json', 'errors-only.json'])
    await app.inject(delivery(fixture(name)))
  await app.close()
  const keys = [
    '["message","555000000000001","wamid.TESTIN0001","text"]',
    '["status","555000000000001","wamid.TESTOUT0001","read",null]',
  ].map((name) => `pair:whatsapp:v1:${createHash('sha256').update(name).digest('base64url')}`)
  t.strictSame((await redis.keys('*')).sort(), keys.sort())
  for (const key of keys) t.equal(Math.round((await redis.ttl(key)) / 3600), 7 * 24)
})

t.test('the events that the released versions recorded stay handled', needs('redis'), async (t) => {
  const { redis, app, handled } = await setUp(t, 'onEvent')
  const released = JSON.parse(fixture('../handled-events.json'))
  await redis.mset(released.redis)
  for (const name of released.bodies) t.equal((await app.inject(delivery(fixture(name)))).statusCode, 200)
  t.strictSame(handled.filter(Boolean), [])
  t.equal(await redis.dbsize(), Object.keys(released.redis).length)
})

t.test('a node-redis client shares what is handled with an ioredis one', needs('redis'), async (t) => {
  const { server, app, handled } = await setUp(t, 'onEvent')
  const onEvent = (event) => handled.push(event.message_id)
  const other = await webhookApp(t, { redis: await server.connectNodeRedis(), onEvent })
  t.equal((await app.inject(messages('a'))).statusCode, 200)
  t.equal((await other.inject(messages('a', 'b'))).statusCode, 200)
  t.equal((await app.inject(messages('b'))).statusCode, 200)
  t.strictSame(handled, ['a', 'b'])
  await server.stop()
  t.strictSame(outcome(await other.inject(messages('c'))), [503, 'SERVICE_UNAVAILABLE'])
})

t.test('handleWebhook asks for the claims of 1,000 events at once', needs('redis'), async (t) => {
  const { redis } = await setUp(t, 'handleWebhook')
  let [unanswered, roundTrips] = [0, 0]
  const batches = []
  const counting = {
    eval(...command) {
      if (unanswered++ === 0) roundTrips++
      return redis.eval(...command).finally(() => unanswered--)
    },
  }
  const app = await webhookApp(t, { redis: counting, handleWebhook: (events) => batches.push(events.length) })
  const ids = Array.from({ length: 1000 }, (_, index) => `m${index}`)
  t.equal((await app.inject(messages(...ids))).statusCode, 200)
  t.strictSame({ roundTrips, batches }, { roundTrips: 2, batches: [1000] })
})
