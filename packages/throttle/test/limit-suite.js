// What holds wherever the counts are kept. `storeAt(clock)` gives the options for an empty store that reads that clock.
import { captureLogs, createApp, waitFor } from '@pair/test-support'
import pairThrottle, { createLimiter, createThrottleHook } from '@pair/throttle'
import { admitted, fakeClock, headersOf, limited, ok, serve, statuses, tally } from './support.js'

const NEEDS_NAME = { code: 'PAIR_ERR_MISSING_OPTION', message: /name is required/ }
const isShared = ({ redis, db }) => Boolean(redis ?? db)
const costing = (cost, more) => ({ config: { throttle: { cost, ...more } } })
const remainingOf = async (app, request = '/') => (await app.inject(request)).headers['x-ratelimit-remaining']

export async function testLimits(t, storeAt) {
  function test(name, run) {
    return t.test(name, async (t) => {
      const clock = fakeClock(t)
      await run(t, await storeAt(clock), clock)
    })
  }

  await test("when a key's limit changes, its usage stays", async (t, store) => {
    const app = serve(t, { ...store, maxAttempts: async ({ query }) => Number(query.limit) })
    t.equal(await admitted(app, 5, '/?limit=2'), 2)
    t.equal(await admitted(app, 5, '/?limit=5'), 3)
    t.equal(await admitted(app, 5, '/?limit=4'), 0)
    t.strictSame(await statuses(app, 1, { url: '/?limit=0', remoteAddress: '1.1.1.1' }), [429])
  })

  await test('a cost is taken whole, or not at all', async (t, store, clock) => {
    const app = serve(t, { ...store, maxAttempts: 25 }).get('/report', costing(10), ok)
    app.get(
      '/sized',
      costing(async ({ query }) => Number(query.size)),
      ok,
    )
    t.equal(await remainingOf(app), '24')
    clock.now += 10_000
    t.strictSame(await statuses(app, 2, '/report'), [200, 200])
    const refusal = await app.inject('/report')
    t.strictSame(headersOf(refusal, 'retry-after', 'x-ratelimit-remaining'), ['60', '4'], 'until the whole cost fits')
    t.strictSame(await statuses(app, 4, (index) => `/sized?size=${[26, 4, 1, 0][index]}`), [429, 200, 429, 200])
  })

  await test("a route's cost replaces the registration's, and charges its own limit too", async (t, store) => {
    const app = serve(t, { ...store, maxAttempts: 100, cost: 5 })
    app.get('/both', limited(20, { cost: 10 }), ok).get('/own', limited(3), ok)
    t.strictSame([await admitted(app, 5, '/both'), await admitted(app, 5, '/own')], [2, 3])
    t.equal(await remainingOf(app), '60')
  })

  await test('a function that fails, or gives no valid number, fails the request', async (t, store) => {
    const failures = [
      ...[Number.NaN, -1, 1.5, Infinity, '5', null, undefined, true].map((value) => () => value),
      () => JSON.parse('{'),
      () => Promise.reject(),
    ]
    for (const name of ['maxAttempts', 'cost']) {
      let runs = 0
      const app = serve(t, { ...store, [name]: ({ query }) => failures[query.index]() }).get('/x', async () => ++runs)
      const seen = await statuses(app, failures.length, (index) => `/x?index=${index}`)
      t.strictSame([tally(seen), runs], [{ 500: failures.length }, 0], name)
    }
  })

  await test("replace puts a route's limit in place of the scope's", async (t, store) => {
    const app = serve(t, { ...store, maxAttempts: 2 }).register(pairThrottle, { maxAttempts: 3 })
    app.get('/poll', limited(6, { replace: true }), ok)
    t.strictSame([await admitted(app, 9, '/poll'), await admitted(app, 9)], [6, 2])
  })

  await test('limits are met together, and a refusal uses none of them', async (t, store, clock) => {
    const limits = [
      { maxAttempts: 2, decaySeconds: 1 },
      { maxAttempts: () => 5, decaySeconds: 100 },
    ]
    const app = serve(t, { ...store, limits })
    const rounds = []
    for (let round = 0; round < 3; round++) {
      const responses = await Promise.all(Array.from({ length: 4 }, () => app.inject('/')))
      rounds.push(tally(responses.map(({ statusCode }) => statusCode))[200])
      clock.now += 1000
    }
    t.strictSame(rounds, [2, 2, 1])
    t.strictSame(headersOf(await app.inject('/'), 'retry-after', 'x-ratelimit-limit'), ['97', '5'])
  })

  await test('blockSeconds outlasts the window, and refusals do not lengthen it', async (t, store, clock) => {
    const app = serve(t, { ...store, maxAttempts: 2, decaySeconds: 10, blockSeconds: 100 })
    t.equal(await admitted(app, 2), 2)
    t.equal((await app.inject('/')).headers['retry-after'], '100')
    clock.now += 99_000
    t.strictSame(headersOf(await app.inject('/'), 'retry-after', 'x-ratelimit-remaining'), ['1', '0'])
    clock.now += 1000
    t.equal(await admitted(app, 3), 2)
  })

  await test('a block that is shorter than the window lifts no limit', async (t, store, clock) => {
    const app = serve(t, { ...store, maxAttempts: 1, blockSeconds: 5 })
    await app.inject('/')
    t.equal((await app.inject('/')).headers['retry-after'], '60')
    clock.now += 6000
    t.equal(await admitted(app, 1), 0)
  })

  await test('with refundWhen only failed sign-ins count, and guesses in flight hold their places', async (t, store) => {
    const app = serve(t, { ...store, maxAttempts: 100 })
    const refundWhen = (reply) => reply.statusCode < 400
    let release
    const checking = new Promise((resolve) => {
      release = resolve
    })
    app.get('/in', limited(3, { refundWhen }), async ({ query }, reply) =>
      query.right ? 'ok' : checking.then(() => reply.code(401).send()),
    )
    t.equal(await admitted(app, 10, '/in?right=1'), 10)
    const seen = []
    const guesses = Array.from({ length: 8 }, async () => seen.push((await app.inject('/in')).statusCode))
    await waitFor('the refusals', () => seen.length === 5)
    release()
    await Promise.all(guesses)
    t.strictSame(tally(seen), { 401: 3, 429: 5 })
    t.equal(await admitted(app, 1, '/in?right=1'), 0)
    t.equal(await remainingOf(app), '86', "the scope's limit keeps its hits")
  })

  await test('callbacks that throw are logged, and lift nothing', async (t, store) => {
    const { logger, lines } = captureLogs()
    const seen = []
    function onExceeded(request, status) {
      seen.push([request.url, status])
      throw new Error('pager is down')
    }
    const app = serve(t, { ...store, maxAttempts: 1, onExceeded, refundWhen: () => JSON.parse('{') }, { logger })
    t.strictSame(await statuses(app, 2), [200, 429])
    t.strictSame(seen, [['/', { allowed: false, limit: 1, remaining: 0, retryAfter: 60, resetAt: 1_800_000_060 }]])
    const errors = lines.filter(({ level }) => level === 50).map(({ msg }) => msg.match(/\w+ failed/)[0])
    t.strictSame(errors, ['refundWhen failed', 'onExceeded failed'])
  })

  await test('a hook of its own limits a 404 handler, with the store of the registration', async (t, store) => {
    const [a, b] = [1, 2].map(() =>
      createApp(t)
        .register(pairThrottle, { ...store, enabled: false })
        .setNotFoundHandler({ preHandler: createThrottleHook({ maxAttempts: 2 }) }, (_request, reply) =>
          reply.code(404).send(),
        ),
    )
    t.strictSame(await statuses(a, 3, '/nope'), [404, 404, 429])
    t.strictSame(await statuses(b, 1, '/nope'), [isShared(store) ? 429 : 404])
  })

  await test('unnamed limiters with the same numbers never share a count', async (t, store) => {
    const create = (more) => createLimiter({ ...store, maxAttempts: 1, ...more })
    const limiters = [create(), create({ name: 'other' }), create({ decaySeconds: 61 })]
    if (isShared(store)) t.throws(() => create({ blockSeconds: 5 }), NEEDS_NAME)
    else limiters.push(create())
    for (const limiter of limiters) t.equal((await limiter.attempt('ada')).allowed, true)
  })

  await test('unnamed hooks with the same numbers never share a count', async (t, store) => {
    const guarded = (options) => ({ preHandler: createThrottleHook({ maxAttempts: 1, ...options }) })
    const [awaited, unawaited] = [await createApp(t).register(pairThrottle, store), serve(t, store)]
    for (const app of [awaited, unawaited]) app.get('/a', guarded(), ok).get('/b', guarded(), ok)
    if (!isShared(store)) {
      t.strictSame(await statuses(awaited, 3, (index) => ['/a', '/b', '/a'][index]), [200, 200, 429])
      return
    }
    await t.rejects(awaited.ready(), NEEDS_NAME, 'at boot')
    t.equal((await unawaited.inject('/a')).statusCode, 200)
    t.match((await unawaited.inject('/b')).json(), NEEDS_NAME, 'or else on its first request')

    const limits = [{ maxAttempts: 7 }, { maxAttempts: 70, decaySeconds: 600 }]
    guarded({ ...store, maxAttempts: 7 })
    t.throws(() => createThrottleHook({ ...store, limits }), NEEDS_NAME, 'at once, if it has a store of its own')
    t.doesNotThrow(() => createThrottleHook({ ...store, limits, name: 'other' }))
  })

  await test('createLimiter', async (t, store, clock) => {
    const limiter = createLimiter({ ...store, maxAttempts: 2, decaySeconds: 30 })
    const resetAt = clock.now / 1000 + 30
    const allowed = (remaining) => ({ allowed: true, limit: 2, remaining, retryAfter: 0, resetAt })
    const refused = (remaining) => ({ allowed: false, limit: 2, remaining, retryAfter: 30, resetAt })
    t.strictSame(await limiter.peek('ada'), { ...allowed(2), resetAt: resetAt - 30 })
    t.strictSame(await limiter.attempt('ada'), allowed(1))
    t.strictSame(await limiter.peek('ada', { cost: 2 }), refused(1))
    t.strictSame(await limiter.attempt('ada', { cost: 2 }), refused(1))
    t.strictSame(await limiter.attempt('ada'), allowed(0))
    t.strictSame([await limiter.peek('ada'), await limiter.attempt('ada')], [refused(0), refused(0)])
    t.strictSame(await limiter.attempt(7, { cost: 2 }), allowed(0))
    await limiter.clear('ada')
    t.strictSame(await limiter.attempt('ada'), allowed(1))
  })
}
