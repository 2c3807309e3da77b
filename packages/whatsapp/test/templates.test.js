import { extractWebhookEvents, isChange, WhatsAppErrorCode } from '@pair/whatsapp'
import t from 'tap'
import { clientAt, collect, json, startGraph, startServer, TO } from './support/client.js'

const define = (name, text = 'Hello', more = {}) => ({
  name,
  language: 'en_US',
  category: 'UTILITY',
  components: [{ type: 'BODY', text }],
  ...more,
})
const text = (value, name) => ({ type: 'text', text: value, ...(name && { parameter_name: name }) })

t.test('list gives every page, and fetches a page only when it is needed', async (t) => {
  const names = Array.from({ length: 130 }, (_, index) => `t_${index}`)
  const templates = names.map((name, index) => define(name, 'Hello', index % 2 ? { status: 'PAUSED' } : {}))
  const { graph, client } = await startGraph(t, { templates })
  const listed = async (options) => (await collect(client.templates.list(options))).map(({ name }) => name)
  t.strictSame(await listed(), names)
  t.strictSame(
    await listed({ status: ' paused' }),
    names.filter((_, index) => index % 2),
  )
  t.strictSame(await listed({ name: 't_129', language: 'en_US', category: 'utility' }), ['t_129'])
  t.strictSame(await listed({ language: 'it' }), [])

  const pages = client.templates.list()[Symbol.asyncIterator]()
  await pages.next()
  graph.failNext({ code: 190 })
  for (let index = 1; index < 25; index++) await pages.next()
  await t.rejects(pages.next(), { kind: 'refused', code: 190 })
})

t.test('list goes by the cursor, never to the address of the next page, and never in circles', async (t) => {
  const other = await startServer(t, json({ data: [] }))
  const server = await startServer(t, json({ data: [], paging: { cursors: { after: 'a&b' }, next: other.origin } }))
  await t.rejects(collect(clientAt(server.origin, { accountId: '7' }).templates.list()), {
    kind: 'unexpected',
    message: /cursor/,
  })
  t.strictSame(
    server.requests.map(({ url }) => url),
    ['/v25.0/7/message_templates?limit=100', '/v25.0/7/message_templates?limit=100&after=a%26b'],
  )
  t.strictSame(other.sockets, [])
})

t.test('a template is created, reviewed, sent and deleted', async (t) => {
  const { graph, client } = await startGraph(t)
  const send = () => client.sendTemplate(TO, { name: 'ready', language: 'en_US' })
  const created = await client.templates.create(define('ready'))
  t.strictSame(created, { id: created.id, status: 'PENDING', category: 'UTILITY' })
  await t.rejects(client.templates.create(define('ready')), { kind: 'refused', details: /already in use/ })
  await t.rejects(send(), { code: WhatsAppErrorCode.TEMPLATE_NOT_FOUND })

  const [review] = extractWebhookEvents(graph.reviewTemplate(created.id, 'APPROVED'))
  t.ok(isChange(review, 'message_template_status_update'))
  t.strictSame([review.value.event, review.value.message_template_id], ['APPROVED', created.id])
  await send()
  graph.reviewTemplate(created.id, 'PAUSED')
  await t.rejects(send(), { code: WhatsAppErrorCode.TEMPLATE_PAUSED })

  for (const language of ['it', 'de']) await client.templates.create(define('ready', 'Hi', { language }))
  const languages = async () => (await collect(client.templates.list())).map(({ language }) => language)
  for (const id of ['', null]) await t.rejects(client.templates.delete('ready', { id }), { field: 'options.id' })
  await client.templates.delete('ready', { id: created.id })
  t.strictSame(await languages(), ['it', 'de'])
  await client.templates.delete('ready')
  t.strictSame(await languages(), [])
  await t.rejects(client.templates.delete('ready'), { kind: 'refused', code: 100 })
})

