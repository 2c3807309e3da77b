import t from 'tap'
import { startGraph, TO } from './support/client.js'

const ENVELOPE = { messaging_product: 'whatsapp', recipient_type: 'individual', to: TO }

t.test("each method sends Meta's documented body", async (t) => {
  const { graph, client } = await startGraph(t)
  const id = graph.addMedia(Buffer.from('%PDF'), 'application/pdf')
  const link = 'https://example.com/a.ogg'
  const components = [{ type: 'body', parameters: [{ type: 'text', text: '12' }] }]
  const location = { latitude: 0, longitude: -12.5, name: 'Shop' }
  const contacts = [{ name: { formatted_name: 'Workshop' } }]
  const interactive = {
    type: 'button',
    body: { text: 'Ready?' },
    action: { buttons: [{ type: 'reply', reply: { id: 'yes', title: 'Yes' } }] },
  }
  const cases = [
    [() => client.sendText(TO, ' "é"\r\n👍 '), { type: 'text', text: { body: ' "é"\r\n👍 ' } }],
    [
      () => client.sendText(TO, 'Hi', { previewUrl: true, replyTo: 'wamid.1', callbackData: 'c' }),
      {
        type: 'text',
        text: { body: 'Hi', preview_url: true },
        context: { message_id: 'wamid.1' },
        biz_opaque_callback_data: 'c',
      },
    ],
    [
      () => client.sendTemplate(TO, { name: 'ready', language: 'en_GB', components }),
      { type: 'template', template: { name: 'ready', language: { code: 'en_GB' }, components } },
    ],
    [
      () => client.sendTemplate(TO, { name: 'ready', language: { code: 'it' } }),
      { type: 'template', template: { name: 'ready', language: { code: 'it' } } },
    ],
    [
      () => client.sendMedia(TO, { type: 'document', id, caption: 'Quote', filename: 'q.pdf' }),
      { type: 'document', document: { id, caption: 'Quote', filename: 'q.pdf' } },
    ],
    [() => client.sendMedia(TO, { type: 'audio', link, voice: true }), { type: 'audio', audio: { link, voice: true } }],
    [() => client.sendInteractive(TO, interactive), { type: 'interactive', interactive }],
    [() => client.sendLocation(TO, location), { type: 'location', location }],
    [
      () => client.sendReaction(TO, 'wamid.1', ''),
      { type: 'reaction', reaction: { message_id: 'wamid.1', emoji: '' } },
    ],
    [() => client.sendMessage({ to: '1 202 555 0142', type: 'contacts', contacts }), { type: 'contacts', contacts }],
    [
      () => client.sendMessage({ recipient_type: 'group', to: 'Y2FwaV9n', text: { body: 'Hi' } }),
      { recipient_type: 'group', to: 'Y2FwaV9n', text: { body: 'Hi' } },
    ],
  ]
  for (const [send, expected] of cases) {
    const { messageId } = await send()
    t.strictSame(graph.sends.at(-1).body, { ...ENVELOPE, ...expected })
    t.equal(messageId, graph.sends.at(-1).messageId)
  }
})

t.test('markRead, with and without the typing indicator', async (t) => {
  const { graph, client } = await startGraph(t)
  await client.markRead('wamid.1')
  await client.markRead('wamid.2', { typing: true })
  t.strictSame(graph.reads, [
    { messageId: 'wamid.1', typing: false },
    { messageId: 'wamid.2', typing: true },
  ])
})

t.test('a phone number is sent in one form, however it was typed', async (t) => {
  const { graph, client } = await startGraph(t)
  const typed = [
    '442079460958',
    442079460958,
    ' +44 20 7946 0958\r\n',
    '0044-20-7946-0958',
    '+44 (0)20 7946 0958',
    '(+44) (0) 20.7946.0958',
    '44 (20) 7946/0958',
    '\u202a+44\u00a020\u20117946\u20130958\u202c',
    '＋４４２０７９４６０９５８',
  ]
  for (const to of typed) {
    const { contacts } = await client.sendText(to, 'Hi')
    t.strictSame([graph.sends.at(-1).body.to, contacts[0].wa_id], ['+442079460958', '442079460958'], String(to).trim())
  }
})

t.test('a business-scoped user id goes in recipient, without to', async (t) => {
  const { graph, client } = await startGraph(t)
  for (const [typed, id] of [
    ['IT.199', 'IT.199'],
    [' us.ent.1aB ', 'US.ENT.1aB'],
    ['\u202aIT.199\u202c', 'IT.199'],
  ]) {
    const { contacts } = await client.sendText(typed, 'Hi')
    t.strictSame([graph.sends.at(-1).body.recipient, 'to' in graph.sends.at(-1).body], [id, false])
    t.strictSame(contacts, [{ input: id, user_id: id }])
  }
  await client.sendMessage({ recipient: 'IT.199', text: { body: 'Hi' } })
  t.equal(graph.sends.at(-1).recipient, 'IT.199')
})

t.test('what is neither, or plainly lacks a country code, is refused', async (t) => {
  const { graph, client } = await startGraph(t)
  const bad = [
    null,
    undefined,
    '',
    {},
    'Bob',
    '020 7946 0958',
    '(202) 555-0142',
    '+12345',
    '1'.repeat(16),
    `${TO} ext. 5`,
    `${TO},${TO}`,
    'IT.',
    `IT.${'1'.repeat(129)}`,
    '1 '.repeat(1e6),
    1202555.0142,
  ]
  for (const to of bad) await t.rejects(client.sendText(to, 'Hi'), { kind: 'invalid', field: 'to' })
  t.strictSame(graph.sends, [])
})

t.test('a misspelt option or a missing argument rejects, and is named', async (t) => {
  const { graph, client } = await startGraph(t)
  const cases = {
    'options.preview_url': () => client.sendText(TO, 'Hi', { preview_url: true }),
    'options.quote': () => client.sendLocation(TO, { latitude: 1, longitude: 1 }, { quote: 'a' }),
    options: () => client.markRead('wamid.1', true),
    'text.body': () => client.sendText(TO),
    template: () => client.sendTemplate(TO, 'ready'),
    media: () => client.sendMedia(TO),
    type: () => client.sendMedia(TO, { type: 'photo', id: '1' }),
    body: () => client.sendMessage(TO),
    message_id: () => client.markRead(null),
  }
  for (const [field, call] of Object.entries(cases)) await t.rejects(call(), { name: 'WhatsAppError', field })
  t.strictSame([graph.sends, graph.reads], [[], []])
})
