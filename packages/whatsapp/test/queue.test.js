import { createHash } from 'node:crypto'
import { captureLogs, needs, waitFor } from '@pair/test-support'
import { extractWebhookEvents, findContact, WhatsAppError } from '@pair/whatsapp'
import { createWhatsAppQueue, createWhatsAppWorker } from '@pair/whatsapp/bullmq'
import { batchPayload, changePayload, preferencePayload, statusPayload, textPayload } from '@pair/whatsapp/testing'
import { Queue, UnrecoverableError } from 'bullmq'
import { Redis } from 'ioredis'
import t from 'tap'
import { collect } from './support/client.js'
import { customer, startQueue, texts } from './support/queue.js'
import { change, delivery, fixture, gate, outcome, webhookApp } from './support/webhook.js'

t.test(
  'the webhook answers before any worker runs, and each event arrives once, unchanged',
  needs('redis'),
  async (t) => {
    const { app, startWorker, drained } = await startQueue(t)
    const names = Object.keys(JSON.parse(fixture('expected.json'))).filter((name) => name !== 'batch.json')
    const expected = names.flatMap((name) => extractWebhookEvents(JSON.parse(fixture(name))))
    for (const name of names)
      t.strictSame((await app.inject(delivery(fixture(name)))).json(), { received: true, events: 1 })
    await app.inject(delivery(fixture('text-emoji.json')))
    const handled = []
    startWorker((event) => handled.push(event))
    await drained()
    await app.inject(delivery(fixture('status-read.json')))
    await drained()
    const sorted = (events) => events.toSorted((a, b) => JSON.stringify(a.raw).localeCompare(JSON.stringify(b.raw)))
    t.strictSame(sorted(handled), sorted(expected))
  },
)

t.test('an event is stored without the other events of its change', needs('redis'), async (t) => {
  const { app, startWorker, drained } = await startQueue(t)
  const people = Array.from({ length: 1000 }, (_, index) => customer(index))
  const contacts = people.map((wa_id) => ({ wa_id, profile: { name: `Name ${wa_id}` } }))
  const messages = people.map((from) => ({ id: from, from, type: 'text', text: { body: 'Hi' } }))
  await app.inject(delivery(change({ contacts, messages })))
  const handled = new Map()
  startWorker((event) => handled.set(event.message_id, event))
  await drained()
  t.equal(handled.size, 1000)
  t.strictSame(handled.get(people[7]).raw.value, { contacts: [contacts[7]], messages: [messages[7]] })
  t.strictSame(findContact(handled.get(people[7])), contacts[7])
})

t.test('a busy conversation holds up its own events and no others', needs('redis'), async (t) => {
  const [phone, userId] = [customer(1), 'US.1']
  const text = (messageId, options) => textPayload({ from: phone, text: 'Hi', messageId, ...options })
  const withBothIds = text('both')
  withBothIds.entry[0].changes[0].value.messages[0].from_user_id = userId
  const own = [
    withBothIds,
    text('phone'),
    text('user', { from: userId }),
    statusPayload({ messageId: 'status', recipient: phone, status: 'read' }),
    preferencePayload({ from: phone, value: 'stop' }),
  ]
  const others = [
    text('other customer', { from: customer(2) }),
    text('other number', { phoneNumberId: '7' }),
    text('group', { groupId: 'G1' }),
    changePayload({ field: 'phone_number_quality_update' }),
  ]
  const ownIds = ['both', 'phone', 'user', 'status', 'user_preferences']

  for (const from of [phone, userId]) {
    const { app, startWorker, drained } = await startQueue(t)
    const slow = gate()
    const started = []
    async function onEvent(event) {
      started.push(event.message_id ?? event.change_field)
      if (event.message_id === 'slow') await slow.opened
    }
    startWorker(onEvent, { lockMs: 5000 })
    startWorker(onEvent, { lockMs: 5000 })
    await app.inject(delivery(text('slow', { from })))
    await waitFor('the slow handler', () => started.length === 1)
    for (const payload of [...own, ...others]) await app.inject(delivery(payload))
    await waitFor('the others', () => started.length >= 5)
    t.strictSame(started.toSorted(), ['group', 'other customer', 'other number', 'phone_number_quality_update', 'slow'])
    slow.open()
    await drained()
    t.strictSame(started.slice(5), ownIds)
  }
})

t.test("a group's members and statuses are one conversation", needs('redis'), async (t) => {
  const { app, queue } = await startQueue(t)
  const payloads = [1, 2].flatMap((index) => [
    textPayload({ from: customer(index), text: 'Hi', groupId: 'G1' }),
    statusPayload({ messageId: 'm', recipient: 'G1', participant: customer(index), status: 'read' }),
  ])
  await app.inject(delivery(batchPayload(payloads)))
  t.strictSame(await queue.counts(), { conversations: 1, failed: 0 })
})

