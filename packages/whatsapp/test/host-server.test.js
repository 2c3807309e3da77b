import { createRequire } from 'node:module'
import { setTimeout as sleep } from 'node:timers/promises'
import compress from '@fastify/compress'
import multipart from '@fastify/multipart'
import swagger from '@fastify/swagger'
import { setErrorFormatter } from '@pair/core/errors'
import pairRequest from '@pair/request'
import { captureLogs, createApp, listen, testBesideNeighbours } from '@pair/test-support'
import pairWhatsApp from '@pair/whatsapp'
import { handshakeRequest } from '@pair/whatsapp/testing'
import rawBody from 'fastify-raw-body'
import t from 'tap'
import { delivery, fixture, outcome, PATH, SECRETS } from './support/webhook.js'

const BODY = fixture('text-emoji.json')
const HANDSHAKE = handshakeRequest({ verifyToken: SECRETS.verifyToken, challenge: '007' })
const register = (app, options) => app.register(pairWhatsApp, { ...SECRETS, onEvent() {}, ...options })

async function check(t, app) {
  const forged = await app.inject(delivery(BODY, { secret: 'another' }))
  t.strictSame(
    [(await app.inject(HANDSHAKE)).body, (await app.inject(delivery(BODY))).json(), outcome(forged)],
    ['007', { received: true, events: 1 }, [403, 'FORBIDDEN']],
  )
}

t.test('beside well-known plugins', (t) => testBesideNeighbours(t, { register, check }))

const pause = () => sleep(1)
const HOSTS = {
  'its own JSON parser': (app) => app.addContentTypeParser('application/json', async () => ({ parsed: 'by the host' })),
  'its own error handler': (app) => app.setErrorHandler((_error, _request, reply) => reply.code(500).send('oops')),
  'a validator for another kind of schema': (app) => {
    app.setValidatorCompiler(() => t.fail('compiled')).setSerializerCompiler(() => t.fail('compiled'))
  },
  'slow hooks': (app) => {
    for (const name of ['onRequest', 'preParsing', 'preHandler', 'onSend']) app.addHook(name, pause)
  },
  'fastify-raw-body with buffers': (app) => app.register(rawBody, { encoding: false, runFirst: true }),
  'forced decompression': (app) => app.register(compress, { forceRequestEncoding: 'gzip' }),
  'multipart fields in the body': (app) => app.register(multipart, { attachFieldsToBody: true }),
  '@pair/request': (app) => app.register(pairRequest, { rawBody: true, lenientJson: true, env: {} }),
}

for (const [name, setUp] of Object.entries(HOSTS)) {
  t.test(`in a host with ${name}`, async (t) => {
    for (const steps of [
      [setUp, register],
      [register, setUp],
    ]) {
      const app = createApp(t, { routerOptions: { querystringParser: () => ({ hub: {} }) } })
      for (const step of steps) await step(app)
      const origin = await listen(app)
      await check(t, app)
      t.equal((await fetch(origin + PATH, delivery(BODY + ' '.repeat(2_000_000)))).status, 200)
      t.equal((await fetch(origin + PATH, { method: 'POST', body: new FormData() })).status, 403)
      t.equal((await fetch(origin + PATH, { method: 'PUT', body: 'x' })).status, 405)
      t.strictSame(outcome(await app.inject(delivery('{'))), [400, 'BAD_REQUEST'])
      t.strictSame(outcome(await app.inject(delivery(' '.repeat(5_000_000)))), [413, 'PAYLOAD_TOO_LARGE'])
    }
  })
}

t.test("the host's routes keep their parsers, error handler and 404", async (t) => {
  const app = createApp(t)
  app.setErrorHandler((_error, _request, reply) => reply.code(418).send("host's"))
  await register(app, { prefix: '/meta' })
  app.post('/echo', async ({ body }) => body)
  t.strictSame((await app.inject({ method: 'POST', url: '/echo', body: { a: 1 } })).json(), { a: 1 })
  t.hasStrict(await app.inject(delivery('{', { url: '/echo' })), { statusCode: 418, body: "host's" })
  t.hasStrict((await app.inject('/meta/other')).json(), { statusCode: 404, error: 'Not Found' })
})

