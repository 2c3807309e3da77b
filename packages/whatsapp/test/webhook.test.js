import { ApiError } from '@pair/request'
import { captureLogs, listen } from '@pair/test-support'
import t from 'tap'
import { delivery, fixture, messages, outcome, PATH, SECRETS, webhookApp } from './support/webhook.js'

const BODY = fixture('text-emoji.json')
const handshake = (query) => ({ url: `${PATH}?${new URLSearchParams(query)}` })
const GOOD = { 'hub.mode': 'subscribe', 'hub.verify_token': SECRETS.verifyToken, 'hub.challenge': '0042' }

t.test('the handshake answers the challenge as plain text', async (t) => {
  const app = await webhookApp(t)
  for (const challenge of ['0042', '<script>alert(1)</script>', 'a b+c?é']) {
    const { statusCode, body, headers } = await app.inject(handshake({ ...GOOD, 'hub.challenge': challenge }))
    t.strictSame([statusCode, body], [200, challenge])
    t.hasStrict(headers, { 'content-type': 'text/plain; charset=utf-8', 'x-content-type-options': 'nosniff' })
  }
})

t.test('any other handshake is forbidden, and told why', async (t) => {
  const app = await webhookApp(t)
  const wrong = {
    'hub.mode': ['unsubscribe', ''],
    'hub.verify_token': ['the-verify-toke', 'é', ''],
    'hub.challenge': [''],
  }
  for (const [name, values] of Object.entries(wrong)) {
    const { [name]: _, ...others } = GOOD
    for (const query of [others, ...values.map((value) => ({ ...others, [name]: value }))]) {
      const response = await app.inject(handshake(query))
      t.strictSame(outcome(response), [403, 'FORBIDDEN'])
      t.match(response.json().error, name)
    }
  }
  t.strictSame(outcome(await app.inject(PATH)), [403, 'FORBIDDEN'])
  t.strictSame(outcome(await app.inject(`${PATH}?hub.mode=%zz&%`)), [403, 'FORBIDDEN'])
})

t.test('a missing or wrong signature is forbidden, before parsing', async (t) => {
  const app = await webhookApp(t, { onEvent: () => t.fail('handled') })
  const good = delivery(BODY).headers['x-hub-signature-256']
  const headers = [undefined, '', 'sha256=', good.slice(7), good.slice(0, -2), `${good}00`, `${good.slice(0, -1)}g`]
  const requests = [
    ...[...headers, good.replace('256', '1'), `${good}, ${good}`].map((header) =>
      delivery(BODY, { headers: { 'x-hub-signature-256': header } }),
    ),
    delivery(BODY, { secret: SECRETS.verifyToken }),
    delivery('{ not JSON', { secret: 'another' }),
    { ...delivery(BODY), body: JSON.stringify(JSON.parse(BODY)) },
    { method: 'POST', url: PATH },
    { method: 'POST', url: PATH, headers: { 'x-hub-signature-256': good } },
  ]
  for (const request of requests) t.strictSame(outcome(await app.inject(request)), [403, 'FORBIDDEN'])
})

t.test('a signature passes in either letter case, with any content type and any listed secret', async (t) => {
  const app = await webhookApp(t, { appSecret: ['new', SECRETS.appSecret] })
  const requests = [
    delivery(BODY, { secret: 'new' }),
    delivery(BODY, { headers: { 'x-hub-signature-256': delivery(BODY).headers['x-hub-signature-256'].toUpperCase() } }),
    ...['text/plain', 'Application/JSON; charset=UTF-8', undefined].map((type) =>
      delivery(BODY, { headers: { 'content-type': type } }),
    ),
    delivery(Buffer.from('{"not UTF-8":"\xff"}', 'latin1')),
  ]
  for (const request of requests) t.equal((await app.inject(request)).statusCode, 200)
  t.equal((await app.inject(delivery(BODY, { secret: 'retired' }))).statusCode, 403)
})

t.test('a signed body that is no JSON object is a bad request', async (t) => {
  const app = await webhookApp(t, { handleWebhook: () => t.fail('handled') })
  for (const body of ['', ' ', '{', '[]', 'null', '7', '"text"']) {
    t.strictSame(outcome(await app.inject(delivery(body))), [400, 'BAD_REQUEST'], body)
  }
  const bare = delivery('', { headers: { 'content-type': undefined } })
  t.strictSame(outcome(await app.inject(bare)), [400, 'BAD_REQUEST'])
})

