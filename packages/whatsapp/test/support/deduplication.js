import { waitFor } from '@pair/test-support'
import { change, delivery, fixture, gate, HANDLERS, messages, messagesApart, outcome, webhookApp } from './webhook.js'

const message = (type, options) => change({ messages: [{ id: 'a', type }] }, options)
const status = (name, fields) => change({ statuses: [{ id: 'a', status: name, ...fields }] })

/** What must hold for either handler, in either store. */
export function testDeduplication(t, handlerName, storeOptions) {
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
    const first = app.inject(messagesApart('a')).end()
    await waitFor('the handler', () => started.length === 1)
    t.strictSame(outcome(await app.inject(messagesApart('a', 'b'))), [409, 'CONFLICT'])
    t.strictSame(started, ['a', 'b'])
    slow.open()
    t.equal((await first).statusCode, 200)
    t.equal((await app.inject(messagesApart('a', 'b'))).statusCode, 200)
    t.strictSame(started, ['a', 'b'])
  })

  t.test("a customer's deliveries are handled one at a time and in order, while others go on", async (t) => {
    const slow = gate()
    const { app, started } = await setUp(t, (event) => event.message_id === 'a' && slow.opened)
    const from = (id, sender) => delivery(change({ messages: [{ id, type: 'text', ...sender }] }))
    const [phone, userId] = [{ from: '12025550142' }, { from_user_id: 'US.1' }]
    const replies = [app.inject(from('a', { ...phone, ...userId })).end()]
    await waitFor('the handler', () => started.length === 1)
    for (const [id, sender] of [
      ['b', phone],
      ['c', { ...phone, ...userId }],
      ['d', userId],
    ]) {
      replies.push(app.inject(from(id, sender)).end())
      t.equal((await app.inject(messagesApart(`other ${id}`))).statusCode, 200)
    }
    t.equal((await app.inject(from('b', phone))).statusCode, 409, 'a repeat does not take a place in line')
    t.strictSame(started.splice(1), ['other b', 'other c', 'other d'])
    slow.open()
    for (const reply of replies) t.equal((await reply).statusCode, 200)
    t.strictSame(started, ['a', 'b', 'c', 'd'])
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
