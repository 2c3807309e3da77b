import { waitFor } from '@pair/test-support'
import { statusPayload } from '@pair/whatsapp/testing'
import t from 'tap'
import { SAMPLE_TEMPLATES } from '../dist/samples/templates.js'
import { alterData, CUSTOMER, startDemo, startMeta, TOKEN } from './support/demo.js'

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

const reply = (demo, key, text = 'Hi') =>
  demo.call(
    'POST',
    '/api/conversations/1/replies',
    { text },
    { authorization: `Bearer ${TOKEN}`, 'idempotency-key': key },
  )
const last = async (demo) => (await demo.allMessages()).at(-1)
const needsAnswer = async (demo) => (await demo.conversations())[0].needsAnswer
const isWindowOpen = async (demo) => Date.parse((await demo.conversations())[0].windowClosesAt) > Date.now()

/** The newest message, once it has this status, or a value for this property. */
const lastWith = (demo, wanted) =>
  waitFor(wanted, async () => {
    const message = await last(demo)
    return (message.status === wanted || message[wanted]) && message
  })

function reportStatus(demo, { messageId, body }, status, errors) {
  const callbackData = body.biz_opaque_callback_data
  return demo.deliver(statusPayload({ messageId, recipient: CUSTOMER, status, callbackData, errors }))
}

t.test('a refused reply leaves the customer waiting, and can be sent again once', async (t) => {
  const { graph, demo } = await start(t)
  t.equal((await demo.call('POST', '/api/simulated-messages', { from: CUSTOMER, text: 'hi' })).status, 404)
  graph.failNext({ code: 131026 })
  t.hasStrict(await reply(demo, 'a'), { status: 201, body: { id: 2, status: 'pending' } })
  t.match((await lastWith(demo, 'failed')).error, /131026/)
  t.strictSame([await needsAnswer(demo), await isWindowOpen(demo)], [true, true])

  const retries = await Promise.all([1, 2, 3].map(() => demo.call('POST', '/api/messages/2/retries')))
  t.strictSame(retries.map(({ status }) => status).sort(), [200, 409, 409])
  t.strictSame([(await lastWith(demo, 'sent')).error, graph.sends.length, await needsAnswer(demo)], [null, 1, false])

  await t.test('one whose answer never came is unconfirmed until its status comes', async (t) => {
    await demo.receive('And?')
    graph.failNext('disconnect')
    await reply(demo, 'b')
    const { status, whatsappId } = await lastWith(demo, 'error')
    t.strictSame([status, whatsappId, await needsAnswer(demo)], ['pending', null, true])

    await reportStatus(demo, graph.sends[1], 'read')
    const settled = await last(demo)
    t.strictSame([settled.status, settled.whatsappId, settled.error], ['read', graph.sends[1].messageId, null])
    t.equal(await needsAnswer(demo), false)
  })

  await t.test('under an expired token one waits, says why, cannot be doubled, and then goes', async (t) => {
    graph.failNext({ code: 190 }, 2)
    const { body } = await reply(demo, 'c')
    t.match(await lastWith(demo, 'waitingReason'), { status: 'pending', error: null, waitingReason: /190/ })
    t.equal((await demo.call('POST', `/api/messages/${body.id}/retries`)).status, 409)
    t.strictSame([(await lastWith(demo, 'sent')).waitingReason, graph.sends.length], [null, 3])
  })
})

t.test('after a crash during a send, that reply is unconfirmed, and the one behind it goes', async (t) => {
  const { graph, env, demo } = await start(t)
  graph.failNext('timeout')
  await reply(demo, 'a', 'First')
  await reply(demo, 'b', 'Second')
  await waitFor('the send', () => graph.sends[0])
  await demo.stop('SIGKILL')
  // As time would: the dead sender's lease ends, and so do the API's keys.
  alterData(demo, 'delete from pair_claims')

  const restarted = await startDemo(t, env, demo.directory)
  t.equal((await reply(restarted, 'a', 'First')).body.id, 2, 'its key stores nothing new')
  await lastWith(restarted, 'sent')
  const first = await waitFor('the mark', async () => (await restarted.allMessages()).find(({ error }) => error))
  t.hasStrict(first, { text: 'First', status: 'pending' })
  t.strictSame(
    graph.sends.map(({ body }) => body.text.body),
    ['First', 'Second'],
  )
})

t.test('WhatsApp closes the window by a refusal or a later status, and a template still goes', async (t) => {
  const { graph, demo } = await start(t)
  graph.failNext({ code: 131047 })
  await reply(demo, 'a')
  await lastWith(demo, 'failed')
  t.equal(await isWindowOpen(demo), false)

  await demo.receive('Still there?')
  t.equal(await isWindowOpen(demo), true)
  await reply(demo, 'b')
  await lastWith(demo, 'sent')
  await reportStatus(demo, graph.sends[0], 'failed', [{ code: 131047, title: 'Re-engagement message' }])
  t.strictSame([await isWindowOpen(demo), await needsAnswer(demo)], [false, true])

  const { body: templates } = await demo.call('GET', '/api/templates')
  t.strictSame(Object.fromEntries(templates.map(({ name, variables }) => [name, variables])), {
    follow_up: ['name'],
    order_shipped: ['1', '2'],
  })
  const choice = { name: 'order_shipped', language: 'en_US', values: { 2: 'Friday', 1: ' $& 7 ' } }
  const { body: sent } = await demo.call('POST', '/api/conversations/1/template-replies', choice)
  t.equal(sent.text, 'Your order $& 7 has left our warehouse, and should reach you on Friday at the latest.')
  await lastWith(demo, 'sent')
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
  await lastWith(demo, 'sent')
  t.strictSame([id, name, graph.sends[0].recipient], [2, null, 'team-1'])
})
