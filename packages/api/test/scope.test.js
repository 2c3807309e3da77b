import { createHmac } from 'node:crypto'
import formbody from '@fastify/formbody'
import pairApi from '@pair/api'
import pairRequest, { ApiError } from '@pair/request'
import { captureLogs, createApp, testBesideNeighbours } from '@pair/test-support'
import pairWhatsApp from '@pair/whatsapp'
import { signedRequest, textPayload } from '@pair/whatsapp/testing'
import t from 'tap'
import { authenticate, bearer, ok, routes, serve, statuses } from './support.js'

const JSON_TYPE = { 'content-type': 'application/json' }
const post = (url, payload, headers = JSON_TYPE) => ({ method: 'POST', url, payload, headers })

t.test('every error is in the envelope', async (t) => {
  const { logger, lines } = captureLogs()
  const body = {
    type: 'object',
    required: ['name'],
    properties: { name: { type: 'string' }, tags: { type: 'array', items: { type: 'integer' } } },
  }
  const app = createApp(t, { logger })
    .register(formbody)
    .setErrorHandler((_error, _request, reply) => reply.code(418).send())
  app.register(pairApi, {
    prefix: '/api',
    routes(api) {
      api.post('/typed', { schema: { body }, bodyLimit: 100 }, ok)
      api.get('/broken', async () => Promise.reject(new Error('password is hunter2')))
      api.get('/gone', async () => Promise.reject(Object.assign(new Error('It was removed'), { statusCode: 410 })))
      api.get('/odd', async () => Promise.reject('text'))
    },
  })
  const cases = [
    ['/api/no/such?x=1', 404, { code: 'NOT_FOUND', action: 'no/such' }],
    ['/api', 404, { code: 'NOT_FOUND', action: '' }],
    [post('/api/none', 'a', { 'content-type': 'text/plain' }), 404, { code: 'NOT_FOUND' }],
    [post('/api/typed', '{}'), 400, { code: 'INVALID_FIELDS', errors: { name: 'The field name is required' } }],
    [
      post('/api/typed', '{"name":"a","tags":["x"]}'),
      400,
      { errors: { 'tags.0': 'The field tags.0 must be integer' } },
    ],
    [post('/api/typed', '{"name":'), 400, { code: 'BAD_REQUEST', detail: 'The body is not valid JSON' }],
    [post('/api/typed', `"${'x'.repeat(100)}"`), 413, { code: 'PAYLOAD_TOO_LARGE' }],
    [
      post('/api/typed', 'name=a', { 'content-type': 'application/x-www-form-urlencoded' }),
      415,
      { code: 'UNSUPPORTED_MEDIA_TYPE', expected: 'application/json' },
    ],
    [post('/api/typed', '{}', { 'content-type': 'not a type' }), 415, { code: 'UNSUPPORTED_MEDIA_TYPE' }],
    [post('/api/typed', '{}', {}), 415, { code: 'UNSUPPORTED_MEDIA_TYPE' }],
    ['/api/gone', 410, { code: 'GONE', error: 'It was removed' }],
    ['/api/broken', 500, { code: 'INTERNAL_SERVER_ERROR', error: 'Internal server error' }],
    ['/api/odd', 500, { code: 'INTERNAL_SERVER_ERROR' }],
  ]
  for (const [request, status, envelope] of cases) {
    const response = await app.inject(request)
    t.hasStrict([response.statusCode, response.json()], [status, envelope], JSON.stringify(request).slice(0, 90))
  }
  t.ok(
    lines.some(({ level, err }) => level === 50 && err.message === 'password is hunter2'),
    'the cause is logged',
  )
})

t.test("the host's paths stay the host's, and two scopes share nothing", async (t) => {
  const app = serve(t, { prefix: '/v1', throttle: { maxAttempts: 1 } })
    .register(pairApi, { prefix: '/v2', routes })
    .post('/host', ok)
  t.strictSame(
    await statuses(app, ['/v1/health', '/v1/health', '/v2/health', post('/host', '{')]),
    [200, 429, 200, 400],
  )
  t.match((await app.inject('/v1x')).json(), { message: 'Route GET:/v1x not found' })
})

