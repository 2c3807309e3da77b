import fastifyCors from '@fastify/cors'
import pairRequest from '@pair/request'
import { createApp, listen } from '@pair/test-support'
import pairThrottle from '@pair/throttle'
import t from 'tap'
import { admitted, fakeClock, headersOf, limited, ok, serve, statuses } from './support.js'

t.test('headers and the refusal', async (t) => {
  const clock = fakeClock(t)
  const app = serve(t, { maxAttempts: 2, decaySeconds: 10, standardHeaders: true })
  const resetAt = clock.now / 1000 + 10
  t.hasStrict((await app.inject('/')).headers, {
    'x-ratelimit-limit': '2',
    'x-ratelimit-remaining': '1',
    'x-ratelimit-reset': String(resetAt),
    'ratelimit-policy': '"default";q=2;w=10',
    ratelimit: '"default";r=1;t=10',
  })
  clock.now += 3500
  await app.inject('/')
  const refusal = await app.inject('/')
  t.strictSame([refusal.statusCode, ...headersOf(refusal, 'retry-after', 'x-ratelimit-remaining')], [429, '7', '0'])
  t.strictSame(refusal.json(), { code: 'TOO_MANY_REQUESTS', error: 'Too many requests', retryAfter: 7, resetAt })
  t.notOk((await serve(t).inject('/')).headers.ratelimit)
})

t.test('the window slides, and a refusal uses no quota', async (t) => {
  const clock = fakeClock(t)
  const app = serve(t, { maxAttempts: 10, decaySeconds: 2 })
  t.equal(await admitted(app, 1), 1)
  clock.now += 1950
  t.equal(await admitted(app, 20), 9)
  clock.now += 100
  t.equal(await admitted(app, 20), 1, 'a fixed window would admit 10')
  clock.now += 1900
  t.equal(await admitted(app, 20), 9)
})

t.test('a clock that is set back blocks nobody for longer', async (t) => {
  const clock = fakeClock(t)
  const app = serve(t, { maxAttempts: 1, decaySeconds: 10 })
  await app.inject('/')
  clock.jump = -3_600_000
  t.equal((await app.inject('/')).headers['retry-after'], '10')
  clock.now += 10_000
  t.equal(await admitted(app, 2), 1)
})

t.test('a clock that is set forward frees nobody', async (t) => {
  const clock = fakeClock(t)
  const app = serve(t, { maxAttempts: 1, decaySeconds: 10 })
  await app.inject('/')
  clock.jump = 3_600_000
  t.strictSame(headersOf(await app.inject('/'), 'retry-after', 'x-ratelimit-reset'), ['10', '1800003610'])
})

t.test('a preflight is counted if it reaches a handler, and free if CORS answers it', async (t) => {
  const headers = { origin: 'https://a.test', 'access-control-request-method': 'GET' }
  for (const payload of [{ guess: 1 }, undefined]) {
    for (const hook of ['onRequest', 'preHandler']) {
      const app = serve(t, { maxAttempts: 5, hook }).all('/any', ok).all('/strict', limited(2), ok)
      t.equal(await admitted(app, 20, { method: 'OPTIONS', url: '/strict', headers, payload }), 2)
      t.equal(await admitted(app, 20, { method: 'OPTIONS', url: '/any', headers, payload }), 3)
    }
  }
  const withCors = serve(t, { maxAttempts: 1 }).register(fastifyCors).all('/any', ok)
  t.strictSame(await statuses(withCors, 3, { method: 'OPTIONS', url: '/any', headers }), [204, 204, 204])
  t.strictSame(await statuses(withCors, 2), [200, 429])
})

t.test('a handler that writes to reply.raw passes the headers on with reply.getHeaders()', async (t) => {
  const app = serve(t, { maxAttempts: 5 })
  app.get('/events', (_request, reply) => void reply.hijack().raw.writeHead(200, reply.getHeaders()).end())
  t.equal((await fetch(`${await listen(app)}/events`)).headers.get('x-ratelimit-remaining'), '4')
})

t.test('a refusal obeys formatError', async (t) => {
  const formatError = ({ statusCode, extra }) => ({ status: statusCode, wait: extra.retryAfter })
  const app = serve(t, { maxAttempts: 1, decaySeconds: 600 }).register(pairRequest, { formatError })
  fakeClock(t)
  await app.inject('/')
  const refusal = await app.inject('/')
  t.strictSame([refusal.json(), refusal.headers['retry-after']], [{ status: 429, wait: 600 }, '600'])
})

