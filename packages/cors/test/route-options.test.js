import fastifyCors from '@fastify/cors'
import pairCors from '@pair/cors'
import { captureLogs, createApp } from '@pair/test-support'
import t from 'tap'
import { APP, OTHER, outcome, preflight, put, serve } from './support.js'

const ok = async () => 'ok'
const own = (cors) => ({ config: { cors } })

async function awaited(t, options = { allowedOrigins: APP }) {
  const app = createApp(t)
  await app.register(pairCors, options)
  return app
}

t.test("a route's options are merged over the scope's, for its preflights too", async (t) => {
  const app = await awaited(t, { allowedOrigins: APP, credentials: true, exposedHeaders: 'X-Scope' })
  app.put('/x', own({ origin: [OTHER], methods: 'put', allowedHeaders: ['X-Key'], maxAge: 5 }), ok).get('/x', ok)
  for (const { headers } of [await put(app, '/x', OTHER), await preflight(app, '/x', OTHER)]) {
    t.strictSame(Object.fromEntries(Object.entries(headers).filter(([name]) => name.startsWith('access-control'))), {
      'access-control-allow-origin': OTHER,
      'access-control-allow-credentials': 'true',
      'access-control-allow-methods': 'PUT',
      'access-control-allow-headers': 'X-Key',
      'access-control-expose-headers': 'X-Scope',
      'access-control-max-age': '5',
    })
  }
  t.strictSame(outcome(await preflight(app, '/x', APP)), [204, undefined])
  const forGet = { 'access-control-request-method': 'GET' }
  t.strictSame(outcome(await preflight(app, '/x', APP, forGet)), [204, APP], 'the same path with another method')
  t.strictSame(outcome(await preflight(app, '/x', OTHER, forGet)), [204, undefined])
})

t.test('each form of origin allows what it does in @fastify/cors', async (t) => {
  const forms = [
    '*',
    true,
    false,
    OTHER,
    /other\.example\.org$/,
    [APP, [/other/]],
    [APP, '*'],
    [],
    (origin, callback) => callback(null, origin === OTHER),
    async (origin) => (origin === APP ? [APP] : false),
    (_origin, callback) => callback(new Error('no')),
  ]
  for (const origin of forms) {
    const theirs = createApp(t)
    await theirs.register(fastifyCors)
    const ours = await awaited(t)
    const [expected, actual] = await Promise.all(
      [theirs, ours].map(async (app) => {
        app.put('/x', own({ origin }), ok)
        return [outcome(await put(app, '/x', APP)), outcome(await put(app, '/x', OTHER))]
      }),
    )
    t.strictSame(actual, expected, String(origin))
  }
})

t.test("a route's origins are read like the scope's, and no pattern or function lets null in", async (t) => {
  const app = await awaited(t)
  app.put('/typed', own({ origin: ['HTTPS://Other.example.org/', 'https://*.example.com'] }), ok)
  app.put('/pattern', own({ origin: /.*/ }), ok).put('/function', own({ origin: async () => true }), ok)
  for (const origin of [APP, OTHER]) t.strictSame(outcome(await put(app, '/typed', origin)), [200, origin])
  for (const url of ['/pattern', '/function']) t.strictSame(outcome(await put(app, url, 'null')), [200, undefined])
})

t.test('a preflight takes the policy of the route that it asks for, not of the one that it reaches', async (t) => {
  for (const authFirst of [false, true]) {
    const app = createApp(t)
    if (authFirst) app.addHook('onRequest', async (_request, reply) => reply.code(401).send())
    await app.register(pairCors, { allowedOrigins: APP })
    app
      .all('/*', own({ origin: '*' }), ok)
      .put('/closed', ok)
      .put('/off', own({ origin: false }), ok)
    app.put('/by-host', { ...own({ origin: [OTHER] }), constraints: { host: 'b.test' } }, ok).put('/by-host', ok)
    const allowed = async (url, headers) => outcome(await preflight(app, url, OTHER, headers))[1]
    t.strictSame([await allowed('/open'), await allowed('/closed'), await allowed('/off')], ['*', undefined, undefined])
    t.strictSame([await allowed('/by-host', { host: 'b.test' }), await allowed('/by-host')], [OTHER, undefined])
  }
})