t.test("a body of 4 MB passes over a socket, whatever the host's limit; one byte more does not", async (t) => {
  const texts = []
  const app = await webhookApp(t, { onEvent: ({ message }) => texts.push(message.text.body) }, { bodyLimit: 100 })
  const origin = await listen(app)
  // Characters of three bytes, so that the socket's chunks end inside some.
  const text = '€'.repeat(1_000_000)
  const json = Buffer.from(messages('a').body.replace('"Hi"', `"${text}"`))
  const padded = (size) => delivery(Buffer.concat([json, Buffer.alloc(size - json.length, ' ')]))
  t.equal((await fetch(origin + PATH, padded(4 * 1024 * 1024))).status, 200)
  t.ok(texts.length === 1 && texts[0] === text)
  t.strictSame(outcome(await app.inject(padded(4 * 1024 * 1024 + 1))), [413, 'PAYLOAD_TOO_LARGE'])
})

t.test('other methods are not allowed', async (t) => {
  const app = await webhookApp(t)
  for (const method of ['PUT', 'PATCH', 'DELETE', 'OPTIONS']) {
    const response = await app.inject({ method, url: PATH, body: { unsigned: true } })
    t.strictSame([...outcome(response), response.headers.allow], [405, 'METHOD_NOT_ALLOWED', 'GET, POST'])
  }
  t.equal((await app.inject({ ...handshake(GOOD), method: 'HEAD' })).statusCode, 405)
})

t.test('handleWebhook gets the batch, and what it returns is the reply', async (t) => {
  const app = await webhookApp(t, {
    handleWebhook: (events, payload, request) => ({
      events: events.map(({ event }) => event),
      payload,
      url: request.url,
    }),
  })
  t.strictSame((await app.inject(delivery(BODY))).json(), { events: ['message'], payload: JSON.parse(BODY), url: PATH })
  t.strictSame((await app.inject(delivery('{}'))).json(), { events: [], payload: {}, url: PATH })
  const acknowledged = '{"received":true,"events":1}'
  for (const [result, body] of [
    [null, acknowledged],
    [undefined, acknowledged],
    ['OK', 'OK'],
    [false, 'false'],
  ]) {
    const other = await webhookApp(t, { handleWebhook: async () => result })
    t.hasStrict(await other.inject(delivery(BODY)), { statusCode: 200, body })
  }
})

t.test("a handler's error is logged and kept from the reply, unless handleWebhook throws an ApiError", async (t) => {
  const foreign = Object.assign(new Error('private detail'), { statusCode: 404 })
  for (const name of ['onEvent', 'handleWebhook']) {
    for (const thrown of [foreign, 'private detail', undefined]) {
      const { logger, lines } = captureLogs()
      const app = await webhookApp(t, { [name]: () => Promise.reject(thrown) }, { logger })
      const response = await app.inject(delivery(BODY))
      t.equal(response.statusCode, 500)
      t.strictSame(response.json(), { code: 'INTERNAL_SERVER_ERROR', error: 'Internal server error' })
      if (thrown) t.match(JSON.stringify(lines.filter(({ level }) => level === 50)), 'private detail')
    }
  }
  const app = await webhookApp(t, { handleWebhook: () => Promise.reject(new ApiError('SERVICE_UNAVAILABLE')) })
  t.strictSame(outcome(await app.inject(delivery(BODY))), [503, 'SERVICE_UNAVAILABLE'])
})

t.test("a failure's log names the business number, and not the message's id, which holds the customer's", async (t) => {
  const { logger, lines } = captureLogs()
  let failed
  function onEvent(event) {
    failed = event
    throw new Error('down')
  }
  await (await webhookApp(t, { onEvent }, { logger })).inject(delivery(BODY))
  t.ok(lines.some(({ phoneNumberId }) => phoneNumberId === failed.metadata.phone_number_id))
  t.equal(JSON.stringify(lines).includes(failed.message_id), false)
})

t.test('without a handler the boot stops, and one that does nothing drops events', async (t) => {
  const missing = { code: 'PAIR_ERR_MISSING_OPTION', message: /pass onEvent, handleWebhook or queue.*onEvent\(\) \{\}/ }
  for (const onEvent of [undefined, null]) await t.rejects(webhookApp(t, { onEvent }), missing)
  const app = await webhookApp(t, { onEvent() {} })
  t.strictSame((await app.inject(delivery(fixture('batch.json')))).json(), { received: true, events: 7 })
})

t.test('an id that Meta writes as a number keeps its digits', async (t) => {
  const values = []
  const app = await webhookApp(t, { onEvent: ({ value }) => values.push(value) })
  const text = 'a \\" :12345678901234567890'
  const others = `"flow_id": 9007199254740993,"ids":[90071992547409931],"time":1e21,"share":0.12345678901234567890,"text":"${text}"`
  for (const id of ['24230790383178627', '9007199254740991', '7']) {
    const value = `{"message_template_id":${id},${others}}`
    await app.inject(delivery(`{"entry":[{"changes":[{"field":"message_template_status_update","value":${value}}]}]}`))
    t.strictSame(values.pop(), {
      message_template_id: id,
      flow_id: '9007199254740993',
      ids: ['90071992547409931'],
      time: 1e21,
      share: 0.12345678901234568,
      text: JSON.parse(`"${text}"`),
    })
  }
})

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
