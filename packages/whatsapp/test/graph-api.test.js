import { once } from 'node:events'
import { waitFor } from '@pair/test-support'
import { extractWebhookEvents } from '@pair/whatsapp'
import { startGraphApi } from '@pair/whatsapp/testing'
import t from 'tap'
import { clientAt, collect, failureOf, startGraph, TO } from './support/client.js'

const TEXT = { messaging_product: 'whatsapp', to: TO, type: 'text', text: { body: 'Hi' } }

t.test('it refuses what Meta documents as wrong, in the shape that Meta does', async (t) => {
  const { graph } = await startGraph(t, { accessToken: 'token', phoneNumberId: '42' })
  async function post(body, { path = '/v25.0/42/messages', token = 'token' } = {}) {
    const type = body instanceof FormData ? {} : { 'content-type': 'application/json' }
    const response = await fetch(graph.clientOptions.baseUrl + path, {
      method: 'POST',
      headers: { authorization: `Bearer ${token}`, ...type },
      body: body.constructor === Object ? JSON.stringify(body) : body,
    })
    return { status: response.status, ...(await response.json()).error }
  }
  function form(fields) {
    const data = new FormData()
    for (const [name, value] of Object.entries(fields)) data.set(name, value)
    return data
  }
  const media = { path: '/v25.0/42/media' }
  const file = new Blob([Buffer.alloc(5 * 1024 * 1024 + 1)], { type: 'image/png' })
  const cases = [
    [190, /token/, TEXT, { token: 'wrong' }],
    [100, /No object/, TEXT, { path: '/v25.0/43/messages' }],
    [100, /No object/, TEXT, { path: '/latest/42/messages' }],
    [100, /JSON/, '{'],
    [100, /^messaging_product /, { ...TEXT, messaging_product: undefined }],
    [100, /^to /, { ...TEXT, to: undefined }],
    [100, /^to /, { ...TEXT, to: 'IT.199' }],
    [100, /^recipient /, { ...TEXT, to: undefined, recipient: TO }],
    [100, /^type /, { ...TEXT, type: 'hologram' }],
    [100, /^status /, { messaging_product: 'whatsapp', status: 'seen', message_id: 'a' }],
    [100, /^message_id /, { messaging_product: 'whatsapp', status: 'read' }],
    [131009, /^image.id /, { ...TEXT, type: 'image', image: { id: '1' } }],
    [131021, /sender/, { ...TEXT, to: '+15550001000' }],
    [100, /multipart/, TEXT, media],
    [100, /^messaging_product /, form({ file }), media],
    [100, /^file must be a file/, form({ messaging_product: 'whatsapp', file: 'a.png' }), media],
    [100, /^file must be at most 5 MB/, form({ messaging_product: 'whatsapp', file }), media],
  ]
  for (const [code, details, ...request] of cases) {
    const status = code === 190 ? 401 : 400
    const answer = await post(...request)
    t.strictSame(
      [answer.status, answer.code, answer.type, typeof answer.fbtrace_id],
      [status, code, 'OAuthException', 'string'],
    )
    t.match(answer.error_data.details, details)
  }
  t.strictSame(graph.sends, [])
  t.strictSame(await post({ ...TEXT, recipient: 'IT.199' }), { status: 200 })
  t.equal(graph.sends[0].recipient, '12025550142', 'to wins over recipient')
})

t.test('a media URL needs the token', async (t) => {
  const { graph, client } = await startGraph(t)
  const { url } = await client.getMediaMetadata(graph.addMedia(Buffer.from('x'), 'text/plain'))
  t.equal((await fetch(url)).status, 401)
})

t.test('outside the 24-hour window only templates pass', async (t) => {
  const { client } = await startGraph(t, { isWindowOpen: (recipient) => recipient === 'IT.199' })
  await t.rejects(client.sendText(TO, 'Hi'), { code: 131047 })
  await t.resolves(client.sendTemplate(TO, { name: 'ready', language: 'en' }))
  await t.resolves(client.sendText('IT.199', 'Hi'))
})

t.test('onSend hears of each accepted send, answered or not, and of no other', async (t) => {
  const heard = []
  const { graph, client } = await startGraph(t, { onSend: (send) => heard.push(send) })
  graph.failNext({ code: 131026, details: 'Not on WhatsApp' })
  graph.failNext('disconnect')
  t.hasStrict(await failureOf(client.sendText(TO, 'refused')), { code: 131026, details: 'Not on WhatsApp' })
  await t.rejects(client.sendText(TO, 'unanswered'), { kind: 'network' })
  await client.markRead('wamid.1')
  const { messageId } = await client.sendText('IT.199', 'answered')
  await waitFor('both sends', () => heard.length === 2)
  t.hasStrict(heard, [{ recipient: '12025550142' }, { recipient: 'IT.199', messageId }])
  t.strictSame(heard, graph.sends)
})

