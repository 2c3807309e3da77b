import { readdirSync } from 'node:fs'
import { extractWebhookEvents, findContact, latestStatus } from '@pair/whatsapp'
import t from 'tap'
import { change, delivery, fixture, webhookApp } from './support/webhook.js'

const eventsOf = (name) => extractWebhookEvents(JSON.parse(fixture(name)))

t.test('every sample body gives its expected events, through the webhook', async (t) => {
  const expected = JSON.parse(fixture('expected.json'))
  const files = readdirSync(new URL('fixtures/webhooks', import.meta.url)).filter((name) => name !== 'expected.json')
  t.strictSame(files.sort(), Object.keys(expected).sort())
  for (const [name, events] of Object.entries(expected)) {
    const handled = []
    const app = await webhookApp(t, { onEvent: (event) => handled.push(event) })
    const response = await app.inject(delivery(fixture(name)))
    t.strictSame([response.statusCode, response.json()], [200, { received: true, events: events.length }], name)
    const picked = handled.map((event, at) => Object.fromEntries(Object.keys(events[at]).map((k) => [k, event[k]])))
    t.strictSame(picked, events, name)
    t.strictSame(handled, eventsOf(name), name)
  }
})

t.test('each kind of event has exactly its fields', async (t) => {
  const payload = JSON.parse(fixture('batch.json'))
  const events = extractWebhookEvents(payload)
  const [first, second] = payload.entry[0].changes
  const source = { object: 'whatsapp_business_account', entry_id: '555000000000001', entry_index: 0 }
  const metadata = { display_phone_number: '12025550100', phone_number_id: '555000000000101' }
  t.strictSame(events[0], {
    ...source,
    event: 'message',
    change_field: 'messages',
    change_index: 0,
    metadata,
    contacts: first.value.contacts,
    raw: first,
    message_id: 'wamid.TESTIN0024',
    from: '12025550142',
    from_user_id: 'US.55500000000000000142',
    sender: '12025550142',
    conversation: '12025550142',
    timestamp: '1798100240',
    message_type: 'text',
    message: first.value.messages[0],
  })
  t.strictSame(events[4], {
    ...source,
    event: 'status',
    conversation: '12025550142',
    change_field: 'messages',
    change_index: 1,
    metadata,
    contacts: null,
    raw: second,
    message_id: 'wamid.TESTOUT0005',
    recipient_id: '12025550142',
    recipient_user_id: 'US.55500000000000000142',
    timestamp: '1798100270',
    delivery_status: 'delivered',
    status: second.value.statuses[1],
  })
  t.strictSame(events[6], {
    event: 'raw',
    object: 'whatsapp_business_account',
    entry_id: '555000000000002',
    entry_index: 1,
    change_field: 'phone_number_quality_update',
    change_index: 1,
    metadata: null,
    contacts: null,
    raw: payload.entry[1].changes[1],
    value: { display_phone_number: '12025550101', event: 'THROUGHPUT_UPGRADE' },
  })
})

t.test('a user without a phone number is known by their user id', async (t) => {
  t.hasStrict(eventsOf('user-no-phone.json')[0], { from: null, sender: 'IT.55500000000000000199' })
  t.hasStrict(eventsOf('status-no-phone.json')[0], { recipient_id: null, recipient_user_id: 'IT.55500000000000000199' })
})

t.test('call states and echoes are raw events, not receipts or messages', async (t) => {
  const value = { statuses: [{ id: 'wacid.1', status: 'RINGING' }], messages: [{ id: 'wamid.1', type: 'text' }] }
  for (const field of ['calls', 'standby']) {
    const events = extractWebhookEvents(change(value, { field }))
    t.strictSame(
      events.map((event) => [event.event, event.value]),
      [['raw', value]],
    )
  }
})

t.test('an odd shape loses only its odd parts', async (t) => {
  for (const payload of [undefined, null, 7, 'x', [], { entry: {} }, { entry: [null, { changes: [3] }] }]) {
    t.strictSame(extractWebhookEvents(payload), [])
  }
  const value = { contacts: [null], metadata: [], messages: [null, { id: 7, from: {}, timestamp: 9 }], statuses: {} }
  const [event, ...others] = extractWebhookEvents({ entry: [1, { changes: [null, { value }] }] })
  t.hasStrict(event, { entry_index: 1, change_index: 1, message_id: '7', timestamp: '9', sender: null })
  t.strictSame([event.contacts, event.metadata, event.message_type, others], [[], null, null, []])
  t.hasStrict(extractWebhookEvents(change(undefined)), [{ event: 'raw', value: null }])
})

t.test("findContact gives the event's own contact, not the first", async (t) => {
  const names = eventsOf('batch.json').map((event) => findContact(event)?.profile.name ?? null)
  t.strictSame(names, ['Odalys Fenwick', 'Tobiah Quill', 'Tobiah Quill', null, null, 'Tobiah Quill', null])
  t.equal(findContact(eventsOf('user-no-phone.json')[0]).profile.username, 'ilaria.rides555')
  const [anonymous] = extractWebhookEvents(change({ contacts: [{ wa_id: null }, {}], messages: [{ id: 'a' }] }))
  t.equal(findContact(anonymous), null)
})

t.test('latestStatus gives the same answer in either order', async (t) => {
  const order = ['pending', 'sent', 'failed', 'delivered', 'read', 'played']
  for (const [index, later] of order.entries()) {
    for (const earlier of [null, undefined, ...order.slice(0, index + 1)]) {
      t.strictSame([latestStatus(earlier, later), latestStatus(later, earlier)], [later, later], `${earlier}, ${later}`)
    }
  }
  t.equal(latestStatus(undefined, null), null)
})

t.test('a contact without a profile gives an event', async (t) => {
  const contacts = []
  const app = await webhookApp(t, { onEvent: (event) => contacts.push(findContact(event)) })
  const value = { contacts: [{ wa_id: '12025550142' }], messages: [{ id: 'a', from: '12025550142', type: 'text' }] }
  t.equal((await app.inject(delivery(change(value)))).statusCode, 200)
  t.strictSame(contacts, [{ wa_id: '12025550142' }])
})

const statuses = (...names) => delivery(change({ statuses: names.map((status) => ({ id: 'a', status })) }))

t.test('a late sent does not undo delivered', async (t) => {
  const shown = []
  const app = await webhookApp(t, { onEvent: (event) => shown.push(latestStatus(shown.at(-1), event.delivery_status)) })
  await app.inject(statuses('delivered'))
  await app.inject(statuses('sent'))
  t.strictSame(shown, ['delivered', 'delivered'])
})

t.test(
  'when the handler throws on the first of three statuses, the others are handled, and only it runs again',
  async (t) => {
    const calls = []
    const app = await webhookApp(t, {
      onEvent(event) {
        if (calls.push(event.delivery_status) === 1) throw new Error('planned')
      },
    })
    t.equal((await app.inject(statuses('sent', 'delivered', 'read'))).statusCode, 500)
    t.strictSame(calls, ['sent', 'delivered', 'read'])
    t.equal((await app.inject(statuses('sent', 'delivered', 'read'))).statusCode, 200)
    t.strictSame(calls, ['sent', 'delivered', 'read', 'sent'])
  },
)
