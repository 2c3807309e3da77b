import { once } from 'node:events'
import { request as httpRequest } from 'node:http'
import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import pairRequest, { ApiError, idempotency } from '@pair/request'
import { captureLogs, createApp, listen, waitFor } from '@pair/test-support'
import Fastify from 'fastify'

let users = 0

/** One idempotent route. `post` sends as a user of this server alone, so servers can share a Redis. */
export async function serve(t, handler, options = {}, route = {}) {
  const logs = captureLogs()
  const app = createApp(t, { logger: logs.logger })
  const me = `user-${++users}`
  await app.register(pairRequest, { user: ({ headers }) => (headers['x-user'] ? { id: headers['x-user'] } : null) })
  await app.register(idempotency, { memory: true, ...options })
  const state = { runs: 0 }
  const config = { idempotent: true }
  app.route({
    method: ['POST', 'PUT'],
    url: '/',
    config,
    ...route,
    handler: (request, reply) => handler(request, reply, ++state.runs),
  })
  const headersFor = (headers) => ({ 'x-user': me, 'idempotency-key': 'k', ...headers })
  const post = ({ headers, ...request } = {}) =>
    app.inject({ method: 'POST', url: '/', headers: headersFor(headers), ...request })
  return { app, post, state, headersFor, logs }
}

export function gate() {
  let open
  const opened = new Promise((resolve) => {
    open = resolve
  })
  return { open, opened }
}

/** Route options that answer 503 after some milliseconds: an app's own timer, and Fastify's where it has one. */
export const TIMEOUTS = [
  (ms) => ({
    preHandler(_request, reply, done) {
      setTimeout(() => reply.sent || reply.isSending || reply.code(503).send('timed out'), ms)
      done()
    },
  }),
  ...('handlerTimeout' in Fastify().initialConfig ? [(ms) => ({ handlerTimeout: ms })] : []),
]

const HANDLERS = {
  'a returned object': async (_request, _reply, n) => ({ n, text: 'é😀' }),
  'a send without return': async (_request, reply, n) => void reply.code(201).header('location', `/${n}`).send({ n }),
  'a late send from a callback': (_request, reply, n) => void setTimeout(() => reply.send(`text ${n}`), 5),
  'an empty 204': async (_request, reply) => void reply.code(204),
  'a redirect': (_request, reply, n) => reply.redirect(`/${n}`, 303),
  bytes: async (_request, _reply, n) => Buffer.from([0xff, 0, n]),
  'a stream': async (_request, reply, n) => reply.type('text/csv').send(Readable.from(['a,', String(n)])),
  'a Response': async (_request, _reply, n) => Response.json({ n }, { status: 202 }),
}

