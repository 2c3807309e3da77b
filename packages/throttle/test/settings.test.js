import rateLimit from '@fastify/rate-limit'
import { routeTraits } from '@pair/core/http'
import { createApp } from '@pair/test-support'
import pairThrottle from '@pair/throttle'
import t from 'tap'
import { admitted, limited, ok, serve } from './support.js'

t.test('the environment sets the default limit only', async (t) => {
  const env = { PAIR_API_RATE_LIMIT_MAX_ATTEMPTS: ' "2"\r', PAIR_API_RATE_LIMIT_DECAY_SECONDS: '5' }
  const app = serve(t, { env })
  t.equal(await admitted(app, 4), 2)
  t.ok(Number((await app.inject('/')).headers['retry-after']) <= 5)
  t.equal(await admitted(serve(t, { env, maxAttempts: 3 }), 5), 3)
  t.equal(await admitted(serve(t), 61), 60)

  const off = { PAIR_API_RATE_LIMIT_ENABLED: 'Off' }
  const open = serve(t, { env: off }).get('/one', limited(1), ok)
  open.register(async (child) => void child.register(pairThrottle, { env: off, maxAttempts: 3 }).get('/child', ok))
  t.equal(await admitted(serve(t, { env: off, maxAttempts: () => 1 }), 3), 1)
  t.equal(await admitted(serve(t, { env: off, limits: [{ maxAttempts: 1 }] }), 3), 1)
  t.strictSame(
    [await admitted(open, 70), await admitted(open, 5, '/one'), await admitted(open, 5, '/child')],
    [70, 1, 3],
  )
  t.equal(await admitted(serve(t, { enabled: false, maxAttempts: 1 }), 3), 3)
})

t.test('a bad setting stops the boot, and is named', async (t) => {
  const code = /^PAIR_ERR_(?:INVALID|UNKNOWN|MISSING)_OPTION$/
  const cases = [
    [{ max: 5 }, /unknown option "max"/],
    [{ maxAttempts: 0 }, /maxAttempts must be a whole number of at least 1; got 0/],
    [{ env: { PAIR_API_RATE_LIMIT_DECAY_SECONDS: '1 minute' } }, /PAIR_API_RATE_LIMIT_DECAY_SECONDS must be a number/],
    [{ env: { PAIR_API_RATE_LIMIT_ENABLED: 'nope' } }, /PAIR_API_RATE_LIMIT_ENABLED must be true or false/],
    [{ onStoreError: 'skip' }, /onStoreError must be one of local, allow, deny/],
    [{ prefix: '/api' }, /register it inside a plugin that has that prefix/],
    [{ timeoutMs: 0 }, /timeoutMs must be a whole number from 1/],
    [{ name: 'a"b' }, /name must be/],
    [{ limits: [] }, /limits must be a list of one or more/],
    [{ limits: [{ maxAttempts: 1 }], maxAttempts: 2 }, /either limits, or maxAttempts/],
    [{ limits: [{ maxAttempts: 1 }, { max: 2 }] }, /limits\[1\]: unknown option "max"/],
    [{ limits: [{ maxAttempts: 1 }, { maxAttempts: 2 }] }, /its own decaySeconds/],
    [{ maxAttempts: 5, cost: 6 }, /a cost of 6 can never fit into maxAttempts of 5/],
    [{ cost: 1.5 }, /cost must be a whole number/],
    [{ hook: 'onSend' }, /hook must be one of onRequest, preParsing, preValidation, preHandler/],
    [{ blockSeconds: -1 }, /blockSeconds must be/],
    [{ ipv6Subnet: 129 }, /ipv6Subnet must be/],
    [{ replace: true }, /unknown option "replace"/],
  ]
  for (const [options, message] of cases) await t.rejects(serve(t, options).ready(), { message, code })

  const routeCases = [
    [{ config: { throttle: { max: 1 } } }, /config.throttle of GET \/bad: unknown option "max"/],
    [{ config: { throttle: true } }, /config.throttle of GET \/bad: expected an object/],
    [limited(2, { name: 'shared' }), /named "shared" must have the same/],
    [{ config: { throttle: {} } }, /maxAttempts is required/],
    [{ config: { throttle: { replace: true } } }, /maxAttempts is required/],
    [{ config: { throttle: { cost: 1, blockSeconds: 5 } } }, /maxAttempts is required/],
    [{ config: { throttle: { cost: 2 } } }, /a cost of 2 can never fit/],
    [limited(2, { hook: 'later' }), /hook must be one of/],
  ]
  for (const [options, message] of routeCases) {
    const app = createApp(t)
    await app.register(pairThrottle, { name: 'shared', maxAttempts: 1 })
    await t.rejects(app.get('/bad', options, ok).ready(), { message, code })
  }
})

t.test('a config.rateLimit that nothing reads is an error, since the route would go without that limit', async (t) => {
  const leftOver = { config: { rateLimit: { max: 1 } } }
  const expected = { code: 'PAIR_ERR_INVALID_OPTION', message: /nothing reads config.rateLimit of GET \/a/ }
  const app = await createApp(t).register(pairThrottle)
  t.throws(() => app.get('/a', leftOver, ok), expected)
  t.match((await serve(t).get('/a', leftOver, ok).inject('/a')).json(), expected, 'without await')

  app.get('/moved', { config: { ...leftOver.config, throttle: { maxAttempts: 2 } } }, ok)
  await app.register(rateLimit)
  app.get('/read', leftOver, ok)
  t.strictSame([await admitted(app, 3, '/moved'), await admitted(app, 3, '/read')], [2, 1])
})

t.test('limits of one name must be in one kind of store', async (t) => {
  const app = serve(t, { name: 'shared' }).register(pairThrottle, { name: 'shared', redis: { eval() {} } })
  await t.rejects(app.ready(), { code: 'PAIR_ERR_INVALID_OPTION', message: /named "shared" must have the same/ })
})

t.test('a route that a limit applies to says so in its traits', async (t) => {
  const routes = {}
  const app = createApp(t).addHook('onRoute', (route) => void Object.assign(routes, { [route.url]: route }))
  await app.register(pairThrottle, { enabled: false })
  app
    .get('/free', ok)
    .get('/cost', { config: { throttle: { cost: 2 } } }, ok)
    .get('/own', limited(1), ok)
  await app.register(async (child) => {
    await child.register(pairThrottle, { standardHeaders: true, onStoreError: 'deny', redis: { eval() {} } })
    child.get('/child', ok).get('/exempt', { config: { throttle: false } }, ok)
  })
  t.strictSame(Object.fromEntries(Object.entries(routes).map(([url, route]) => [url, routeTraits(route).rateLimit])), {
    '/free': undefined,
    '/cost': undefined,
    '/own': { standardHeaders: false, mayBeUnavailable: false },
    '/child': { standardHeaders: true, mayBeUnavailable: true },
    '/exempt': undefined,
  })
})