t.test('the options about preflights', async (t) => {
  const app = await awaited(t)
  app.put('/old', own({ optionsSuccessStatus: 200, cacheControl: 60 }), ok)
  app.all('/continue', own({ preflightContinue: true }), ok).all('/strict', own({ strictPreflight: true }), ok)
  const old = await preflight(app, '/old')
  t.strictSame([...outcome(old), old.headers['cache-control']], [200, APP, 'max-age=60'])
  t.equal((await put(app, '/old')).headers['cache-control'], undefined)
  const continued = await preflight(app, '/continue')
  t.strictSame([...outcome(continued), continued.body], [200, APP, 'ok'])
  t.equal((await app.inject({ method: 'OPTIONS', url: '/strict' })).statusCode, 400)
  t.equal((await preflight(app, '/strict')).statusCode, 204)
})

t.test('the merged policy passes the same checks at boot', async (t) => {
  const cases = [
    [{ origin: true }, 'origin must be a list of origins when credentials is on; got true'],
    [{ origin: [APP, [true]] }, 'origin must be a list of origins when credentials is on'],
    [{ origin: '*' }, 'origin must be a list of origins when credentials is on'],
    [{ methods: '*' }, 'methods must be a list of names, since browsers ignore'],
    [{ origin: 'example.com' }, 'origin has "example.com", which can never match'],
    [{ cacheControl: 'a\r\nb: c' }, 'cacheControl must be'],
    [{ allowedOrigins: APP }, 'unknown option "allowedOrigins"'],
    [{ hook: 'preHandler' }, 'unknown option "hook"'],
  ]
  for (const [cors, problem] of cases) {
    const app = await awaited(t, { allowedOrigins: APP, credentials: true })
    const expected = { code: /^PAIR_ERR_\w+_OPTION$/, message: `config.cors of PUT /x: ${problem}` }
    await t.rejects(app.put('/x', own(cors), ok).ready(), expected)
  }
  const wildcard = await awaited(t, {})
  await t.rejects(wildcard.put('/x', own({ credentials: true }), ok).ready(), /when credentials is on/)

  const app = await awaited(t, { allowedOrigins: APP, credentials: true })
  const { headers } = await put(app.put('/x', own({ origin: true, credentials: false }), ok), '/x', OTHER)
  t.strictSame(
    [headers['access-control-allow-origin'], headers['access-control-allow-credentials']],
    [OTHER, undefined],
  )
})

t.test('a route that was added before the plugin loaded is checked on its first request', async (t) => {
  const { logger, warnings } = captureLogs()
  const app = serve(t, { allowedOrigins: APP, credentials: true }, { logger })
  app.put('/own', own({ origin: [OTHER] }), ok).put('/bad', own({ origin: true }), ok)
  for (const _ of [1, 2]) t.strictSame(outcome(await put(app, '/own', OTHER)), [200, OTHER])
  t.match([warnings().length, ...warnings()], [1, /PUT \/own was added before the plugin loaded/])
  t.strictSame(outcome(await put(app, '/bad', OTHER)), [500, undefined])
})

t.test("such a route runs no write that only the scope's preflight let in", async (t) => {
  const from = (origin, site = 'cross-site') => ({
    headers: { origin, 'sec-fetch-mode': 'cors', 'sec-fetch-site': site },
  })
  for (const cors of [false, { origin: false }, { origin: [APP] }, { origin: APP }, { origin: async () => false }]) {
    let runs = 0
    const app = serve(t).put('/own', own(cors), async () => ++runs)
    t.strictSame(outcome(await preflight(app, '/own', OTHER)), [204, '*'])
    t.match((await put(app, '/own', OTHER, from(OTHER))).json(), { code: 'PAIR_ERR_MISSING_PLUGIN', message: /await/ })
    t.equal(runs, 0)
    t.equal((await put(app, '/own', OTHER, from(OTHER, 'same-origin'))).statusCode, 200)
  }
  const early = serve(t).put('/own', own({ origin: [APP] }), ok)
  t.strictSame(outcome(await put(early, '/own', APP, from(APP))), [200, APP])
  const seen = (await awaited(t)).put('/own', own(false), ok)
  t.equal((await put(seen, '/own', OTHER, from(OTHER))).statusCode, 200, 'any other route is left to the browser')
})

t.test("the options of a sibling scope's @fastify/cors are left to it", async (t) => {
  const app = createApp(t)
  for (const [prefix, plugin, options] of [
    ['/ours', pairCors, {}],
    ['/theirs', fastifyCors, own({ origin: true, credentials: true })],
  ]) {
    async function addRoutes(scope) {
      await scope.register(plugin)
      scope.put('/x', options, ok)
    }
    app.register(addRoutes, { prefix })
  }
  t.strictSame(outcome(await put(app, '/theirs/x')), [200, APP])
})
