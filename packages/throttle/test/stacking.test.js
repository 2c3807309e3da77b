import rateLimit from '@fastify/rate-limit'
import { createApp, testBesideNeighbours } from '@pair/test-support'
import pairThrottle from '@pair/throttle'
import t from 'tap'
import { admitted, fakeClock, headersOf, limited, ok, serve, statuses } from './support.js'

const addChild = (app, options, prefix = '/child') =>
  app.register(
    async (child) => void child.register(pairThrottle, options).get('/', ok).get('/strict', limited(2), ok),
    { prefix },
  )

t.test("a route's limit adds to the scope's", async (t) => {
  const app = serve(t, { maxAttempts: 100 }).get('/one', limited(1), ok).get('/wide', limited(1000), ok)
  t.strictSame(await statuses(app, 2, '/one'), [200, 429])
  t.equal((await app.inject({ method: 'HEAD', url: '/one' })).statusCode, 429, "HEAD shares GET's quota")
  t.hasStrict((await app.inject('/wide')).headers, { 'x-ratelimit-limit': '100', 'x-ratelimit-remaining': '98' })
})

t.test('limits of 60 and 10 admit exactly 10, and the refusals cost nothing', async (t) => {
  const app = addChild(serve(t, { maxAttempts: 60 }), { maxAttempts: 10 })
  t.hasStrict((await app.inject('/child')).headers, { 'x-ratelimit-limit': '10', 'x-ratelimit-remaining': '9' })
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

t.test("registrations that skip each other's plans leave a route's limit on for both", async (t) => {
  const plan = (name) => ({ maxAttempts: 10, skip: ({ headers }) => headers.plan !== name, key: () => name })
  const siblings = serve(t, plan('free')).register(pairThrottle, plan('paid')).get('/child/strict', limited(2), ok)
  for (const app of [siblings, addChild(serve(t, plan('free')), plan('paid'))]) {
    const sent = (name) => admitted(app, 12, { url: '/child/strict', headers: { plan: name } })
    t.strictSame([await sent('free'), await sent('paid'), await sent('staff')], [2, 2, 12])
  }
  const onlyInner = addChild(serve(t), { skip: () => true })
  t.equal(await admitted(onlyInner, 5, '/child/strict'), 5, 'a lone skip still exempts from the limit of the route')
})

t.test('RateLimit-Policy lists every limit, whichever is tightest or refuses', async (t) => {
  fakeClock(t)
  const limits = [
    { maxAttempts: 3, decaySeconds: 1 },
    { maxAttempts: 1000, decaySeconds: 86_400, name: 'daily' },
  ]
  const app = addChild(serve(t, { limits, standardHeaders: true }), { maxAttempts: 9 })
  const policy = '"default-1s";q=3;w=1, "daily";q=1000;w=86400, "default-2";q=9;w=60, "route";q=2;w=60'
  const ask = async () => headersOf(await app.inject('/child/strict'), 'ratelimit-policy', 'ratelimit')
  t.strictSame(await ask(), [policy, '"route";r=1;t=60'])
  await statuses(app, 2)
  t.strictSame(await ask(), [policy, '"default-1s";r=0;t=1'])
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
