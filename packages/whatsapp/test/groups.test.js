import { extractWebhookEvents, findContact } from '@pair/whatsapp'
import { statusPayload, textPayload } from '@pair/whatsapp/testing'
import t from 'tap'
import { startGraph } from './support/client.js'
import { change, delivery, HANDLERS, webhookApp } from './support/webhook.js'

const GROUP = Buffer.from('capi_group:12025550100:120363000000000001').toString('base64url')
const MEMBERS = ['12025550141', '12025550142', '12025550143']

for (const spelling of ['recipient_participant_id', 'participant_recipient_id']) {
  for (const [name, handler] of Object.entries(HANDLERS)) {
    t.test(`${name}: three members who read a message are three events, by ${spelling}`, async (t) => {
      const readers = []
      const app = await webhookApp(
        t,
        handler((event) => readers.push([event.conversation, findContact(event)])),
      )
      const contacts = MEMBERS.map((wa_id) => ({ wa_id }))
      const read = { id: 'wamid.1', status: 'read', recipient_id: GROUP, recipient_type: 'group' }
      const request = delivery(
        change({ contacts, statuses: MEMBERS.map((member) => ({ ...read, [spelling]: member })) }),
      )
      await app.inject(request)
      await app.inject(request)
      t.strictSame(
        readers,
        contacts.map((contact) => [GROUP, contact]),
      )
    })
  }
}

t.test('a reply to the conversation reaches the group, whatever its id looks like', async (t) => {
  const { graph, client } = await startGraph(t)
  for (const groupId of [GROUP, '120363000000000001@g.us', '12025550199', 'US.1', 'group:1']) {
    const [event] = extractWebhookEvents(textPayload({ from: MEMBERS[0], text: 'Hi', groupId }))
    t.equal(event.sender, MEMBERS[0])
    const { messageId } = await client.sendText(event.conversation, 'Hello')
    const { recipient, body } = graph.sends.at(-1)
    t.strictSame([recipient, body.to, body.recipient_type], [groupId, groupId, 'group'])
    const [status] = extractWebhookEvents(
      statusPayload({ messageId, recipient: event.conversation, participant: 'US.7', status: 'read' }),
    )
    t.strictSame(
      [status.conversation, status.recipient_id, findContact(status)],
      [event.conversation, groupId, { user_id: 'US.7' }],
    )
  }
  await t.rejects(client.sendText('group:', 'Hello'), { kind: 'invalid', field: 'to' })
})

t.test('outside a group the conversation is the customer', async (t) => {
  for (const person of [MEMBERS[0], 'US.7']) {
    const payloads = [
      textPayload({ from: person, text: 'Hi' }),
      statusPayload({ messageId: 'a', recipient: person, status: 'sent' }),
    ]
    t.strictSame(
      payloads.flatMap(extractWebhookEvents).map((event) => event.conversation),
      [person, person],
    )
  }
})
