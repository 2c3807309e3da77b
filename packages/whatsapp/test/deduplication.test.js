import { randomUUID } from 'node:crypto'
import { needs, startRedis, waitFor } from '@pair/test-support'
import t from 'tap'
import { change, delivery, fixture, gate, HANDLERS, messages, outcome, webhookApp } from './support/webhook.js'

const message = (type, options) => change({ messages: [{ id: 'a', type }] }, options)
const status = (name, fields) => change({ statuses: [{ id: 'a', status: name, ...fields }] })

/** What must hold for either handler, in either store. */
function contract(t, handlerName, storeOptions) {
  async function setUp(t, work = () => {}) {
    const started = []
    const handler = HANDLERS[handlerName]((event) => {
      started.push(event.message_id)
      return work(event)
    })
    return { app: await webhookApp(t, { ...handler, ...(await storeOptions()) }), started }
  }

  t.test('a handled event does not come again, but is counted', async (t) => {
    const { app, started } = await setUp(t)
    for (const ids of [
      ['a', 'b'],
      ['a', 'b'],
      ['b', 'c', 'c', 'a'],
    ]) {
      t.strictSame((await app.inject(messages(...ids))).json(), { received: true, events: ids.length })
    }
    t.strictSame(started, ['a', 'b', 'c'])
  })

  t.test('an event counts as handled only once its handler has succeeded', async (t) => {
    const { app, started } = await setUp(t, () => started.length === 1 && Promise.reject(new Error('down')))
    for (const expected of [500, 200, 200]) t.equal((await app.inject(messages('a'))).statusCode, expected)
    t.strictSame(started, ['a', 'a'])
  })

  t.test('a duplicate of a running event is a conflict, while its batch goes on', async (t) => {
    const slow = gate()
    const { app, started } = await setUp(t, (event) => event.message_id === 'a' && slow.opened)
    const first = app.inject(messages('a')).end()
    await waitFor('the handler', () => started.length === 1)
    t.strictSame(outcome(await app.inject(messages('a', 'b'))), [409, 'CONFLICT'])
    t.strictSame(started, ['a', 'b'])
    slow.open()
    t.equal((await first).statusCode, 200)
    t.equal((await app.inject(messages('a', 'b'))).statusCode, 200)
    t.strictSame(started, ['a', 'b'])
  })

  t.test('events that share an id differ by account, type, status and participant', async (t) => {
    const { app, started } = await setUp(t)
    const payloads = [
      message('unsupported'),
      message('text'),
      message('text', { account: '2' }),
      message('sent'),
      status('sent'),
      status('read'),
      status('read', { recipient_participant_id: '1' }),
      status('read', { recipient_participant_id: '2' }),
      status('read', { recipient_participant_user_id: 'US.3' }),
      change({ messages: [{ id: 'b:c', type: 'text' }] }, { account: 'a' }),
      change({ messages: [{ id: 'c', type: 'text' }] }, { account: 'a:b' }),
    ]
    for (const [index, payload] of payloads.entries()) {
      await app.inject(delivery(payload))
      await app.inject(delivery(payload))
      t.equal(started.length, index + 1)
    }
  })

  t.test('raw events, and those without an id, always pass', async (t) => {
    const { app, started } = await setUp(t)
    for (const payload of [fixture('errors-only.json'), change({ messages: [{}, {}] })]) {
      await app.inject(delivery(payload))
      await app.inject(delivery(payload))
    }
    t.equal(started.length, 6)
  })
}

for (const name of Object.keys(HANDLERS)) {
  t.test(`${name} in memory`, async (t) => contract(t, name, () => ({})))
  t.test(`${name} on Redis`, needs('redis'), async (t) => {
    const server = await startRedis()
    t.teardown(() => server.close())
    contract(t, name, async () => ({ redis: await server.connect({ keyPrefix: randomUUID() }) }))
  })
}

t.test('onEvent gets one event at a time, in order', async (t) => {
  const steps = []
  const app = await webhookApp(t, {
    async onEvent({ message_id: id }, request) {
      steps.push(`${request.method} ${id}`)
      await new Promise(setImmediate)
      steps.push(`done ${id}`)
    },
  })
  await app.inject(messages('b', 'a'))
  t.strictSame(steps, ['POST b', 'done b', 'POST a', 'done a'])
})

t.test('handleWebhook is not called for a batch of duplicates', async (t) => {
  const app = await webhookApp(t, { handleWebhook: () => 'called' })
  t.equal((await app.inject(messages('a'))).body, 'called')
  t.strictSame((await app.inject(messages('a'))).json(), { received: true, events: 1 })
})

t.test('memory forgets the oldest event past its bound, and any after seven days', async (t) => {
  const handled = []
  const app = await webhookApp(t, { maxRememberedEvents: 1000, onEvent: (event) => handled.push(event.message_id) })
  await app.inject(messages(...Array.from({ length: 1001 }, (_, index) => `m${index}`)))
  await app.inject(messages('m1', 'm1000', 'm0'))
  t.strictSame(handled.splice(0).slice(1001), ['m0'])

  const now = Date.now()
  for (const [hours, expected] of [
    [7 * 24 - 1, []],
    [7 * 24 + 1, ['m1000']],
  ]) {
    t.intercept(Date, 'now', { value: () => now + hours * 3_600_000 })
    await app.inject(messages('m1000'))
    t.strictSame(handled, expected)
  }
})
