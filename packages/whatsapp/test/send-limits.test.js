import t from 'tap'
import { clientAt, failureOf, json, startGraph, startServer, TO } from './support/client.js'

const link = 'https://example.com/a'
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const of = (type, content, others) => ({ type, [type]: content, ...others })
const reply = (id, title) => ({ type: 'reply', reply: { id, title } })
const row = (index, fields) => ({ id: `r${index}`, title: 'Row', ...fields })
const frame = (type, action, fields) => of('interactive', { type, body: { text: 'Pick' }, action, ...fields })
const buttons = (list, fields) => frame('button', { buttons: list }, fields)
const list = (sections, action, fields) => frame('list', { button: 'Open', sections, ...action }, fields)
const cta = (display_text, fields) =>
  frame('cta_url', { name: 'cta_url', parameters: { display_text, url: link } }, fields)
const flow = (more) =>
  frame('flow', { name: 'flow', parameters: { flow_message_version: '3', flow_cta: 'Go', flow_id: '7', ...more } })
const ONE_ROW = [{ rows: [row(0)] }]
const ROW = 'interactive.action.sections[0].rows[0]'

/** The field, Meta's limit in characters, and a message that has a text there. */
const LENGTHS = [
  ['text.body', 4096, (body) => of('text', { body })],
  ...['image', 'video', 'document'].map((type) => [`${type}.caption`, 1024, (caption) => of(type, { link, caption })]),
  ['biz_opaque_callback_data', 512, (data) => of('text', { body: 'Hi' }, { biz_opaque_callback_data: data })],
  ['interactive.body.text', 1024, (text) => buttons([reply('a', 'A')], { body: { text } })],
  ['interactive.footer.text', 60, (text) => buttons([reply('a', 'A')], { footer: { text } })],
  ['interactive.action.buttons[1].reply.title', 20, (title) => buttons([reply('a', 'A'), reply('b', title)])],
  ['interactive.action.buttons[0].reply.id', 256, (id) => buttons([reply(id, 'A')])],
  ['interactive.body.text', 4096, (text) => list(ONE_ROW, {}, { body: { text } })],
  ['interactive.header.text', 60, (text) => list(ONE_ROW, {}, { header: { type: 'text', text } })],
  ['interactive.action.button', 20, (button) => list(ONE_ROW, { button })],
  ['interactive.action.sections[0].title', 24, (title) => list([{ title, rows: [row(0)] }])],
  ['interactive.action.parameters.display_text', 20, cta],
  ['interactive.body.text', 1024, (text) => cta('Go', { body: { text } })],
  [
    'interactive.body.text',
    1024,
    (text) => frame('location_request_message', { name: 'send_location' }, { body: { text } }),
  ],
  [`${ROW}.title`, 24, (title) => list([{ rows: [row(0, { title })] }])],
  [`${ROW}.description`, 72, (description) => list([{ rows: [row(0, { description })] }])],
  [`${ROW}.id`, 200, (id) => list([{ rows: [row(0, { id })] }])],
]

/** The same, for numbers and counts. */
const AMOUNTS = [
  ['interactive.action.buttons', 3, (count) => buttons(many(count, (index) => reply(`b${index}`, `B${index}`)))],
  ['interactive.action.sections', 10, (count) => list(many(count, (index) => ({ title: 'S', rows: [row(index)] })))],
  [
    'interactive.action.sections',
    10,
    (count) =>
      list([
        { title: 'A', rows: [row(99)] },
        { title: 'B', rows: many(count - 1, row) },
      ]),
  ],
  [
    'contacts',
    257,
    (count) =>
      of(
        'contacts',
        many(count, () => ({ name: { formatted_name: 'Workshop' } })),
      ),
  ],
  ['location.latitude', 90, (latitude) => of('location', { latitude, longitude: 0 })],
  ['location.longitude', 180, (degrees) => of('location', { latitude: 0, longitude: `-${degrees}` })],
  ...LENGTHS.flatMap(([field, max, make]) => ['x', '👍'].map((unit) => [field, max, (n) => make(unit.repeat(n))])),
]

