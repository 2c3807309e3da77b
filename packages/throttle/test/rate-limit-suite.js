// `@pair/throttle/rate-limit`, wherever the counts are kept. `storeAt` is as for the suite of limits.
import original from '@fastify/rate-limit'
import { createApp } from '@pair/test-support'
import rateLimit from '@pair/throttle/rate-limit'
import { admitted, fakeClock, ok, statuses } from './support.js'

export async function serveWith(t, options, plugin = rateLimit, serverOptions = {}) {
  const app = createApp(t, serverOptions)
  await app.register(plugin, options)
  return app.get('/', ok)
}

const SAME_AS_THE_ORIGINAL = {
  defaults: {},
  ban: { ban: 2 },
  'ban at once': { ban: 0 },
  continueExceeding: { continueExceeding: true, ban: 2 },
  exponentialBackoff: { exponentialBackoff: true },
  'draft headers': { enableDraftSpec: true, addHeaders: { 'ratelimit-reset': false } },
  'an allow list': { allowList: ['127.0.0.1'] },
  'no requests at all': { max: 0 },
  functions: { max: async (_request, key) => key.length - 6, timeWindow: () => 5000, hook: 'preHandler' },
  'an error body': { errorResponseBuilder: (_request, context) => ({ ...context }), keyGenerator: () => 7 },
  'routes only': { global: false },
}

async function transcriptOf(t, plugin, options) {
  const calls = []
  const note = (name) => (_request, key) => calls.push([name, key])
  const callbacks = { onExceeding: note('near'), onExceeded: note('over'), onBanReach: note('ban') }
  const app = await serveWith(t, { max: 2, timeWindow: '1 minute', ...callbacks, ...options }, plugin)
  app.get('/own', { config: { rateLimit: { max: 3, timeWindow: 10_000 } } }, ok)
  app.get('/free', { config: { rateLimit: false } }, ok)
  app.setNotFoundHandler({ preHandler: app.rateLimit({ max: 1 }) }, (_request, reply) => reply.code(404).send())
  for (const url of ['/', '/own', '/free', '/unknown']) {
    for (let index = 0; index < 7; index++) {
      const { statusCode, headers, body } = await app.inject(url)
      calls.push({ url, statusCode, headers: { ...headers, date: '' }, body })
    }
  }
  return calls
}

export async function testRateLimit(t, storeAt) {
  await t.test('it answers as @fastify/rate-limit does', async (t) => {
    const clock = fakeClock(t)
    for (const [name, options] of Object.entries(SAME_AS_THE_ORIGINAL)) {
      const ours = await transcriptOf(t, rateLimit, { ...(await storeAt(clock)), ...options })
      t.strictSame(ours, await transcriptOf(t, original, options), name)
      clock.now += 1000
    }
  })

  await t.test('a limit of 10 admits 10 around the edge of a window, where the original admits 19', async (t) => {
    const clock = fakeClock(t)
    for (const [plugin, store, expected] of [
      [original, {}, 19],
      [rateLimit, await storeAt(clock), 10],
    ]) {
      const app = await serveWith(t, { ...store, max: 10, timeWindow: 2000 }, plugin)
      await app.inject('/')
      clock.now += 1950
      const before = await admitted(app, 20)
      clock.now += 100
      t.equal(before + (await admitted(app, 20)), expected)
    }
  })

  await t.test('createRateLimit counts, peeks and refunds, each limiter on its own', async (t) => {
    const app = await serveWith(t, { ...(await storeAt(fakeClock(t))), global: false })
    const limiters = [app.createRateLimit({ max: 2 }), app.createRateLimit({ max: 2 })]
    app.post('/', async (request) => {
      const { remaining, isExceeded } = await limiters[request.body.which ?? 0](request, request.body)
      return `${remaining}${isExceeded ? '!' : ''}`
    })
    const seen = []
    for (const payload of [
      {},
      { increment: false },
      {},
      { increment: false },
      {},
      { refund: true },
      {},
      { which: 1 },
    ]) {
      seen.push((await app.inject({ method: 'POST', url: '/', payload })).body)
    }
    t.strictSame(seen, ['1', '1', '0', '0!', '0!', '1', '0', '1'])
  })

  await t.test('two registrations never share a count unasked', async (t) => {
    const store = await storeAt(fakeClock(t))
    function serveTwo(...options) {
      const app = createApp(t)
      for (const [index, own] of options.entries()) {
        app.register(async (scope) => {
          await scope.register(rateLimit, { ...store, max: 1, ...own })
          scope.get(`/${index}`, own.global === false ? { onRequest: scope.rateLimit({ max: 1 }) } : {}, ok)
        })
      }
      return app
    }
    for (const app of [serveTwo({}, { nameSpace: 'b' }), serveTwo({ global: false }, { global: false })]) {
      t.strictSame(await statuses(app, 4, (index) => `/${index % 2}`), [200, 200, 429, 429])
    }
    const unnamed = serveTwo({}, {}).ready()
    if (store.redis ?? store.db) await t.rejects(unnamed, { code: 'PAIR_ERR_MISSING_OPTION', message: /nameSpace/ })
    else await t.resolves(unnamed)
  })

  await t.test('a max that gives no number fails the request, even with skipOnError', async (t) => {
    const app = await serveWith(t, {
      ...(await storeAt(fakeClock(t))),
      onStoreError: 'allow',
      skipOnError: true,
      max: () => undefined,
    })
    app.get('/own', { config: { rateLimit: { skipOnError: true, max: () => Number.NaN } } }, ok)
    t.strictSame(await statuses(app, 2, (index) => ['/', '/own'][index]), [500, 500])
  })
}