t.test('it covers its whole scope', async (t) => {
  const app = createApp(t).get('/early', ok).register(pairThrottle, { maxAttempts: 4 }).get('/unawaited', ok)
  app.addHook('onRequest', async (request, reply) => (request.url === '/closed' ? reply.code(401).send() : undefined))
  const preflight = {
    method: 'OPTIONS',
    url: '/early',
    headers: { origin: 'https://a.test', 'access-control-request-method': 'GET' },
  }
  const requests = [
    preflight,
    '/early',
    { method: 'HEAD', url: '/unawaited' },
    '/unknown',
    '/closed',
    '/unawaited',
    preflight,
  ]
  t.strictSame(await statuses(app, 7, (index) => requests[index]), [404, 200, 200, 404, 401, 429, 404])
})

t.test('a refused request never reaches the handler or the error handler', async (t) => {
  const app = serve(t, { maxAttempts: 1 })
  let runs = 0
  app.setErrorHandler((_error, _request, reply) => reply.code(500).send())
  app.addHook('onSend', () => new Promise((resolve) => setTimeout(resolve, 5)))
  app.get('/count', async () => String(++runs))
  t.strictSame([await statuses(app, 2, '/count'), runs], [[200, 429], 1])
})

t.test('keys', async (t) => {
  const from = (remoteAddress, headers) => ({ url: '/', remoteAddress, headers })
  const one = (options) => serve(t, { maxAttempts: 1, ...options })
  const sequence = (app, requests) => statuses(app, requests.length, (index) => requests[index])

  const addresses = [
    '1.1.1.1',
    '::ffff:1.1.1.1',
    '1.1.1.2',
    '2001:db8:0:100::1',
    '2001:db8:0:1ff:9::2',
    '2001:db8:0:200::1',
  ]
  t.strictSame(
    await sequence(
      one(),
      addresses.map((address) => from(address)),
    ),
    [200, 429, 200, 200, 429, 200],
    'IPv6 by /56',
  )

  const unverified = (index) => ({
    url: `/?sid=${index}`,
    headers: { authorization: `Bearer ${index}`, 'x-forwarded-for': `6.6.6.${index}` },
  })
  t.equal(await admitted(one(), 3, unverified), 1, 'never what a client claims')

  const withUsers = one().register(pairRequest, { user: ({ headers }) => headers.user && { id: headers.user } })
  const users = [
    from('1.1.1.1', { user: 'a' }),
    from('2.2.2.2', { user: 'a' }),
    from('1.1.1.1', { user: 'b' }),
    from('1.1.1.1'),
  ]
  t.strictSame(await sequence(withUsers, users), [200, 429, 200, 200], 'the verified user')

  const custom = one({ key: async ({ headers }) => headers.tenant, skip: ({ headers }) => headers.tenant === 'vip' })
  const tenants = ['a', 'a', 'vip', 'vip', 'b'.repeat(500), 'b'.repeat(501)].map((tenant) =>
    from('1.1.1.1', { tenant }),
  )
  t.strictSame(
    await sequence(custom, [...tenants, from('1.1.1.1'), from('2.2.2.2')]),
    [200, 429, 200, 200, 200, 200, 200, 200],
  )
})

t.test('behind a proxy', async (t) => {
  const trustedProxies = '127.0.0.1'
  const via = (legacy, forwarded) => ({
    url: '/',
    headers: { 'x-forwarded-for': legacy, ...(forwarded && { forwarded }) },
  })
  const proxied = (options) => serve(t, { maxAttempts: 1, trustedProxies, ...options })
  const forging = (index) => via('203.0.113.9', `for=6.6.6.${index}`)

  t.equal(await admitted(proxied(), 2, (index) => via(`203.0.113.9:500${index}`)), 1, 'two ports are one client')
  t.equal(await admitted(proxied(), 2, (index) => via(`203.0.113.${index}`)), 2)
  t.equal(await admitted(proxied(), 5, forging), 1, 'rotating a forged Forwarded does not pay')
  t.equal(await admitted(proxied({ forwardedHeader: 'x-forwarded-for' }), 5, forging), 1)
  const fromRequestPlugin = serve(t, { maxAttempts: 1 }).register(pairRequest, { trustedProxies })
  t.equal(
    await admitted(fromRequestPlugin, 2, (index) => via(`203.0.113.${index}`)),
    2,
    "@pair/request's proxies apply",
  )
})
