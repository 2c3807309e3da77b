import { waitFor } from '@pair/test-support'
import { statusPayload } from '@pair/whatsapp/testing'
import t from 'tap'
import { SAMPLE_TEMPLATES } from '../dist/samples/templates.js'
import { alterData, CUSTOMER, startDemo, startMeta, TOKEN } from './support.js'

const WITH_IMAGE = {
  name: 'offer',
  language: 'en_US',
  category: 'MARKETING',
  components: [
    { type: 'HEADER', format: 'IMAGE', example: { header_handle: ['handle'] } },
    { type: 'BODY', text: 'Look at this' },
  ],
}

async function start(t) {
  const { graph, env } = await startMeta(t, { templates: [...SAMPLE_TEMPLATES, WITH_IMAGE] })
  const demo = await startDemo(t, env)
  await demo.receive('Hello')
  return { graph, env, demo }
}

const reply = (demo, key) =>
  demo.call(
    'POST',
    '/api/conversations/1/replies',
    { text: 'Hi' },
    { authorization: `Bearer ${TOKEN}`, 'idempotency-key': key },
  )
const last = async (demo) => (await demo.allMessages()).at(-1)
const needsAnswer = async (demo) => (await demo.conversations())[0].needsAnswer
const isWindowOpen = async (demo) => Date.parse((await demo.conversations())[0].windowClosesAt) > Date.now()

t.test('a refused reply leaves the customer waiting, and can be sent again once', async (t) => {
  const { graph, demo } = await start(t)
  t.equal((await demo.call('POST', '/api/simulated-messages', { from: CUSTOMER, text: 'hi' })).status, 404)
  graph.failNext({ code: 131026 })
  t.match(await reply(demo, 'a'), { status: 502, body: { code: 'REPLY_NOT_SENT', error: /131026/ } })
  t.match(await last(demo), { status: 'failed', error: /131026/ })
  t.strictSame([await needsAnswer(demo), await isWindowOpen(demo)], [true, true])

  const retries = await Promise.all([1, 2, 3].map(() => demo.call('POST', '/api/messages/2/retries')))
  t.strictSame(retries.map(({ status }) => status).sort(), [200, 409, 409])
  t.strictSame([graph.sends.length, await needsAnswer(demo), (await last(demo)).error], [1, false, null])
})

t.test('a reply whose answer never came is unconfirmed until its status comes', async (t) => {
  const { graph, demo } = await start(t)
  graph.failNext('disconnect')
  const { status, body: stored } = await reply(demo, 'a')
  t.strictSame([status, stored.status, stored.whatsappId, typeof stored.error], [201, 'pending', null, 'string'])
  t.equal(await needsAnswer(demo), true)

  const { messageId, body } = await waitFor('the send', () => graph.sends[0])
  const callbackData = body.biz_opaque_callback_data
  await demo.deliver(statusPayload({ messageId, recipient: CUSTOMER, status: 'read', callbackData }))
  const settled = await last(demo)
  t.strictSame([settled.status, settled.whatsappId, settled.error], ['read', messageId, null])
  t.equal(await needsAnswer(demo), false)
})

t.test('after the server died during a send, the same key sends nothing, and the reply is unconfirmed', async (t) => {
  const { graph, env, demo } = await start(t)
  graph.failNext('timeout')
  const interrupted = reply(demo, 'a').catch(() => 'lost')
  await waitFor('the send', () => graph.sends[0])
  await demo.stop('SIGKILL')
  t.equal(await interrupted, 'lost')

  const restarted = await startDemo(t, env, demo.directory)
  t.strictSame([(await reply(restarted, 'a')).body.id, graph.sends.length], [2, 1])
  alterData(restarted, "update messages set created_at = '2020-01-01 00:00:00.000'")
  t.equal(await waitFor('the mark', async () => (await last(restarted)).error), 'WhatsApp has not answered')
  t.equal((await restarted.call('POST', '/api/messages/2/retries')).body.whatsappId, graph.sends[1].messageId)
})

t.test('WhatsApp closes the window by a refusal or a later status, and a template still goes', async (t) => {
  const { graph, demo } = await start(t)
  graph.failNext({ code: 131047 })
  await reply(demo, 'a')
  t.equal(await isWindowOpen(demo), false)

  await demo.receive('Still there?')
  t.equal(await isWindowOpen(demo), true)
  const messageId = (await reply(demo, 'b')).body.whatsappId
  const errors = [{ code: 131047, title: 'Re-engagement message' }]
  await demo.deliver(statusPayload({ messageId, recipient: CUSTOMER, status: 'failed', errors }))
  t.strictSame([await isWindowOpen(demo), await needsAnswer(demo)], [false, true])

  const { body: templates } = await demo.call('GET', '/api/templates')
  t.strictSame(Object.fromEntries(templates.map(({ name, variables }) => [name, variables])), {
    follow_up: ['name'],
    order_shipped: ['1', '2'],
  })
  const choice = { name: 'order_shipped', language: 'en_US', values: { 2: 'Friday', 1: ' $& 7 ' } }
  const { body: sent } = await demo.call('POST', '/api/conversations/1/template-replies', choice)
  t.equal(sent.text, 'Your order $& 7 has left our warehouse, and should reach you on Friday at the latest.')
  t.strictSame(
    graph.sends.at(-1).body.template.components[0].parameters.map(({ text }) => text),
    ['$& 7', 'Friday'],
  )
  t.equal(await needsAnswer(demo), false)
})

t.test('a message in a group is answered in the group', async (t) => {
  const { graph, demo } = await start(t)
  await demo.receive('Hello all', { groupId: 'team-1' })
  const [{ id, name }] = await demo.conversations()
  await demo.call('POST', `/api/conversations/${id}/replies`, { text: 'Hi' })
  t.strictSame([id, name, graph.sends[0].recipient], [2, null, 'team-1'])
})