const WRONG = [
  ...AMOUNTS.map(([field, max, make]) => [field, make(max + 1)]),
  ['text.body', of('text', { body: ' \n' })],
  ['text.body', of('text', { body: 7 })],
  ['text', of('text', 'Hi')],
  ['image', of('image', {})],
  ['image', of('image', { id: '1', link })],
  ['image.link', of('image', { link: 'a.png' })],
  ['image.filename', of('image', { link, filename: 'a.png' })],
  ['audio.caption', of('audio', { link, caption: 'Hi' })],
  ['template.name', of('template', { language: { code: 'en' } })],
  ['template.language.code', of('template', { name: 'ready', language: {} })],
  ['interactive.action.buttons', buttons([])],
  ['interactive.action.buttons[1].reply.title', buttons([reply('a', 'Same'), reply('b', 'Same')])],
  ['interactive.action.sections[1].rows[0].id', list([{ rows: [row(0)] }, { rows: [row(0)] }])],
  ['interactive.action.parameters.url', frame('cta_url', { name: 'cta_url', parameters: { display_text: 'Go' } })],
  ['interactive.action.sections[1].title', list([{ title: 'A', rows: [row(0)] }, { rows: [row(1)] }])],
  ['interactive.header.type', list(ONE_ROW, {}, { header: { type: 'image', image: { link } } })],
  ['interactive.action.name', frame('flow', {})],
  ['interactive.action.name', frame('location_request_message', {})],
  ['interactive.action.parameters', frame('flow', { name: 'flow' })],
  ['interactive.action.parameters', flow({ flow_id: undefined })],
  ['interactive.action.parameters', flow({ flow_name: 'both' })],
  ['interactive.action.parameters.flow_cta', flow({ flow_cta: ' ' })],
  ['interactive.action.parameters.flow_message_version', flow({ flow_message_version: undefined })],
  ['interactive.action.parameters.flow_action', flow({ flow_action: 'open' })],
  ['location.latitude', of('location', { latitude: '', longitude: 0 })],
  ['location.longitude', of('location', { latitude: 0, longitude: Number.NaN })],
  ['contacts[0].name.formatted_name', of('contacts', [{ name: {} }])],
  ['context', of('reaction', { message_id: 'a', emoji: '👍' }, { context: { message_id: 'a' } })],
]

t.test('a send that is exactly at a limit goes through', async (t) => {
  const { client } = await startGraph(t)
  for (const [field, max, make] of AMOUNTS) await t.resolves(client.sendMessage({ to: TO, ...make(max) }), field)
})

t.test('a send over a limit fails before the network, and names the field', async (t) => {
  const server = await startServer(t, json({}))
  const client = clientAt(server.origin)
  for (const [field, message] of WRONG) {
    const error = await failureOf(client.sendMessage({ to: TO, ...message }))
    t.strictSame(
      [error.kind, error.field, error.message.split(' ')[0], error.retryable],
      ['invalid', field, field, false],
    )
  }
  await t.rejects(client.sendText(TO, 'x'.repeat(1e7)), { message: 'text.body must be at most 4096 characters long' })
  await t.rejects(client.sendMedia(TO, { type: 'image', link, caption: 'x'.repeat(1025) }), { field: 'image.caption' })
  await t.rejects(client.sendInteractive(TO, buttons([]).interactive), { field: 'interactive.action.buttons' })
  t.equal(server.sockets.length, 0)
})

t.test('a type that the client does not know is left to Meta', async (t) => {
  const server = await startServer(t, json({ messages: [{ id: 'wamid.1' }] }))
  for (const message of [
    of('hologram', { frames: 3 }),
    of('constructor', 1),
    of('interactive', { type: 'carousel' }),
  ]) {
    t.equal((await clientAt(server.origin).sendMessage({ to: TO, ...message })).messageId, 'wamid.1')
  }
})

t.test('the local Graph API refuses the same bodies from any other client', async (t) => {
  const { graph } = await startGraph(t)
  const { baseUrl, accessToken, phoneNumberId } = graph.clientOptions
  for (const [field, message] of WRONG) {
    const response = await fetch(`${baseUrl}/v25.0/${phoneNumberId}/messages`, {
      method: 'POST',
      headers: { authorization: `Bearer ${accessToken}`, 'content-type': 'application/json' },
      body: JSON.stringify({ messaging_product: 'whatsapp', to: TO, ...message }),
    })
    const { error } = await response.json()
    t.strictSame([response.status, error.code, error.error_data.details.split(' ')[0]], [400, 100, field])
  }
  t.strictSame(graph.sends, [])
})