t.test('a call that cannot work is refused before the network', async (t) => {
  const server = await startServer(t, json({}))
  const { templates } = clientAt(server.origin)
  for (const call of [collect(templates.list()), templates.create(define('a')), templates.delete('a')]) {
    await t.rejects(call, { kind: 'invalid', field: 'accountId' })
  }
  const client = clientAt(server.origin, { accountId: '7' })
  await t.rejects(client.templates.create(define('Order Ready')), { kind: 'invalid', field: 'template.name' })
  await t.rejects(collect(client.templates.list({ state: 'APPROVED' })), { field: 'options.state' })
  const wrong = [
    ['template.body', { body: 'Ada' }],
    ['template.body[1]', { body: ['Ada', undefined] }],
    ['template.body[0]', { body: [Number.NaN] }],
    ['template.body[0].type', { body: [new Date()] }],
    ['template.body.name', { body: { name: ' ' } }],
    ...['a\nb', 'a\r\nb', 'a\tb', 'a     b'].flatMap((value) => [
      ['template.body.name', { body: { name: value } }],
      ['template.header', { header: value }],
      ['template.components[0].parameters[0].text', { body: [text(value)] }],
      ['template.components[0].parameters[0].text', { components: [{ type: 'body', parameters: [text(value)] }] }],
    ]),
    ['template.body.2', { body: { 1: 'a', 3: 'b' } }],
    ['template.header.link', { header: { type: 'image', link: 'a.png' } }],
    ['template.header.type', { header: { type: 'audio', id: '1' } }],
    ['template.buttons[0]', { buttons: [{ url: 'a' }] }],
    ['template.components', { body: ['a'], components: [{ type: 'BODY' }] }],
  ]
  for (const [field, values] of wrong) {
    await t.rejects(client.sendTemplate(TO, { name: 'a', language: 'en', ...values }), { kind: 'invalid', field })
  }
  t.strictSame(server.sockets, [])
})

t.test("plain values become Meta's components", async (t) => {
  const { graph, client } = await startGraph(t)
  const currency = { type: 'currency', currency: { code: 'EUR', amount_1000: 9990, fallback_value: '9,99 €' } }
  const part = (type, ...parameters) => ({ type, parameters })
  const button = (index, sub_type, parameter) => ({ ...part('button', parameter), sub_type, index })
  const cases = [
    [{ body: [], buttons: [null] }, undefined],
    [
      { header: 0, body: ['Ada', 7, currency] },
      [part('header', text('0')), part('body', text('Ada'), text('7'), currency)],
    ],
    [{ body: { 2: 'b', 1: 'a' } }, [part('body', text('a'), text('b'))]],
    [
      { header: { type: 'sale' }, body: { name: 'Ada', total: currency } },
      [
        part('header', text('sale', 'type')),
        part('body', text('Ada', 'name'), { ...currency, parameter_name: 'total' }),
      ],
    ],
    [
      { header: { type: 'document', id: '7', filename: 'a.pdf' }, components: [{ type: 'carousel', cards: [] }] },
      [part('header', { type: 'document', document: { id: '7', filename: 'a.pdf' } }), { type: 'carousel', cards: [] }],
    ],
    [
      { header: { type: 'location', latitude: 1, longitude: 2 } },
      [part('header', { type: 'location', location: { latitude: 1, longitude: 2 } })],
    ],
    [
      { buttons: [null, 'A-7', { payload: 'stop' }, { couponCode: 'SALE' }, { flowToken: 'f', flowData: { a: 1 } }] },
      [
        button('1', 'url', text('A-7')),
        button('2', 'quick_reply', { type: 'payload', payload: 'stop' }),
        button('3', 'copy_code', { type: 'coupon_code', coupon_code: 'SALE' }),
        button('4', 'flow', { type: 'action', action: { flow_token: 'f', flow_action_data: { a: 1 } } }),
      ],
    ],
  ]
  for (const [values, components] of cases) {
    await client.sendTemplate(TO, { name: 'a', language: 'en', ...values })
    t.strictSame(graph.sends.at(-1).body.template, {
      name: 'a',
      language: { code: 'en' },
      ...(components && { components }),
    })
  }
})

t.test("the test kit checks a send's values against its template", async (t) => {
  const components = [
    { type: 'header', format: 'image' },
    { type: 'body', text: 'Hi {{name}}, order {{order}} is ready, {{name}}' },
    {
      type: 'buttons',
      buttons: [
        { type: 'quick_reply', text: 'Stop' },
        { type: 'url', url: 'https://example.com/{{1}}' },
        { type: 'url', url: 'https://example.com/fixed' },
      ],
    },
  ]
  const { client } = await startGraph(t, {
    templates: [define('ready', '', { components, parameter_format: 'NAMED' })],
  })
  const good = {
    name: 'ready',
    language: 'en_US',
    header: { type: 'image', link: 'https://example.com/a.png' },
    body: { name: 'Ada', order: 7 },
    buttons: [null, '7'],
  }
  await client.sendTemplate(TO, good)
  const wrong = [
    [132001, { name: 'other' }],
    [132001, { language: 'en' }],
    [132012, { header: undefined }],
    [132000, { body: { name: 'Ada' } }],
    [100, { body: ['Ada', 7] }],
    [132005, { body: { name: 'x'.repeat(2000), order: 7 } }],
    [132005, { body: { name: 'x'.repeat(510), order: 7 } }],
    [131008, { buttons: [] }],
    [100, { buttons: ['7', '7'] }],
    [100, { buttons: [null, '7', '7'] }],
    [100, { buttons: [null, '7', null, '7'] }],
  ]
  for (const [code, values] of wrong)
    await t.rejects(client.sendTemplate(TO, { ...good, ...values }), { kind: 'refused', code })
})