t.test('a failing event is retried in place, set aside, listed and retried', needs('redis'), async (t) => {
  const { app, queue, logs, startWorker, drained } = await startQueue(t)
  const calls = []
  let broken = true
  startWorker(
    ({ message_id: id }, { attempt }) => {
      calls.push(`${id}#${attempt}`)
      if (broken && id !== 'a3' && (id === 'a1' || attempt === 1)) throw new Error('planned')
    },
    { maxRetries: 2 },
  )
  await app.inject(texts('a1', 'a2', 'a3'))
  await drained()
  t.strictSame(calls.splice(0), ['a1#1', 'a1#2', 'a1#3', 'a2#1', 'a2#2', 'a3#1'])
  t.strictSame(
    logs.map(({ level, messageId, err }) => `${level} ${messageId} ${err.message}`),
    ['warn a1 planned', 'warn a1 planned', 'error a1 planned', 'warn a2 planned'],
  )
  const [failed, ...rest] = await collect(queue.listFailed())
  t.strictSame([failed.event.message_id, failed.error, rest], ['a1', 'planned', []])
  t.ok(Math.abs(failed.failedAt - Date.now()) < 120_000)

  broken = false
  t.strictSame((await Promise.all([queue.retry(failed.id), queue.retry(failed.id)])).sort(), [false, true])
  await drained()
  t.strictSame(calls, ['a1#1'])
  t.strictSame(await queue.counts(), { conversations: 0, failed: 0 })
  for (const id of [failed.id, '-', 'nonsense', undefined]) {
    t.strictSame([await queue.retry(id), await queue.discard(id)], [false, false])
  }
})

t.test('an error that a retry cannot help sets the event aside at once', needs('redis'), async (t) => {
  const { app, queue, startWorker, drained } = await startQueue(t)
  const thrown = {
    a: new WhatsAppError('may have gone out', { kind: 'timeout', mayHaveSucceeded: true }),
    b: new UnrecoverableError('no use'),
    c: new WhatsAppError('throttled', { kind: 'refused', retryable: true }),
    d: null,
    e: Object.assign(new Error('means something to BullMQ'), { name: 'DelayedError' }),
  }
  const calls = []
  startWorker(({ message_id: id }) => Promise.reject(thrown[calls[calls.push(id) - 1]]), { maxRetries: 1 })
  await app.inject(texts(...Object.keys(thrown)))
  await drained()
  t.equal(calls.sort().join(''), 'abccddee')
  t.equal((await queue.counts()).failed, 5)
})

t.test('a loop over the failed events reaches them all, and ends though they fail again', needs('redis'), async (t) => {
  const { app, queue, startWorker, drained } = await startQueue(t)
  startWorker(() => Promise.reject(new Error('planned')), { maxRetries: 0 })
  const ids = Array.from({ length: 200 }, (_, index) => `a${index}`)
  await app.inject(texts(...ids))
  await drained()
  const listed = []
  for await (const { id, event } of queue.listFailed()) {
    listed.push(event.message_id)
    await queue.retry(id)
  }
  t.strictSame(listed, ids)
  await drained()
  for await (const { id } of queue.listFailed()) await queue.discard(id)
  t.strictSame(await queue.counts(), { conversations: 0, failed: 0 })
})

t.test('a queue and a webhook without one know what the other has had', needs('redis'), async (t) => {
  const { server, app, startWorker, drained } = await startQueue(t)
  const handled = []
  const slow = gate()
  async function onEvent({ message_id: id }) {
    handled.push(id)
    if (id === 'slow') await slow.opened
  }
  const direct = await webhookApp(t, { redis: await server.connect(), onEvent })
  const answered = direct.inject(texts('a1', 'slow')).then()
  await waitFor('the slow handler', () => handled.includes('slow'))
  t.strictSame(outcome(await app.inject(texts('a1', 'slow', 'a2'))), [409, 'CONFLICT'])
  slow.open()
  await answered
  t.equal((await direct.inject(texts('a2'))).statusCode, 200)
  startWorker(onEvent)
  await drained()
  t.strictSame(handled, ['a1', 'slow', 'a2'])
})

t.test("a name or a client's keyPrefix keeps apps apart, and its timeouts do not matter", needs('redis'), async (t) => {
  const { server, keep, startWorker, drained } = await startQueue(t)
  const client = new Redis(server.url, { keyPrefix: 'shop:', commandTimeout: 1, lazyConnect: true })
  const handled = []
  for (const [index, where] of [{}, { name: 'shop' }, { redis: client }].entries()) {
    const queue = keep(createWhatsAppQueue({ redis: server.url, timeoutMs: 30_000, ...where }))
    startWorker(() => handled.push(index), where)
    await (await webhookApp(t, { queue })).inject(texts('a'))
    await drained(queue)
  }
  t.strictSame(handled, [0, 1, 2])
  t.equal(client.status, 'wait')
})