t.test('request.pair has the raw body and an empty one, with or without the plugin on the host', async (t) => {
  const echo = (api) => api.all('/echo', async ({ pair }) => [pair.rawBody(), pair.json(), pair.getUser()])
  const user = { id: 'host' }
  for (const [app, expected] of [
    [serve(t, { routes: echo }), null],
    [serve(t, { routes: echo }).register(pairRequest, { user: () => user }), user],
    [
      createApp(t)
        .register(pairRequest, { user: () => user, rawBody: true, lenientJson: true })
        .register(pairApi, { prefix: '/api', routes: echo }),
      user,
    ],
  ]) {
    t.strictSame((await app.inject(post('/api/echo', ' '))).json(), [' ', null, expected])
    t.equal((await app.inject(post('/api/echo', '{"a":'))).statusCode, 400)
    t.strictSame((await app.inject({ ...post('/api/echo', '[ 1 ]'), method: 'GET' })).json(), ['[ 1 ]', [1], expected])
  }
})

t.test('middleware runs in order, and a reply or an error ends the chain', async (t) => {
  const steps = []
  const app = serve(t, {
    authenticate,
    middleware: [
      (request, reply) =>
        reply.header('x-first', steps.push(`first ${request.pair.requireAuth().id} ${request.body.do}`)),
      async ({ body }, reply) => {
        if (body.do === 'send') reply.code(402).send({ paid: false })
        if (body.do === 'return') return reply.code(402).send({ paid: false })
        if (body.do === 'error') return new ApiError('FORBIDDEN')
        if (body.do === 'throw') throw new ApiError('FORBIDDEN')
      },
      () => void steps.push('last'),
    ],
    routes: (api) => api.post('/x', async () => steps.push('handler')),
  })
  app.addHook('onSend', () => new Promise((resolve) => setTimeout(resolve, 5)))
  for (const [action, status, rest] of [
    ['go', 200, ['last', 'handler']],
    ['send', 402, []],
    ['return', 402, []],
    ['throw', 403, []],
    ['error', 403, []],
  ]) {
    const response = await app.inject({ ...bearer('good', '/api/x'), method: 'POST', payload: { do: action } })
    t.strictSame([response.statusCode, steps.splice(0)], [status, [`first good ${action}`, ...rest]])
  }
})

t.test('routes can be limited and idempotent', async (t) => {
  let runs = 0
  const config = { idempotent: true, throttle: { maxAttempts: 2, decaySeconds: 60 } }
  const app = serve(t, {
    authenticate,
    throttle: false,
    routes: (api) => api.post('/pay', { config }, async () => ++runs),
  })
  const pay = { method: 'POST', url: '/api/pay', headers: { authorization: 'Bearer good', 'idempotency-key': 'k' } }
  t.strictSame([await statuses(app, [pay, pay, pay]), runs], [[200, 200, 429], 1])
  t.notOk((await app.inject('/api/none')).headers['x-ratelimit-limit'])
})

t.test("CORS is off unless given, and then knows Pair's headers", async (t) => {
  const preflight = {
    method: 'OPTIONS',
    url: '/api/me',
    headers: { origin: 'https://a.test', 'access-control-request-method': 'GET' },
  }
  t.notOk((await serve(t).inject(preflight)).headers['access-control-allow-origin'])
  t.match(await serve(t, { authenticate, cors: { allowedOrigins: ['https://a.test'] } }).inject(preflight), {
    statusCode: 204,
    headers: {
      'access-control-allow-origin': 'https://a.test',
      'access-control-allow-headers':
        /Authorization.*Idempotency-Key, X-Idempotency-Key, X-Pair-Replay, X-Pair-Session/,
      'access-control-expose-headers': /X-RateLimit-Remaining.*Retry-After/,
    },
  })
})

t.test('a function adds to the default CORS headers', async (t) => {
  const app = serve(t, { cors: { allowedHeaders: (defaults) => [...defaults, 'X-API-Key'] } })
  const headers = { origin: 'https://a.test', 'access-control-request-method': 'GET' }
  t.equal(
    (await app.inject({ method: 'OPTIONS', url: '/api/me', headers })).headers['access-control-allow-headers'],
    'Content-Type, Authorization, X-Requested-With, Idempotency-Key, X-Idempotency-Key, X-Pair-Replay, X-Pair-Session, If-Match, X-API-Key',
  )
})