const body = (text, example) => ({ components: [{ type: 'BODY', text, example }] })
const named = { body_text_named_params: [{ param_name: 'name', example: 'Ada' }] }

t.test('a template with named variables is submitted as named', async (t) => {
  const { client } = await startGraph(t)
  await client.templates.create(define('named', '', body('Hi {{name}}, hello', named)))
  await client.templates.create(define('positional', '', body('Hi {{1}}, hello', { body_text: [['Ada']] })))
  const listed = await collect(client.templates.list())
  t.strictSame(
    listed.map((template) => template.parameter_format),
    ['NAMED', 'POSITIONAL'],
  )
})

t.test('the kit refuses a new template as Meta documents', async (t) => {
  const { client } = await startGraph(t)
  const one = { body_text: [['Ada']] }
  const beside = (component) => ({ components: [{ type: 'BODY', text: 'Hi' }, component] })
  const cases = [
    [2388299, body('Hello {{1}}', one)],
    [2388299, body('{{name}}, hello', named)],
    [2388040, body('x'.repeat(1025))],
    [2388040, beside({ type: 'FOOTER', text: 'x'.repeat(61) })],
    [2388040, beside({ type: 'BUTTONS', buttons: [{ type: 'QUICK_REPLY', text: 'x'.repeat(26) }] })],
    [2388043, body('Hi {{1}}, hello')],
    [2388043, body('Hi {{1}} and {{2}}, hello', one)],
    [2388043, body('Hi {{other}}, hello', named)],
    [2388043, beside({ type: 'HEADER', format: 'IMAGE' })],
    [null, { ...body('Hi {{name}}, hello', named), parameter_format: 'POSITIONAL' }],
  ]
  for (const [subcode, more] of cases) {
    await t.rejects(client.templates.create(define('a', '', more)), { kind: 'refused', code: 100, subcode })
  }
  t.equal((await client.templates.create(define('a', '👍'.repeat(1024)))).status, 'PENDING')
})

t.test('a template is edited as the manual teaches, and reviewed again', async (t) => {
  const { graph, client } = await startGraph(t, { templates: [define('ready')] })
  const [{ id }] = await collect(client.templates.list())
  const edit = (text, by = client) => by.request('POST', id, { body: body(text) })
  const other = graph.addNumber({ accountId: '7' }).clientOptions
  await t.rejects(edit('Theirs', clientAt(other.baseUrl, other)), { code: 100, subcode: 33 })
  await t.rejects(edit('Hi {{1}}'), { subcode: 2388299 })
  t.strictSame(await edit('Good day'), { success: true })
  t.match(await collect(client.templates.list()), [{ id, status: 'PENDING', components: [{ text: 'Good day' }] }])
  await t.rejects(edit('Again'), { subcode: 2388039 })
})

t.test('a template that is reinstated, flagged or locked can still be sent', async (t) => {
  const { graph, client } = await startGraph(t, { templates: [define('ready', 'Hi', { status: 'PAUSED' })] })
  const [{ id }] = await collect(client.templates.list())
  for (const event of ['REINSTATED', 'FLAGGED', 'LOCKED']) {
    t.equal(extractWebhookEvents(graph.reviewTemplate(id, event))[0].value.event, event)
    await client.sendTemplate(TO, { name: 'ready', language: 'en_US' })
    t.equal((await collect(client.templates.list()))[0].status, 'APPROVED')
  }
  graph.reviewTemplate(id, 'DELETED')
  t.strictSame(await collect(client.templates.list()), [])
})

t.test('the kit takes an authentication template only for a number, and no buttons for a group', async (t) => {
  const { graph, client } = await startGraph(t, { templates: [define('code', '', { category: 'AUTHENTICATION' })] })
  const code = { name: 'code', language: 'en_US', body: ['123456'] }
  await client.sendTemplate(TO, code)
  await t.rejects(client.sendTemplate('IT.199', code), { kind: 'refused', code: 131062 })
  await t.rejects(client.sendTemplate('group:1', code), { kind: 'refused', code: 100 })
  await t.rejects(client.sendButtons('group:1', { body: 'Hi', buttons: ['Yes'] }), { kind: 'refused', code: 100 })

  const components = [{ type: 'body', parameters: [text('1\n2')] }]
  const template = { name: 'code', language: { code: 'en_US' }, components }
  const unchecked = { messaging_product: 'whatsapp', to: TO, type: 'template', template }
  await t.rejects(client.request('POST', `${client.phoneNumberId}/messages`, { body: unchecked }), { code: 132018 })
  t.strictSame(
    graph.refusals.map(({ code }) => code),
    [131062, 100, 100, 132018],
  )
})