t.test('version 1 of what the queue stores opens', needs('redis'), async (t) => {
  const { server, app, queue, startWorker, drained } = await startQueue(t)
  const redis = await server.connect()
  const sha = (text) => createHash('sha256').update(text).digest('base64url')
  const conversation = sha('["555000000000101","12025550097"]')
  const message = { id: 'stored', from: '12025550097', type: 'text', text: { body: 'Hi' } }
  const raw = { field: 'messages', value: { messages: [message] } }
  const stored = JSON.stringify({
    version: 1,
    id: '1',
    object: 'o',
    entry_id: '1',
    entry_index: 2,
    change_index: 3,
    change: raw,
  })
  await redis.rpush(`pair:whatsapp:queue:v1:pair-whatsapp:events:${conversation}`, stored)
  await redis.xadd(
    'pair:whatsapp:queue:v1:pair-whatsapp:failed',
    '5-0',
    'conversation',
    conversation,
    'event',
    stored,
    'error',
    'no',
  )
  const jobs = new Queue('pair-whatsapp', { connection: redis })
  await jobs.add(
    'conversation',
    { version: 1, conversation },
    { deduplication: { id: conversation, keepLastIfActive: true } },
  )
  await jobs.close()
  await app.inject(texts('a'))
  t.equal((await queue.counts()).conversations, 1)

  const handled = []
  startWorker((event) => handled.push(event))
  await drained()
  t.strictSame(
    handled.map((event) => event.message_id),
    ['stored', 'a'],
  )
  t.hasStrict(handled[0], { message, entry_id: '1', entry_index: 2, change_index: 3 })
  t.strictSame(await collect(queue.listFailed()), [
    { id: '5-0', event: handled[0], error: 'no', failedAt: new Date(5) },
  ])
})

t.test('close waits for the handler, and leaves the rest to the next worker', needs('redis'), async (t) => {
  const { app, startWorker, drained } = await startQueue(t)
  const steps = []
  const slow = gate()
  async function onEvent(event) {
    steps.push(`first ${event.message_id}`)
    await slow.opened
    steps.push('finished')
  }
  // With room to spare, a worker is already asking for a job when it is closed, and may get one more.
  const worker = startWorker(onEvent, { concurrency: 1 })
  await app.inject(texts('a1', 'a2'))
  await waitFor('the handler', () => steps.length === 1)
  const closed = worker.close().then(() => steps.push('closed'))
  setTimeout(slow.open, 700)
  await closed
  startWorker((event) => steps.push(`second ${event.message_id}`))
  await drained()
  t.strictSame(steps, ['first a1', 'finished', 'closed', 'second a2'])
})

t.test('a bad setting is named, and one without effect is a warning', needs('redis'), async (t) => {
  const { server, queue, keep } = await startQueue(t)
  const invalid = (message) => ({ code: 'PAIR_ERR_INVALID_OPTION', message })
  const onEvent = () => {}
  for (const redis of [await server.connectNodeRedis(), 'localhost:6379', {}]) {
    t.throws(() => createWhatsAppQueue({ redis }), invalid(/neither node-redis nor a Cluster$/))
    t.throws(() => createWhatsAppWorker({ redis, onEvent }), invalid(/neither node-redis nor a Cluster$/))
  }
  t.throws(() => createWhatsAppQueue({}), { code: 'PAIR_ERR_MISSING_OPTION', message: /redis is required/ })
  t.throws(() => createWhatsAppWorker({ redis: server.url }), { code: 'PAIR_ERR_MISSING_OPTION', message: /onEvent/ })
  t.throws(() => createWhatsAppQueue({ redis: server.url, name: 'a:b' }), invalid(/name must be/))
  t.throws(() => createWhatsAppWorker({ redis: server.url, onEvent, concurrency: 0 }), invalid(/concurrency must be/))
  const bullQueue = keep(new Queue('other', { connection: await server.connect() }))
  await t.rejects(webhookApp(t, { queue: bullQueue }), invalid(/queue must be what createWhatsAppQueue returned$/))
  await t.rejects(queue.add([{ event: 'raw' }]), { name: 'TypeError', message: /extractWebhookEvents/ })
  await t.rejects(webhookApp(t, { queue, onEvent }), invalid(/pass your handler to createWhatsAppWorker/))

  const { logger, warnings } = captureLogs()
  await webhookApp(t, { queue, leaseSeconds: 5 }, { logger })
  t.strictSame(warnings(), ['@pair/whatsapp: leaseSeconds has no effect with queue, which drops duplicates itself'])
  const warned = new Promise((resolve) => process.once('warning', resolve))
  keep(createWhatsAppQueue({ redis: server.url, prefix: 'shop' }))
  t.match((await warned).message, /prefix has no effect here; use name/)
})
