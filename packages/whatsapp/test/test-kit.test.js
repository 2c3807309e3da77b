import { listen, waitFor } from '@pair/test-support'
import { createWhatsAppClient, extractWebhookEvents, findContact } from '@pair/whatsapp'
import {
  batchPayload,
  handshakeRequest,
  messagePayload,
  signedRequest,
  startGraphApi,
  statusPayload,
  textPayload,
} from '@pair/whatsapp/testing'
import t from 'tap'
import { delivery, SECRETS, webhookApp } from './support/webhook.js'

const { appSecret, verifyToken } = SECRETS

t.test('an echo bot runs on the kit alone, statuses included', async (t) => {
  const graph = await startGraphApi({
    async onSend({ messageId, recipient }) {
      for (const status of ['sent', 'delivered']) {
        await app.inject(signedRequest(statusPayload({ messageId, recipient, status }), { appSecret }))
      }
    },
  })
  t.teardown(graph.close)
  const client = createWhatsAppClient({ ...graph.clientOptions, env: {} })
  const statuses = []
  const app = await webhookApp(t, {
    async onEvent(event) {
      if (event.event === 'status') statuses.push([event.message_id, event.recipient_id, event.delivery_status])
      else await client.sendText(event.sender, `${findContact(event).profile.name}: ${event.message.text.body}`)
    },
  })

  const incoming = textPayload({ from: '+1 (202) 555-0142', name: 'Zoë', text: '<b>☕</b> 👩🏽‍🔧' })
  t.equal((await app.inject(signedRequest(incoming, { appSecret }))).statusCode, 200)
  await waitFor('both statuses', () => statuses.length === 2)
  const [{ messageId, body }] = graph.sends
  t.hasStrict(body, { to: '+12025550142', text: { body: 'Zoë: <b>☕</b> 👩🏽‍🔧' } })
  t.strictSame(statuses, [
    [messageId, '12025550142', 'sent'],
    [messageId, '12025550142', 'delivered'],
  ])
})

t.test('a request is escaped and signed as Meta does it, and also fits fetch', async (t) => {
  const request = signedRequest({ text: 'pâtes 👍' }, { appSecret: [appSecret, 'older'] })
  t.strictSame(request, delivery('{"text":"p\\u00e2tes \\ud83d\\udc4d"}'))
  t.strictSame(signedRequest('{ "â"', { env: { WHATSAPP_CLOUD_APP_SECRET: ` ${appSecret}\r` } }), delivery('{ "â"'))
  const origin = await listen(await webhookApp(t))
  t.equal((await fetch(origin + request.url, request)).status, 200)
})

t.test('handshakeRequest passes the handshake', async (t) => {
  const app = await webhookApp(t, { path: '/hook', verifyToken: 'a+b &c' })
  t.equal((await app.inject(handshakeRequest({ verifyToken: 'a+b &c', path: '/hook', challenge: '7' }))).body, '7')
  t.equal((await app.inject(handshakeRequest({ verifyToken, path: '/hook' }))).statusCode, 403)
})

t.test('payloads have the shape of real ones', async (t) => {
  const errors = [{ code: 131047 }]
  const [image, failed, first, second] = extractWebhookEvents(
    batchPayload([
      messagePayload({ from: 'IT.199', messageId: 'a', timestamp: 5, message: { type: 'image', image: { id: '9' } } }),
      statusPayload({
        recipient: 'IT.199',
        messageId: 'b',
        status: 'failed',
        errors,
        callbackData: 'c',
        accountId: '2',
      }),
      textPayload({ from: '12025550142', text: 'Hi', phoneNumberId: '3' }),
      textPayload({ from: '12025550142', text: 'Hi' }),
    ]),
  )
  t.strictSame(image.message, { from_user_id: 'IT.199', id: 'a', timestamp: '5', type: 'image', image: { id: '9' } })
  t.strictSame(image.contacts, [{ user_id: 'IT.199' }])
  t.hasStrict(failed, { entry_id: '2', recipient_id: null, recipient_user_id: 'IT.199', delivery_status: 'failed' })
  t.hasStrict(failed.status, { errors, biz_opaque_callback_data: 'c' })
  t.equal(first.metadata.phone_number_id, '3')
  t.match(first.timestamp, /^\d{10}$/)
  t.not(first.message_id, second.message_id)
})

t.test('a mistake in a call to the kit is named', async (t) => {
  t.throws(() => textPayload({ from: 'somebody', text: 'Hi' }), { field: 'from' })
  t.throws(() => textPayload({ from: '12025550142' }), { field: 'text' })
  t.throws(() => textPayload({ from: '12025550142', text: 'Hi', id: 'a' }), { field: 'options.id' })
  t.throws(() => statusPayload({ recipient: '12025550142', status: 'sent' }), { field: 'messageId' })
  t.throws(() => signedRequest({}, { env: {} }), /appSecret is required/)
  await t.rejects(startGraphApi({ onsend() {} }), /unknown option "onsend"/)
})
