import fastifyCors from '@fastify/cors'
import rateLimit from '@fastify/rate-limit'
import pairCors from '@pair/cors'
import { createApp, testBesideNeighbours } from '@pair/test-support'
import Fastify from 'fastify'
import t from 'tap'
import { APP, OTHER, outcome, preflight, put, serve } from './support.js'

const listed = { allowedOrigins: [APP] }
const ok = async () => 'ok'

t.test("the host's hook is added first", async (t) => {
  const hooks = {
    sends: async (_request, reply) => reply.code(401).header('www-authenticate', 'Basic').send({ no: true }),
    throws: async () => Promise.reject(Object.assign(new Error('no'), { statusCode: 401 })),
  }
  for (const [name, hook] of Object.entries(hooks)) {
    for (const allowedOrigins of [APP, async () => true]) {
      const app = createApp(t).addHook('onRequest', hook).register(pairCors, { allowedOrigins }).put('/x', ok)
      const answer = await preflight(app, '/x')
      t.strictSame(
        [...outcome(answer), answer.body, answer.headers['www-authenticate']],
        [204, APP, '', undefined],
        name,
      )
      t.strictSame(outcome(await put(app, '/x')), [401, APP], name)
    }
  }
})

t.test('413, 429 and 500 have the headers', async (t) => {
  const app = createApp(t, { bodyLimit: 10 })
  await app.register(rateLimit, { max: 2, global: false })
  app.addHook('onRequest', app.rateLimit()).register(pairCors, listed)
  app.put('/x', async () => JSON.parse('{'))
  t.strictSame(outcome(await put(app, '/x', APP, { payload: { too: 'long for it' } })), [413, APP])
  t.strictSame(outcome(await put(app, '/x')), [500, APP])
  t.strictSame(outcome(await put(app, '/x')), [429, APP])
  t.strictSame(outcome(await preflight(app, '/x')), [204, APP])
})

t.test('beside a catch-all route', async (t) => {
  for (const app of [serve(t, listed).all('/*', ok), createApp(t).all('/*', ok).register(pairCors, listed)]) {
    t.strictSame(outcome(await preflight(app, '/proxied')), [204, APP])
    t.strictSame(outcome(await put(app, '/proxied')), [200, APP])
  }
})

t.test('config.cors: false leaves a route alone', async (t) => {
  const app = createApp(t)
  await app.register(pairCors)
  app.route({ method: ['PUT', 'OPTIONS'], url: '/dav', config: { cors: false }, handler: ok })
  app.put('/private/:id', { config: { cors: false } }, ok)
  t.strictSame(outcome(await preflight(app, '/dav')), [200, undefined])
  t.strictSame(outcome(await put(app, '/dav')), [200, undefined])
  t.strictSame(outcome(await preflight(app, '/private/1')), [404, undefined])
})

function addScope(app, { prefix, origin, awaited, path }) {
  app.register(
    async (scope) => {
      const registration = scope.register(pairCors, { allowedOrigins: origin })
      if (awaited) await registration
      scope.put(path, ok)
    },
    { prefix },
  )
}

t.test('sibling scopes have their own policies', async (t) => {
  const layouts = [
    [
      { prefix: '/a', path: '/:id', awaited: true },
      { prefix: '/b', path: '/:id', awaited: true },
    ],
    [
      { prefix: '/a', path: '/:id' },
      { prefix: '/b', path: '/:id' },
    ],
    [
      { path: '/a/:id', awaited: true },
      { path: '/b/:id', awaited: true },
    ],
  ]
  for (const [a, b] of layouts) {
    for (const host of ['plain', 'catch-all', 'auth first']) {
      const app = createApp(t)
      if (host === 'auth first') app.addHook('onRequest', async (_request, reply) => reply.code(401).send())
      addScope(app, { ...a, origin: APP })
      addScope(app, { ...b, origin: OTHER })
      app.register(async (scope) => void scope.put('/host', ok))
      if (host === 'catch-all') app.register(async (scope) => void scope.all('/*', ok))

      const label = `${JSON.stringify(a)}, ${host}`
      for (const [url, own, foreign] of [
        ['/a/1', APP, OTHER],
        ['/b/1?q', OTHER, APP],
      ]) {
        t.strictSame(outcome(await preflight(app, url, own)), [204, own], label)
        t.strictSame(outcome(await preflight(app, url, foreign)), [204, undefined], label)
        t.equal(outcome(await put(app, url, own))[1], own, label)
      }
      t.equal(outcome(await preflight(app, '/host'))[1], undefined, "the host's routes stay closed")
      t.equal(outcome(await put(app, '/host'))[1], undefined)
    }
  }
})

