import rateLimit from '@fastify/rate-limit'
import { createApp, testBesideNeighbours } from '@pair/test-support'
import pairThrottle from '@pair/throttle'
import t from 'tap'
import { admitted, fakeClock, ok, serve, statuses } from './support.js'

const limited = (maxAttempts, more) => ({ config: { throttle: { maxAttempts, decaySeconds: 60, ...more } } })
const addChild = (app, options, prefix = '/child') =>
  app.register(
    async (child) => void child.register(pairThrottle, options).get('/', ok).get('/strict', limited(2), ok),
    { prefix },
  )

t.test("a route's limit adds to the scope's", async (t) => {
  const app = serve(t, { maxAttempts: 100 }).get('/one', limited(1), ok).get('/wide', limited(1000), ok)
  t.strictSame(await statuses(app, 2, '/one'), [200, 429])
  t.equal((await app.inject({ method: 'HEAD', url: '/one' })).statusCode, 429, "HEAD shares GET's quota")
  t.has((await app.inject('/wide')).headers, { 'x-ratelimit-limit': '100', 'x-ratelimit-remaining': '98' })
})

t.test('limits of 60 and 10 admit exactly 10, and the refusals cost nothing', async (t) => {
  const app = addChild(serve(t, { maxAttempts: 60 }), { maxAttempts: 10 })
  t.has((await app.inject('/child')).headers, { 'x-ratelimit-limit': '10', 'x-ratelimit-remaining': '9' })
  t.equal(await admitted(app, 5, '/child/strict'), 2, 'a route under two registrations is counted once')
  t.equal(await admitted(app, 70, '/child'), 7)
  t.equal(await admitted(app, 70, '/'), 50)
})

t.test('waiting for Retry-After gets a client in, when a later limit is full for longer', async (t) => {
  const clock = fakeClock(t)
  const app = addChild(serve(t, { maxAttempts: 1, decaySeconds: 5 }), { maxAttempts: 1, decaySeconds: 50 })
  await app.inject('/child')
  t.equal((await app.inject('/child')).headers['retry-after'], '50')
  clock.now += 50_000
  t.equal((await app.inject('/child')).statusCode, 200)
})

t.test('counters are separate unless named', async (t) => {
  const same = limited(1)
  const app = serve(t).get('/a', same, ok).get('/b', same, ok).post('/a', same, ok)
  app.get('/c', limited(1, { name: 'auth:sign in' }), ok).get('/d', limited(1, { name: 'auth:sign in' }), ok)
  app.get('/item/:id', limited(1), ok).get('/keyed/:id', limited(1, { key: ({ params }) => params.id }), ok)
  app.get('/free', { config: { throttle: false } }, ok)
  const requests = ['/a', '/b', { method: 'POST', url: '/a' }, '/c', '/d', '/item/1', '/item/2', '/keyed/1', '/keyed/2']
  t.strictSame(await statuses(app, 9, (index) => requests[index]), [200, 200, 200, 200, 429, 200, 429, 200, 200])
  t.equal(await admitted(app, 100, '/free'), 100)

  const siblings = createApp(t)
  for (const path of ['/a', '/b'])
    siblings.register(async (scope) => void scope.register(pairThrottle, { maxAttempts: 1 }).get(path, ok))
  t.strictSame(await statuses(siblings, 3, (index) => ['/a', '/b', '/a'][index]), [200, 200, 429])
})

t.test('a child registration keeps the proxies of the one around it', async (t) => {
  const app = addChild(serve(t, { trustedProxies: '127.0.0.1' }), { maxAttempts: 1 })
  t.equal(await admitted(app, 3, (index) => ({ url: '/child', headers: { 'x-forwarded-for': `1.1.1.${index}` } })), 3)
})

t.test('the environment sets the default limit only', async (t) => {
  const env = { PAIR_API_RATE_LIMIT_MAX_ATTEMPTS: ' "2"\r', PAIR_API_RATE_LIMIT_DECAY_SECONDS: '5' }
  const app = serve(t, { env })
  t.equal(await admitted(app, 4), 2)
  t.ok(Number((await app.inject('/')).headers['retry-after']) <= 5)
  t.equal(await admitted(serve(t, { env, maxAttempts: 3 }), 5), 3)
  t.equal(await admitted(serve(t), 61), 60)

  const off = { PAIR_API_RATE_LIMIT_ENABLED: 'Off' }
  const open = addChild(serve(t, { env: off }).get('/one', limited(1), ok), { env: off, maxAttempts: 3 })
  t.strictSame(
    [await admitted(open, 70), await admitted(open, 5, '/one'), await admitted(open, 5, '/child')],
    [70, 1, 3],
  )
  t.equal(await admitted(serve(t, { enabled: false, maxAttempts: 1 }), 3), 3)
})

t.test('a bad setting stops the boot, and is named', async (t) => {
  const cases = [
    [{ max: 5 }, /unknown option "max"/],
    [{ maxAttempts: 0 }, /maxAttempts must be a whole number of at least 1; got 0/],
    [{ env: { PAIR_API_RATE_LIMIT_DECAY_SECONDS: '1 minute' } }, /PAIR_API_RATE_LIMIT_DECAY_SECONDS must be a number/],
    [{ env: { PAIR_API_RATE_LIMIT_ENABLED: 'nope' } }, /PAIR_API_RATE_LIMIT_ENABLED must be true or false/],
    [{ onStoreError: 'skip' }, /onStoreError must be one of local, allow, deny/],
    [{ name: 'a"b' }, /name must be/],
  ]
  for (const [options, message] of cases) await t.rejects(serve(t, options).ready(), message)

  const routeCases = [
    [{ config: { throttle: { max: 1 } } }, /config.throttle of GET \/bad: unknown option "max"/],
    [{ config: { throttle: true } }, /config.throttle of GET \/bad: expected an object/],
    [limited(2, { name: 'shared' }), /named "shared" must have the same/],
  ]
  for (const [options, message] of routeCases) {
    const app = createApp(t)
    await app.register(pairThrottle, { name: 'shared', maxAttempts: 1 })
    await t.rejects(app.get('/bad', options, ok).ready(), message)
  }
})

t.test("the host's own @fastify/rate-limit shares nothing with ours", async (t) => {
  const app = createApp(t)
  await app.register(rateLimit, { max: 2, allowList: ({ url }) => url === '/ours' })
  await app.register(pairThrottle, { maxAttempts: 5 })
  app.get('/theirs', { config: { throttle: false } }, ok).get('/ours', { config: { rateLimit: { groupId: 'x' } } }, ok)
  t.strictSame([await admitted(app, 9, '/theirs'), await admitted(app, 9, '/ours')], [2, 5])
})

t.test('beside other plugins', (t) =>
  testBesideNeighbours(t, {
    register: (app) => app.register(pairThrottle, { maxAttempts: 3 }),
    routes: (app) => app.get('/one', limited(1), ok).get('/x', ok),
    check: async (t, app) => void t.strictSame([await admitted(app, 3, '/one'), await admitted(app, 5, '/x')], [1, 2]),
  }),
)
