import { once } from 'node:events'
import { connect } from 'node:http2'
import { createApp, listen, waitFor } from '@pair/test-support'
import pairThrottle, { createThrottleHook } from '@pair/throttle'
import t from 'tap'
import { admitted, limited, ok, serve, statuses } from './support.js'

const STAGES = ['onRequest', 'preParsing', 'preValidation', 'preHandler']
const signIn = async (request) => void Object.assign(request, { account: request.headers.account })
const key = ({ account }) => account
const asAccounts = (url) => (index) => ({ url, headers: { account: 'aab'[index] } })

async function awaited(t, options, serverOptions) {
  const app = createApp(t, serverOptions)
  await app.register(pairThrottle, { env: {}, ...options })
  return app
}

t.test("hook counts after the route's own authentication of that stage", async (t) => {
  for (const hook of STAGES) {
    const app = await awaited(t, {})
    app.get('/me', { [hook]: signIn, ...limited(1, { hook, key }) }, ok)
    t.strictSame(await statuses(app, 3, asAccounts('/me')), [200, 429, 200], `a route's ${hook}`)
  }
  for (const hook of STAGES.slice(1)) {
    const app = await awaited(t, { maxAttempts: 1, hook, key })
    const shared = { [hook]: [signIn] }
    app.get('/me', shared, ok)
    t.strictSame(await statuses(app, 3, asAccounts('/me')), [200, 429, 200], `a registration's ${hook}`)
    t.strictSame(await statuses(app, 2, '/unknown'), [404, 429])
    t.strictSame(shared, { [hook]: [signIn] }, "the host's options are left as they were")
  }
})

t.test("a key from the body, while the scope's limit still counts first", async (t) => {
  const byEmail = limited(1, { hook: 'preHandler', key: ({ body }) => body.email })
  const early = serve(t, { maxAttempts: 3 })
  for (const app of [await awaited(t, { maxAttempts: 3 }), early]) {
    app.post('/in', byEmail, ok)
    const payloads = [{ email: 'a' }, { email: 'a' }, { email: 'b' }, '{', { email: 'c' }]
    const headers = { 'content-type': 'application/json' }
    const seen = await statuses(app, 5, (index) => ({ method: 'POST', url: '/in', headers, payload: payloads[index] }))
    t.strictSame(seen, [200, 429, 200, 400, 429])
  }
})

t.test("a cost from the body charges the scope's limit at the route's stage", async (t) => {
  const app = await awaited(t, { maxAttempts: 5 })
  app.post('/batch', { config: { throttle: { hook: 'preHandler', cost: ({ body }) => body.length } } }, ok)
  t.strictSame(await statuses(app, 2, { method: 'POST', url: '/batch', payload: [1, 2, 3] }), [200, 429])
})

t.test('a route that was added before the plugin loaded is counted after its own hooks too', async (t) => {
  for (const hook of STAGES) {
    const app = serve(t).get('/me', { [hook]: signIn, ...limited(1, { hook, key }) }, ok)
    t.strictSame(await statuses(app, 3, asAccounts('/me')), [200, 429, 200], `a route's ${hook}`)
  }
  const app = serve(t, { maxAttempts: 1, hook: 'preHandler', key }).get('/me', { preHandler: signIn }, ok)
  t.strictSame(await statuses(app, 3, asAccounts('/me')), [200, 429, 200], "a registration's")
})

t.test("a 404 handler's own limit is counted at its stage", async (t) => {
  const app = await awaited(t, {})
  app.setNotFoundHandler(limited(1, { hook: 'preHandler' }), (_request, reply) => reply.code(404).send())
  t.strictSame(await statuses(app, 2, '/unknown'), [404, 429])
})

t.test('a limit that a later onRoute hook gives a route is counted, whatever its stage', async (t) => {
  const app = await awaited(t, {})
  app.addHook('onRoute', (route) => void Object.assign(route.config, limited(1, { hook: 'preHandler' }).config))
  t.equal(await admitted(app.get('/', ok), 3), 1)
})

t.test('createThrottleHook works at every stage, without the plugin', async (t) => {
  for (const stage of STAGES) {
    const app = createApp(t).post(
      '/',
      { [stage]: [signIn, createThrottleHook({ maxAttempts: 1, key })] },
      async ({ body }) => body,
    )
    const send = (index) => ({ ...asAccounts('/')(index), method: 'POST', payload: { index } })
    t.strictSame(await statuses(app, 2, send), [200, 429], stage)
    t.strictSame((await app.inject(send(2))).json(), { index: 2 })
  }
  t.throws(() => createThrottleHook({ maxAttempts: 1, onStoreError: 'x' }), { code: 'PAIR_ERR_INVALID_OPTION' })
  t.throws(() => createThrottleHook({ maxAttempts: 1, hook: 'preHandler' }), { code: 'PAIR_ERR_UNKNOWN_OPTION' })
})

t.test("a hook's refusal gives the scope's hit back", async (t) => {
  const app = serve(t, { maxAttempts: 5 }).get('/x', { preHandler: createThrottleHook({ maxAttempts: 1 }) }, ok)
  t.strictSame([await admitted(app, 9, '/x'), await admitted(app, 9)], [1, 4])
})

t.test('a client that cancels before the reply gets no refund', async (t) => {
  const app = await awaited(t, { maxAttempts: 1, refundWhen: (reply) => reply.statusCode < 400 }, { http2: true })
  let closed
  app.get('/', ok).get('/slow', (_request, reply) => {
    closed = once(reply.raw, 'close')
  })
  const client = connect(await listen(app))
  const stream = client.request({ ':path': '/slow' })
  await waitFor('the handler', () => Boolean(closed))
  stream.close()
  await closed
  const [headers] = await once(client.request({ ':path': '/' }), 'response')
  client.destroy()
  t.equal(headers[':status'], 429)
})