t.test('secrets in the environment switch no webhook on, and one without a handler stops the boot', async (t) => {
  const env = { WHATSAPP_CLOUD_WEBHOOK_VERIFY_TOKEN: 'token', WHATSAPP_CLOUD_APP_SECRET: 'secret' }
  const delivery = signedRequest(textPayload({ from: '+12025550142', text: 'Hello' }), { appSecret: 'secret' })
  t.strictSame(await statuses(serve(t, { env }), [delivery]), [404])
  for (const whatsapp of [true, {}]) await t.rejects(serve(t, { env, whatsapp }).ready(), { message: /onEvent/ })

  const events = []
  const beside = serve(t, { env }).register(pairWhatsApp, {
    env,
    onEvent: ({ message }) => events.push(message.text.body),
  })
  t.strictSame([await statuses(beside, [delivery]), events], [[200], ['Hello']])
})

t.test('the webhook is outside authentication, throttle and middleware', async (t) => {
  const env = { WHATSAPP_CLOUD_WEBHOOK_VERIFY_TOKEN: 'TOKEN', WHATSAPP_CLOUD_APP_SECRET: 'secret' }
  const handshake = '/api/whatsappWebhook?hub.mode=subscribe&hub.verify_token=TOKEN&hub.challenge=42'
  const signed = post('/api/whatsappWebhook', '{ }', {
    ...JSON_TYPE,
    'x-hub-signature-256': `sha256=${createHmac('sha256', 'secret').update('{ }').digest('hex')}`,
  })
  const { logger, lines } = captureLogs()
  const app = serve(
    t,
    {
      env,
      whatsapp: { onEvent() {} },
      authenticate,
      throttle: { maxAttempts: 1 },
      middleware: [() => JSON.parse('{')],
    },
    { logger },
  )
  t.strictSame(
    await statuses(app, [handshake, signed, signed, post('/api/whatsappWebhook', '{}')]),
    [200, 200, 200, 403],
  )

  await statuses(app, ['/api/me?sid=TOKEN', '/api/unknown?sid=TOKEN'])
  t.notMatch(JSON.stringify(lines), 'TOKEN', 'no secret is logged')
  t.strictSame(await statuses(serve(t, { env, whatsapp: false }), [handshake]), [404])
  await t.rejects(
    serve(t, { env: { WHATSAPP_CLOUD_APP_SECRET: 'secret' }, whatsapp: { onEvent() {} } }).ready(),
    /WHATSAPP_CLOUD_WEBHOOK_VERIFY_TOKEN/,
  )
})

t.test('a bad setting stops the boot, and is named', async (t) => {
  const cases = [
    [{ prefix: undefined }, /prefix is required/],
    [{ auth: () => {} }, /unknown option "auth"/],
    [{ middleware: [(_request, _reply, _next) => {}] }, /middleware must be a list of \(request, reply\) functions/],
    [{ cors: 'https://a.test' }, /cors must be/],
    [{ failedAuth: { max: 1 } }, /failedAuth: unknown option "max"/],
    [{ env: { PAIR_API_RATE_LIMIT_MAX_ATTEMPTS: 'lots' } }, /PAIR_API_RATE_LIMIT_MAX_ATTEMPTS must be/],
  ]
  for (const [options, message] of cases)
    await t.rejects(serve(t, options).ready(), { name: 'TypeError', code: /^PAIR_ERR_\w+_OPTION$/, message })
})

t.test('beside other plugins', (t) =>
  testBesideNeighbours(t, {
    register: (app) =>
      app.register(pairApi, {
        prefix: '/api',
        authenticate,
        cors: true,
        routes: (api) => api.post('/echo', async ({ pair }) => pair.rawBody()),
      }),
    async check(t, app) {
      const request = post('/api/echo', '{"a": 1}')
      t.equal((await app.inject(request)).json().code, 'UNAUTHORIZED')
      t.equal(
        (await app.inject({ ...request, headers: { ...JSON_TYPE, authorization: 'Bearer good' } })).body,
        '{"a": 1}',
      )
    },
  }),
)
