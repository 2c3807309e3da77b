import { waitFor } from '@pair/test-support'
import { messagePayload, statusPayload } from '@pair/whatsapp/testing'
import { CUSTOMER, TOKEN } from './demo.js'

/** What must hold on every database. */
export async function apiContract(t, demo) {
  const { call } = demo

  await t.test('saved answers', async (t) => {
    const faq = { question: 'Où? 😀', answer: '<b>Here</b>' }
    const headers = { authorization: `Bearer ${TOKEN}`, 'idempotency-key': 'k1' }
    const created = await call('POST', '/api/faqs', faq, headers)
    t.match(created, { status: 201, body: { ...faq, id: 4, createdAt: /^\d{4}-.*T.*Z$/ } })
    t.strictSame((await call('POST', '/api/faqs', faq, headers)).body, created.body, 'create is idempotent')
    t.equal((await call('GET', '/api/faqs')).body.length, 4)
    t.hasStrict((await call('PATCH', '/api/faqs/4', { answer: 'There' })).body, {
      question: faq.question,
      answer: 'There',
    })
    t.equal((await call('PATCH', '/api/faqs/4?_=1', {})).status, 200)
    t.strictSame(
      [(await call('DELETE', '/api/faqs/4')).status, (await call('DELETE', '/api/faqs/4')).status],
      [204, 404],
    )
  })

  await t.test('bad input gets its 4xx in the envelope', async (t) => {
    const cases = [
      ['POST', '/api/faqs', { question: 'q' }, 'INVALID_FIELDS'],
      ['POST', '/api/faqs', { question: '', answer: 'a' }, 'INVALID_FIELDS'],
      ['POST', '/api/faqs', { question: 'q'.repeat(201), answer: 'a' }, 'INVALID_FIELDS'],
      ['POST', '/api/faqs', { question: null, answer: 'a' }, 'INVALID_FIELDS'],
      ['POST', '/api/faqs', { question: 'q', answer: 'a', id: 9 }, 'INVALID_FIELDS'],
      ['POST', '/api/faqs', '{"question":', 'BAD_REQUEST'],
      ['POST', '/api/faqs', JSON.stringify('x'.repeat(1_100_000)), 'PAYLOAD_TOO_LARGE'],
      ['PATCH', '/api/faqs/abc', {}, 'INVALID_FIELDS'],
      ['PATCH', '/api/faqs/1e30', {}, 'INVALID_FIELDS'],
      ['PATCH', '/api/faqs/99', {}, 'NOT_FOUND'],
      ['POST', '/api/messages/99/replies', { text: 'hi' }, 'NOT_FOUND'],
      ['POST', '/api/simulated-messages', { from: 'nobody', text: 'hi' }, 'INVALID_FIELDS'],
      ['POST', '/api/whatsappWebhook', {}, 'FORBIDDEN'],
      ['POST', '/push/subscribe', {}, 'UNAUTHORIZED'],
    ]
    for (const [method, path, body, code] of cases)
      t.equal((await call(method, path, body)).body.code, code, `${method} ${path}`)
  })

  await t.test('any signed message is stored, once', async (t) => {
    const send = (messageId, message, name) =>
      demo.deliver(messagePayload({ from: CUSTOMER, messageId, name, message }))
    const text = (body) => ({ type: 'text', text: { body } })
    const statuses = [
      await send('wamid.a', text('lower')),
      await send('wamid.A', text('upper')),
      await send('wamid.a', text('lower')),
      await send('wamid.odd', text('nul \0 half \ud83d'), '😀'.repeat(300)),
      await send('wamid.long', text('é'.repeat(70_000))),
      await send('wamid.late', { type: 'unsupported' }),
      await send('wamid.late', { type: 'image', image: { caption: 'A photo' } }),
      await send('wamid.shape', { type: 'text', text: { body: { not: 'text' } } }),
      await demo.deliver({
        entry: [
          {
            changes: [
              { field: 'messages', value: { messages: [{}], statuses: [{ id: 'x', status: 'read', errors: 5 }] } },
            ],
          },
        ],
      }),
    ]
    t.strictSame(statuses, Array(9).fill(200))
    t.strictSame(
      (await demo.allMessages()).map(({ text }) => text.slice(0, 20)),
      [
        'lower',
        'upper',
        'nul \ufffd half \ufffd',
        'é'.repeat(20),
        '[unsupported]',
        '[image] A photo',
        '[text]',
        '[unknown]',
      ],
    )
  })

  await t.test('delivered, then a late sent, still shows delivered', async (t) => {
    const [first] = await demo.allMessages()
    const { status, body: reply } = await call('POST', `/api/messages/${first.id}/replies`, { text: 'Hello' })
    t.hasStrict([status, reply], [201, { direction: 'out', contact: '12025550142', text: 'Hello' }])
    const newest = async () => (await demo.allMessages()).at(-1)
    const { whatsappId } = await waitFor(
      'the delivery',
      async () => (await newest()).status === 'delivered' && newest(),
    )
    // Under another account, so that it is no duplicate of the simulator's own status.
    await demo.deliver(statusPayload({ messageId: whatsappId, recipient: CUSTOMER, status: 'sent', accountId: '1' }))
    t.hasStrict(await newest(), { id: reply.id, status: 'delivered' })
  })

  await t.test('a reply that WhatsApp would refuse is a 400, and stores nothing', async (t) => {
    const before = await demo.allMessages()
    for (const text of ['   ', '\n\t', '\u00a0', 'x'.repeat(4097)]) {
      for (const path of ['/api/conversations/1/replies', '/api/messages/1/replies']) {
        t.equal((await call('POST', path, { text })).status, 400)
      }
    }
    const template = { name: 'follow_up', language: 'en_US', values: { name: 'Two\nlines' } }
    t.equal((await call('POST', '/api/conversations/1/template-replies', template)).status, 400)
    t.strictSame(await demo.allMessages(), before)
  })
}
