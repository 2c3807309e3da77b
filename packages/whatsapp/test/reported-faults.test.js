// Faults that people have met in other WhatsApp libraries.
import { text } from 'node:stream/consumers'
import { findContact, latestStatus } from '@pair/whatsapp'
import t from 'tap'
import { startMediaServer, TOKEN } from './support/client.js'
import { change, delivery, messages, webhookApp } from './support/webhook.js'

const statuses = (...names) => delivery(change({ statuses: names.map((status) => ({ id: 'a', status })) }))

t.test('a signed body passes however its text is escaped', async (t) => {
  const spellings = [
    ['p\\u00e2tes', 'pâtes'],
    ['p\\u00E2tes', 'pâtes'],
    ['pâtes', 'pâtes'],
    ['a\\u0040b\\/c', 'a@b/c'],
  ]
  for (const [written, meant] of spellings) {
    const app = await webhookApp(t, { handleWebhook: ([{ message }]) => message.text.body })
    const response = await app.inject(delivery(messages('a').body.replace('"Hi"', `"${written}"`)))
    t.strictSame([response.statusCode, response.body], [200, meant])
  }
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

t.test('a contact without a profile gives an event', async (t) => {
  const contacts = []
  const app = await webhookApp(t, { onEvent: (event) => contacts.push(findContact(event)) })
  const value = { contacts: [{ wa_id: '12025550142' }], messages: [{ id: 'a', from: '12025550142', type: 'text' }] }
  t.equal((await app.inject(delivery(change(value)))).statusCode, 200)
  t.strictSame(contacts, [{ wa_id: '12025550142' }])
})

t.test('a late sent does not undo delivered', async (t) => {
  const shown = []
  const app = await webhookApp(t, { onEvent: (event) => shown.push(latestStatus(shown.at(-1), event.delivery_status)) })
  await app.inject(statuses('delivered'))
  await app.inject(statuses('sent'))
  t.strictSame(shown, ['delivered', 'delivered'])
})

t.test('a media download carries the token and an explicit User-Agent', async (t) => {
  const { client, requests } = await startMediaServer(t, (_request, response) => response.end('bytes'))
  t.equal(await text(await client.downloadMedia('7')), 'bytes')
  t.hasStrict(requests[1], {
    url: '/file',
    headers: { authorization: `Bearer ${TOKEN}`, 'user-agent': 'pair-whatsapp/1' },
  })
})
