import { gzipSync } from 'node:zlib'
import compress from '@fastify/compress'
import formbody from '@fastify/formbody'
import multipart from '@fastify/multipart'
import pairRequest from '@pair/request'
import { createApp, listen } from '@pair/test-support'
import t from 'tap'
import { JSON_TYPE, probe } from './support.js'

t.test('method, headers and query', async (t) => {
  const send = probe(t, (pair) => [
    pair.method(),
    pair.header('X-THING'),
    pair.header('absent'),
    pair.header('constructor'),
    pair.query(),
    pair.query('empty', 'fallback'),
    pair.query('absent', 7),
    pair.query('toString'),
  ])
  const { value } = await send({ url: '/?a=1&a=2&empty=', headers: { 'x-thing': 'here' } })
  t.strictSame(value, ['GET', 'here', null, null, { a: ['1', '2'], empty: '' }, '', 7, null])
})

t.test('json and all', async (t) => {
  const send = probe(t, (pair) => [
    pair.json(),
    pair.json('a'),
    pair.json('constructor', 'no'),
    pair.json('length'),
    pair.all(),
  ])
  const read = async (payload) => (await send({ url: '/?a=query&b=2', payload, headers: JSON_TYPE })).value
  t.strictSame(await read('{"a":0}'), [{ a: 0 }, 0, 'no', null, { a: 0, b: '2' }])
  t.strictSame(await read('[5]'), [[5], null, 'no', null, { 0: 5, a: 'query', b: '2' }])
  for (const scalar of ['5', '"text"', 'null', 'true']) {
    t.strictSame(await read(scalar), [null, null, 'no', null, { a: 'query', b: '2' }], scalar)
  }
})

t.test('a form is not JSON', async (t) => {
  const app = createApp(t).register(formbody).register(pairRequest)
  app.post('/', async ({ pair }) => [pair.isJson(), pair.json()])
  const headers = { 'content-type': 'application/x-www-form-urlencoded' }
  t.strictSame((await app.inject({ method: 'POST', url: '/', payload: 'a=1', headers })).json(), [false, null])
})

t.test('helpers that read one header', async (t) => {
  const cases = [
    ['isJson', { 'content-type': 'Application/JSON; charset=utf-8' }, true],
    ['isJson', { 'content-type': 'application/vnd.api+json' }, true],
    ['isJson', { 'content-type': 'application/jsonp' }, false],
    ['isJson', { 'content-type': 'text/plain; note=application/json' }, false],
    ['isJson', {}, false],
    ['bearerToken', { authorization: 'bEARER   abc.def ' }, 'abc.def'],
    ['bearerToken', { authorization: 'Basic abc' }, null],
    ['bearerToken', { authorization: 'Bearer ' }, null],
    ['idempotencyKey', { 'idempotency-key': ' "a\\"b" ', 'x-idempotency-key': 'other' }, 'a"b'],
    ['idempotencyKey', { 'idempotency-key': ' ', 'x-idempotency-key': 'other' }, 'other'],
    ['idempotencyKey', { 'idempotency-key': '""' }, null],
    ['isReplayRequest', { 'x-pair-replay': 'TRUE' }, true],
    ['isReplayRequest', { 'x-pair-replay': '1' }, true],
    ['isReplayRequest', { 'x-pair-replay': 'yes' }, false],
    ['sessionId', { 'x-pair-session': ' s1 ' }, 's1'],
    ['sessionId', {}, null],
  ]
  const send = probe(t, (pair) => pair[pair.query('call')]())
  for (const [call, headers, expected] of cases) {
    t.equal((await send({ query: { call }, headers })).value, expected, `${call} ${JSON.stringify(headers)}`)
  }
  t.equal((await send({ query: { call: 'sessionId', sid: 'q' }, headers: { 'x-pair-session': 'h' } })).value, 'q')
})

t.test('lenient JSON', async (t) => {
  const send = probe(t, (pair) => pair.json(), { lenientJson: true }, { bodyLimit: 100 })
  const notUtf8 = Buffer.from('{"a":"\xff"}', 'latin1')
  for (const method of ['POST', 'GET']) {
    for (const payload of ['', ' \r\n', '{"a":', '{"__proto__":{"x":1}}', '{"a":{"\\u005f_proto__":1}}', notUtf8]) {
      t.hasStrict(
        await send({ method, payload, headers: JSON_TYPE }),
        { status: 200, value: null },
        `${method} ${payload}`,
      )
    }
    t.strictSame((await send({ method, payload: '\ufeff{"a":1}\r\n', headers: JSON_TYPE })).value, { a: 1 })
    const headers = { 'content-type': 'Application/Merge-Patch+JSON; charset=UTF-8' }
    t.strictSame((await send({ method, payload: '{"a":1}', headers })).value, { a: 1 })
    t.equal((await send({ method, payload: `"${'x'.repeat(100)}"`, headers: JSON_TYPE })).status, 413)
  }
  const strict = probe(t, (pair) => pair.json())
  t.equal((await strict({ payload: '{"a":', headers: JSON_TYPE })).status, 400, "is opt-in: Fastify's 400 stays")
})

t.test('raw body', async (t) => {
  const payload = '{ "a" :"p\\u00e2tes é" }\r\n'
  const app = createApp(t)
  await app.register(compress).register(multipart).register(pairRequest)
  app.addHook('preParsing', () => new Promise((resolve) => setTimeout(resolve, 5)))
  const echo = async ({ pair, body }) => ({ raw: pair.rawBody(), length: pair.rawBytes().length, body })
  app.post('/on', { config: { rawBody: true }, bodyLimit: 200_000 }, echo)
  app.post('/off', echo)
  app.post('/upload', { config: { rawBody: true } }, async (request) => (await request.file()).toBuffer())
  const origin = await listen(app)
  const post = (path, body, headers = JSON_TYPE) => fetch(origin + path, { method: 'POST', body, headers })

  t.strictSame(await (await post('/on', payload)).json(), {
    raw: payload,
    length: Buffer.byteLength(payload),
    body: { a: 'pâtes é' },
  })
  const long = JSON.stringify('é'.repeat(90_000))
  t.equal((await (await post('/on', long)).json()).raw, long, 'in many chunks')
  t.equal((await (await post('/on', undefined, {})).json()).raw, '', 'without a body')
  t.equal((await post('/on', JSON.stringify('x'.repeat(200_000)))).status, 413)
  t.match((await (await post('/off', payload)).json()).message, /config: \{ rawBody: true \}/)

  const zipped = await post('/on', gzipSync(payload), { ...JSON_TYPE, 'content-encoding': 'gzip' })
  t.hasStrict(await zipped.json(), { length: gzipSync(payload).length, body: { a: 'pâtes é' } }, 'as received')

  const form = new FormData()
  form.append('file', new Blob(['contents']), 'a.txt')
  t.equal(await (await post('/upload', form, {})).text(), 'contents', 'a parser that reads request.raw still gets it')
})