t.test('an onSend that fails is a warning, and does not fail the send', async (t) => {
  const { client } = await startGraph(t, { onSend: () => Promise.reject(new Error('planned by the test')) })
  const warned = once(process, 'warning')
  await client.sendText(TO, 'Hi')
  t.match((await warned)[0].message, /onSend failed.*planned by the test/)
})

t.test('its records are bounded, and a new server repeats no id', async (t) => {
  const ids = new Set()
  for (const _restart of [1, 2]) {
    const { graph, client } = await startGraph(t, { maxRecords: 2 })
    const files = []
    for (const text of ['a', 'b', 'c']) {
      ids.add((await client.sendText(TO, text)).messageId)
      await client.markRead(text)
      files.push(graph.addMedia(Buffer.from(text), 'text/plain'))
    }
    t.strictSame(
      [...graph.sends.map(({ body }) => body.text.body), ...graph.reads.map((read) => read.messageId)],
      ['b', 'c', 'b', 'c'],
    )
    await t.rejects(client.getMediaMetadata(files[0]), { code: 100 })
    await t.resolves(client.getMediaMetadata(files[1]))
    await graph.close()
  }
  t.equal(ids.size, 6)
})

t.test('failNext names a mistake', async (t) => {
  const { graph } = await startGraph(t)
  t.throws(() => graph.failNext(131047), /failure must be/)
  t.throws(() => graph.failNext('timeout', 0), /times must be/)
})

t.test('a closed window can be reported later, as a failed status', async (t) => {
  const heard = []
  const { graph, client } = await startGraph(t, {
    isWindowOpen: () => false,
    closedWindow: 'fail-later',
    onSend: () => heard.push('delivered'),
    onWebhook: (payload) => heard.push(...extractWebhookEvents(payload)),
  })
  const { messageId } = await client.sendText(TO, 'Hi', { callbackData: 'row 7' })
  await waitFor('the status', () => heard.length > 0)
  const [{ message_id, delivery_status, conversation, status }, ...others] = heard
  t.strictSame(
    [message_id, delivery_status, conversation, status.errors[0].code, status.biz_opaque_callback_data, others],
    [messageId, 'failed', '12025550142', 131047, 'row 7', []],
  )
  t.equal(graph.sends[0].failedWith, 131047)
  await t.rejects(startGraphApi({ closedWindow: 'fail-later' }), {
    code: 'PAIR_ERR_MISSING_OPTION',
    message: /onWebhook/,
  })
})

t.test('several numbers keep their own sends, and an account its own token and templates', async (t) => {
  const heard = []
  const template = { name: 'ready', language: 'en', category: 'UTILITY', components: [{ type: 'BODY', text: 'Hi' }] }
  const { graph } = await startGraph(t, { templates: [template], onSend: (_send, from) => heard.push(from) })
  const numbers = [graph, graph.addNumber(), graph.addNumber({ accountId: '7', phoneNumberId: '70' })]
  const clientOf = ({ clientOptions }, more) => clientAt(clientOptions.baseUrl, { ...clientOptions, ...more })
  for (const [index, number] of numbers.entries()) {
    await clientOf(number).sendText(TO, String(index))
    t.strictSame(
      number.sends.map(({ body }) => body.text.body),
      [String(index)],
    )
    t.equal((await collect(clientOf(number).templates.list())).length, index < 2 ? 1 : 0)
  }
  await waitFor('all three', () => heard.length === 3)
  t.strictSame(heard[2], { phoneNumberId: '70', accountId: '7' })
  const stranger = clientOf(graph, { accessToken: numbers[2].clientOptions.accessToken })
  await t.rejects(stranger.sendText(TO, 'Hi'), { code: 100, subcode: 33 })
  await t.rejects(collect(stranger.templates.list()), { code: 100, subcode: 33 })
  t.throws(() => graph.addNumber({ phoneNumberId: '70' }), {
    code: 'PAIR_ERR_INVALID_OPTION',
    message: /already in use/,
  })
})

t.test('it refuses the media types that Meta does', async (t) => {
  const { graph, client } = await startGraph(t)
  const bytes = Buffer.from('x')
  for (const mimeType of ['audio/webm;codecs=opus', 'image/gif']) {
    await t.rejects(client.uploadMedia(bytes, { mimeType }), {
      kind: 'refused',
      code: 100,
      details: /must have one of the types/,
    })
  }
  const send = (mimeType, media) => client.sendMedia(TO, { id: graph.addMedia(bytes, mimeType), ...media })
  const voice = { type: 'audio', voice: true }
  for (const [mimeType, media] of [
    ['audio/webm', voice],
    ['audio/mpeg', voice],
    ['application/pdf', { type: 'image' }],
  ]) {
    await t.rejects(send(mimeType, media), { kind: 'refused', code: 131053 })
  }
  await send('audio/ogg; codecs=opus', voice)
  await send('audio/mpeg', { type: 'audio' })
  await send('image/png', { type: 'document' })
  t.equal(graph.sends.length, 3)
})