export async function idempotencyContract(t, options) {
  await t.test('a repeat gets the first reply', async (t) => {
    for (const [name, handler] of Object.entries(HANDLERS)) {
      const { post, state } = await serve(t, handler, options)
      const view = ({ statusCode, rawPayload, headers }) => [
        statusCode,
        rawPayload,
        headers['content-type'],
        headers.location,
      ]
      const [first, second] = [await post(), await post()]
      t.ok(first.statusCode < 400, name)
      t.strictSame(view(second), view(first), name)
      t.strictSame(
        [first.headers['idempotent-replayed'], second.headers['idempotent-replayed'], state.runs],
        [undefined, 'true', 1],
      )
    }
  })

  await t.test('two users with one key each get their own result', async (t) => {
    const { post } = await serve(t, async ({ pair }) => pair.requireAuth().id, options)
    for (const user of ['a', 'b', 'a', 'b']) t.equal((await post({ headers: { 'x-user': user } })).body, user)
    t.equal((await post({ headers: { 'x-user': '' } })).json().code, 'UNAUTHORIZED')
  })

  await t.test('another method, URL or body', async (t) => {
    const { post } = await serve(t, async () => 'ok', options)
    await post({ payload: { a: 1, b: 2 } })
    t.equal((await post({ payload: { b: 2, a: 1 } })).statusCode, 200)
    for (const change of [{ payload: { a: 2 } }, { method: 'PUT' }, { url: '/?x' }]) {
      const response = await post({ payload: { a: 1, b: 2 }, ...change })
      t.strictSame([response.statusCode, response.json().code], [422, 'IDEMPOTENCY_KEY_REUSED'])
    }
  })

  await t.test('fifty at once run the handler once', async (t) => {
    const { open, opened } = gate()
    const { post, state } = await serve(t, () => opened, options)
    const statuses = []
    const all = Array.from({ length: 50 }, async () => statuses.push((await post()).statusCode))
    await waitFor('the duplicates', () => statuses.length === 49)
    open('done')
    await Promise.all(all)
    t.strictSame([state.runs, statuses], [1, [...Array(49).fill(409), 200]])
  })

  await t.test('a failure releases the claim', async (t) => {
    const steps = [
      () => {
        throw new Error('sync')
      },
      () => Promise.reject(new ApiError('FORBIDDEN')),
      (reply) => reply.code(400).send('no'),
      (reply) => void setTimeout(() => reply.code(402).send('later'), 5),
      async ({ raw }) => {
        raw.statusCode = 410
      },
      async () => new Response('no', { status: 422 }),
      async () => new ApiError('NOT_FOUND'),
      () => 'ok',
    ]
    const { post, state } = await serve(t, (_request, reply, n) => steps[n - 1](reply), options)
    for (const status of [500, 403, 400, 402, 410, 422, 404, 200, 200]) t.equal((await post()).statusCode, status)
    t.equal(state.runs, 8)
  })

  await t.test('a client that hangs up does not release it', async (t) => {
    for (const result of ['done', undefined]) {
      const { open, opened } = gate()
      const hungUp = gate()
      const { app, post, state, headersFor } = await serve(
        t,
        (_request, reply) => {
          reply.code(202).raw.once('close', hungUp.open)
          return opened
        },
        options,
      )
      const client = httpRequest(await listen(app), { method: 'POST', headers: headersFor() }).end()
      await waitFor('the handler', () => state.runs === 1)
      await Promise.all([once(client.destroy(), 'error'), hungUp.opened])
      t.equal((await post()).statusCode, 409)
      open(result)
      await waitFor('the replay', async () => (await post()).statusCode === 202)
      t.strictSame([(await post()).body, state.runs], [result ?? '', 1])
    }
  })

  await t.test('a reply that cannot be kept is sent whole, and never runs again', async (t) => {
    const chunks = Array(3).fill('x'.repeat(700_000))
    const handlers = [
      async () => chunks.join(''),
      async () => Readable.from(chunks),
      async (_request, reply) => void reply.hijack().raw.end(chunks.join('')),
    ]
    for (const handler of handlers) {
      const { app, post, state, headersFor } = await serve(t, handler, options)
      t.equal(
        (await (await fetch(await listen(app), { method: 'POST', headers: headersFor() })).text()).length,
        2_100_000,
      )
      await waitFor('the record', async () => /could not be kept/.test((await post()).json().detail))
      t.equal(state.runs, 1)
    }
  })

  await t.test('a handler that outlives a timeout keeps its key, and its success counts', async (t) => {
    const styles = {
      async: (opened) => () => opened.then(() => ({ paid: true })),
      empty: (opened) => () => opened.then(() => {}),
      callback: (opened) => (_request, reply) => void opened.then(() => reply.send('paid')),
    }
    for (const timeout of TIMEOUTS) {
      for (const [style, handlerFor] of Object.entries(styles)) {
        const { open, opened } = gate()
        const { post, state } = await serve(t, handlerFor(opened), options, timeout(100))
        t.equal((await post()).statusCode, 503, style)
        t.match((await post()).json(), { code: 'CONFLICT', detail: /still running/ })
        open()
        await waitFor('the record', async () => /answered with 200/.test((await post()).json().detail))
        t.equal(state.runs, 1)
      }
    }
  })

  await t.test('a failure after a timeout frees the key', async (t) => {
    for (const timeout of TIMEOUTS) {
      const { open, opened } = gate()
      const handler = (_request, reply, n) => (n > 1 ? 'ok' : void opened.then(() => reply.code(402).send()))
      const { post } = await serve(t, handler, options, timeout(100))
      t.equal((await post()).statusCode, 503)
      open()
      await t.resolves(waitFor('a second run', async () => (await post()).body === 'ok'))
    }
  })

  await t.test('a success counts whatever happens to its reply', async (t) => {
    const fail = () => Promise.reject(new Error('broken'))
    const cases = {
      'a response schema': [{ schema: { response: { 200: { type: 'object', required: ['id'] } } } }],
      'a preSerialization hook': [{ preSerialization: fail }],
      'a stream': [{}, () => Readable.from({ [Symbol.asyncIterator]: () => ({ next: fail }) })],
    }
    for (const [name, [route, handler = async () => ({})]] of Object.entries(cases)) {
      const { post, state } = await serve(t, handler, options, route)
      t.strictSame([(await post()).statusCode, (await post()).statusCode, state.runs], [500, 409, 1], name)
    }
  })

  await t.test('a handler that returns the reply is waited for, also after a hang-up', async (t) => {
    const { open, opened } = gate()
    const hungUp = gate()
    async function handler(_request, reply, n) {
      if (n > 1) return 'second run'
      reply.raw.once('close', hungUp.open)
      void opened.then(() => reply.code(402).send('declined'))
      return reply
    }
    const { app, post, state, headersFor } = await serve(t, handler, options)
    const client = httpRequest(await listen(app), { method: 'POST', headers: headersFor() }).end()
    await waitFor('the handler', () => state.runs === 1)
    await Promise.all([once(client.destroy(), 'error'), hungUp.opened])
    t.match((await post()).json(), { code: 'CONFLICT', detail: /still running/ })
    open()
    const retry = await waitFor('the key', () => post().then((response) => response.statusCode !== 409 && response))
    t.equal(retry.body, 'second run')
  })

  await t.test('a key is held past its TTL while the handler runs', async (t) => {
    const { open, opened } = gate()
    const { post, state } = await serve(t, () => opened, { ...options, ttlSeconds: 0.01, leaseSeconds: 0.1 })
    const first = post()
    await waitFor('the handler', () => state.runs === 1)
    await sleep(300)
    t.equal((await post()).statusCode, 409)
    open('done')
    t.equal((await first).body, 'done')
  })

  await t.test('a key expires', async (t) => {
    const { post } = await serve(t, async (_request, _reply, n) => String(n), { ...options, ttlSeconds: 0.05 })
    t.equal((await post()).body, '1')
    await t.resolves(waitFor('a second run', async () => (await post()).body === '2'))
  })
}