t.test('the innermost policy wins, also on unknown paths under its prefix', async (t) => {
  // Early versions of Fastify 5 have no routerOptions.
  const ignoringCase = { caseSensitive: false }
  const app = createApp(t, 'routerOptions' in Fastify().initialConfig ? { routerOptions: ignoringCase } : ignoringCase)
  addScope(app, { prefix: '/:tenant/api', origin: APP, path: '/', awaited: true })
  app.register(pairCors).put('/x', ok)
  for (const url of ['/acme/api', '/acme/API/', '/acme/api/unknown']) {
    t.strictSame(outcome(await preflight(app, url, OTHER)), [204, undefined], url)
    t.equal(outcome(await put(app, url))[1], APP, url)
  }
  t.strictSame(outcome(await preflight(app, '/x', OTHER)), [204, '*'])
})

t.test('a scope without prefix or await works alone; two of them stop the boot', async (t) => {
  const alone = createApp(t)
  addScope(alone, { path: '/a', origin: APP })
  t.strictSame(outcome(await preflight(alone, '/a')), [204, APP])

  const two = createApp(t)
  for (const path of ['/a', '/b']) addScope(two, { path, origin: APP })
  await t.rejects(two.ready(), /await app.register\(pairCors\)/)
})

t.test('a clash stops the boot, and is named', async (t) => {
  const code = 'PAIR_ERR_CORS_CONFLICT'
  const message = /@pair\/cors and @fastify\/cors/
  await t.rejects(serve(t).register(fastifyCors).ready(), { code, message })
  await t.rejects(createApp(t).register(fastifyCors).register(pairCors).ready(), { code, message })
  await t.rejects(serve(t).register(pairCors).ready(), { code, message: /already registered in this scope/ })
})

t.test('of @fastify/cors it takes the hook, and nothing else that the plugin would add', async (t) => {
  const used = new Set()
  const spy = new Proxy({}, { get: (_target, name) => () => used.add(name) })
  fastifyCors(spy, {}, () => {})
  t.strictSame([...used].sort(), ['addHook', 'decorateRequest', 'options'], 'all that library-hook.ts stands in for')
  const app = await serve(t).ready()
  t.strictSame(
    [app.hasRoute({ method: 'OPTIONS', url: '*' }), app.hasRequestDecorator('corsPreflightEnabled')],
    [false, false],
  )
})

t.test('an odd preflight is no 500', async (t) => {
  const app = serve(t)
  for (const method of ['', '__proto__', 'constructor', 'p u t', 'x'.repeat(16_000)]) {
    t.equal((await preflight(app, '/x', APP, { 'access-control-request-method': method })).statusCode, 204)
  }
})

t.test('beside other plugins', (t) =>
  testBesideNeighbours(t, {
    register: (app) => app.register(pairCors, listed),
    routes: (app) => app.put('/x', ok),
    async check(t, app) {
      t.strictSame(outcome(await preflight(app, '/x')), [204, APP])
      const response = await put(app, '/x', APP, { headers: { origin: APP, 'accept-encoding': 'gzip' } })
      t.strictSame(outcome(response), [200, APP])
      t.match(response.headers.vary, /Origin/)
    },
  }),
)