t.test(
  "a host's hooks see the route's config and the parsed body, and cannot stand in for the signature",
  async (t) => {
    const app = createApp(t)
    const seen = []
    await app.register(pairRequest, { rawBody: true, env: {} })
    app.addHook('preHandler', async (request) => {
      seen.push([request.routeOptions.config, request.body])
      request.body = {}
    })
    await register(app, { routeConfig: { public: true }, onEvent: (_event, { pair }) => seen.push(pair.rawBody()) })
    await app.inject(delivery(BODY))
    t.strictSame(seen, [[{ throttle: false, public: true, url: PATH, method: 'POST' }, JSON.parse(BODY)], BODY])
    t.strictSame(outcome(await app.inject({ method: 'POST', url: PATH })), [403, 'FORBIDDEN'])
  },
)

t.test("the routes follow Fastify's prefix, and show up in @fastify/swagger", async (t) => {
  const app = createApp(t)
  await app.register(swagger, { openapi: { openapi: '3.1.0' } })
  app.register(async (scope) => register(scope, { prefix: '/meta', path: '/hook' }), { prefix: '/v1' })
  t.equal((await app.inject(delivery(BODY, { url: '/v1/meta/hook' }))).statusCode, 200)
  const { paths } = app.swagger()
  t.strictSame(Object.keys(paths), ['/v1/meta/hook'])
  const { get, post, ...others } = paths['/v1/meta/hook']
  t.strictSame(others, {})
  t.strictSame(
    [...get.parameters, ...post.parameters].map(({ name }) => name),
    ['hub.mode', 'hub.verify_token', 'hub.challenge', 'x-hub-signature-256'],
  )
  t.ok(post.requestBody && post.responses[409])
})

t.test("the verify token never reaches the log, and an enclosing scope's serializers stay", async (t) => {
  const logSerializers = { req: ({ url }) => ({ url, own: true }), res: () => 'own' }
  for (const [scopeOptions, options] of [
    [{}, {}],
    [{ logSerializers }, {}],
    [{}, { logSerializers }],
  ]) {
    const { logger, lines } = captureLogs()
    const app = createApp(t, { logger })
    app.register(async (scope) => register(scope, options), scopeOptions)
    for (const method of ['GET', 'HEAD', 'POST', 'PUT']) await app.inject({ ...HANDSHAKE, method })
    t.notMatch(JSON.stringify(lines), SECRETS.verifyToken)
    t.match(lines[0].req.url, 'hub.verify_token=[redacted]')
    const custom = 'logSerializers' in { ...scopeOptions, ...options }
    t.strictSame([lines[0].req.own === true, lines[1].res === 'own'], [custom, custom])
  }
})

t.test("Fastify's logLevel applies to the routes", async (t) => {
  const { logger, lines } = captureLogs()
  const app = createApp(t, { logger })
  await register(app, { logLevel: 'warn' })
  await check(t, app)
  t.strictSame(lines, [])
})

t.test('it can be required', async (t) => {
  const app = createApp(t)
  await app.register(createRequire(import.meta.url)('@pair/whatsapp'), { ...SECRETS, onEvent() {} })
  t.ok(app.hasPlugin('@pair/whatsapp'))
  await check(t, app)
})

t.test("every refusal has the scope's error format", async (t) => {
  const app = createApp(t)
  setErrorFormatter(app, (error) => ({ problem: error.code }))
  await register(app, { onEvent: () => Promise.reject(new Error('planned')) })
  const refusals = [
    [403, 'FORBIDDEN', { ...HANDSHAKE, url: PATH }],
    [403, 'FORBIDDEN', delivery(BODY, { secret: 'another' })],
    [400, 'BAD_REQUEST', delivery('{')],
    [405, 'METHOD_NOT_ALLOWED', { method: 'PUT', url: PATH }],
    [413, 'PAYLOAD_TOO_LARGE', delivery(' '.repeat(5_000_000))],
    [500, 'INTERNAL_SERVER_ERROR', delivery(BODY)],
  ]
  for (const [status, problem, request] of refusals) {
    const response = await app.inject(request)
    t.strictSame([response.statusCode, response.json()], [status, { problem }])
  }
})
