import { once } from 'node:events'
import { request as httpRequest } from 'node:http'
import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import pairRequest, { idempotency } from '@pair/request'
import { createApp, listen, waitFor } from '@pair/test-support'
import t from 'tap'
import { serve } from './idempotency-contract.js'

class Payment {
  #text
  constructor(text) {
    this.#text = text
  }
  get text() {
    return this.#text
  }
}

t.test('a body is compared by its contents, whatever its parser makes of it', async (t) => {
  const parsers = {
    URLSearchParams: (text) => new URLSearchParams(text),
    Map: (text) => new Map(new URLSearchParams(text)),
    'a Set in an object': (text) => ({ values: new Set([text]) }),
    'private fields': (text) => new Payment(text),
    ArrayBuffer: (text) => new TextEncoder().encode(text).buffer,
    'a function': (text) => ({ read: () => text }),
    nothing: () => undefined,
  }
  for (const type of ['application/x-www-form-urlencoded', 'text/other']) {
    for (const [name, parse] of Object.entries(parsers)) {
      const { app, post } = await serve(t, async () => 'paid')
      app.addContentTypeParser(type, { parseAs: 'string' }, async (_request, text) => parse(text))
      const status = async (payload) => (await post({ payload, headers: { 'content-type': type } })).statusCode
      t.strictSame(
        [await status('amount=1'), await status('amount=1'), await status('amount=9')],
        [200, 200, 422],
        name,
      )
    }
  }
})

t.test('two invalid or very deep JSON bodies differ', async (t) => {
  const deep = (value) => `${'['.repeat(600)}${value}${']'.repeat(600)}`
  for (const [first, second] of [
    ['{"a":', '{"b":'],
    [deep(1), deep(2)],
  ]) {
    const app = createApp(t).register(pairRequest, { lenientJson: true })
    await app.register(idempotency, { memory: true, caller: () => 1 })
    app.post('/', { config: { idempotent: true } }, async () => 'ok')
    const headers = { 'content-type': 'application/json', 'idempotency-key': 'k' }
    const status = async (payload) => (await app.inject({ method: 'POST', url: '/', headers, payload })).statusCode
    t.strictSame([await status(first), await status(first), await status(second)], [200, 200, 422])
  }
})

t.test('a stream that the parser passes on is not compared', async (t) => {
  for (const wrap of [(stream) => stream, (stream) => ({ stream })]) {
    const { app, state, headersFor } = await serve(t, ({ body }) => text(body.stream ?? body))
    app.addContentTypeParser('image/png', (_request, payload, done) => done(null, wrap(payload)))
    const url = await listen(app)
    const headers = headersFor({ 'content-type': 'image/png' })
    const upload = async () => (await fetch(url, { method: 'POST', headers, body: 'bytes' })).text()
    t.strictSame([await upload(), await upload(), state.runs], ['bytes', 'bytes', 1])
  }
})

t.test("a replay has the handler's headers, and none that belong to one request", async (t) => {
  const kept = { etag: '"1"', 'content-disposition': 'attachment', 'cache-control': 'private', 'x-own': 'a' }
  const dropped = {
    'set-cookie': 'sid=1',
    'access-control-allow-origin': 'https://a.test',
    'x-ratelimit-remaining': '5',
    ratelimit: '"a";r=5',
    'keep-alive': 'timeout=5',
  }
  const handlers = [
    async (_request, reply) =>
      reply
        .code(201)
        .headers({ ...kept, ...dropped })
        .send('made'),
    async () => new Response('made', { status: 201, headers: { ...kept, ...dropped } }),
  ]
  for (const handler of handlers) {
    const onRequest = async (request, reply) => void reply.header('x-request-id', request.id)
    const { post } = await serve(t, handler, {}, { onRequest })
    const [first, { statusCode, headers }] = [await post(), await post()]
    const picked = Object.keys({ ...kept, ...dropped }).filter((name) => name in headers)
    t.strictSame([statusCode, Object.fromEntries(picked.map((name) => [name, headers[name]]))], [201, kept])
    t.not(headers['x-request-id'], first.headers['x-request-id'])
  }
})

t.test('a stream reaches its client as it is written', async (t) => {
  for (const type of ['text/event-stream', 'application/x-ndjson']) {
    const events = new PassThrough()
    const { app, post, headersFor } = await serve(t, async (_request, reply) => reply.type(type).send(events))
    events.write('one\n')
    const client = httpRequest(await listen(app), { method: 'POST', headers: headersFor() }).end()
    const [response] = await once(client, 'response')
    t.equal(String((await once(response, 'data'))[0]), 'one\n', type)
    t.equal((await post()).statusCode, 409)
    events.end('two\n')
    await once(response, 'end')
    t.equal((await post()).body, 'one\ntwo\n')
  }
})

t.test('after a hang-up an event stream is closed, and another stream is kept for the retry', async (t) => {
  async function hangUpOn(type) {
    const source = new PassThrough()
    let hasLeft = false
    const served = await serve(t, async (_request, reply) => {
      reply.raw.once('close', () => {
        hasLeft = true
      })
      return reply.type(type).send(source)
    })
    source.write('one')
    const client = httpRequest(await listen(served.app), { method: 'POST', headers: served.headersFor() }).end()
    await once(client, 'response')
    client.destroy()
    await waitFor('the hang-up', () => hasLeft)
    return { ...served, source }
  }

  const events = await hangUpOn('text/event-stream')
  await waitFor('the record', async () => /could not be kept/.test((await events.post()).json().detail))
  t.strictSame([events.source.destroyed, events.state.runs], [true, 1])

  const file = await hangUpOn('text/csv')
  file.source.end('two')
  await t.resolves(waitFor('the replay', async () => (await file.post()).body === 'onetwo'))
})

t.test('a route that asks for idempotency never runs without the plugin', async (t) => {
  const route = (app) => app.post('/pay', { config: { idempotent: 'required' } }, async () => 'paid')
  const expected = { code: 'PAIR_ERR_MISSING_PLUGIN', message: /POST \/pay has config.idempotent/ }
  await t.rejects(route(await createApp(t).register(pairRequest)).ready(), expected)

  const elsewhere = await createApp(t).register(pairRequest)
  elsewhere.register(async (scope) => scope.register(idempotency, { memory: true }))
  await t.rejects(route(elsewhere).ready(), expected, 'in another scope')

  await t.resolves(
    route(await createApp(t).register(pairRequest))
      .register(idempotency, { memory: true })
      .ready(),
    'registered later',
  )

  const response = await route(createApp(t).register(pairRequest)).inject({ method: 'POST', url: '/pay' })
  t.match([response.statusCode, response.json()], [500, expected], 'a route from before the plugin loaded')
})

t.test('a handler that sends its head early can still stream its body', async (t) => {
  async function handler(_request, reply) {
    reply.raw.flushHeaders()
    return reply.send(new PassThrough().end('body'))
  }
  const { app, post, state, headersFor } = await serve(t, handler)
  const options = { method: 'POST', headers: headersFor(), signal: AbortSignal.timeout(10_000) }
  t.equal(await (await fetch(await listen(app), options)).text(), 'body')
  t.strictSame([(await post()).statusCode, state.runs], [409, 1])
})
