import { setTimeout as sleep } from 'node:timers/promises'
import { ApiError } from '@pair/request'
import { needs, startRedis } from '@pair/test-support'
import t from 'tap'
import { authenticate, bearer, serve, statuses } from './support.js'

const failedAuth = { maxAttempts: 3, decaySeconds: 60 }
const guesses = (count) => Array.from({ length: count }, (_, index) => bearer(`guess-${index}`))

t.test('routes are closed unless public', async (t) => {
  const app = serve(t, {
    authenticate,
    routes: (api) => api.get('/a', async () => 1).get('/b', { config: { public: true } }, async () => 1),
  })
  t.strictSame(
    await statuses(app, [
      '/api/a',
      '/api/b',
      bearer('bad', '/api/a'),
      bearer('good', '/api/a'),
      '/api/a?sid=good',
      '/api/c',
    ]),
    [401, 200, 401, 200, 200, 404],
  )
})

t.test('only setBearerToken makes a token verified', async (t) => {
  const app = serve(t, {
    authenticate({ pair }) {
      if (pair.bearerToken() === 'set') pair.setBearerToken('set')
      return { id: 1 }
    },
    routes: (api) => api.get('/me', async ({ pair }) => pair.requireBearer()),
  })
  t.equal((await app.inject(bearer('set'))).body, 'set')
  t.equal((await app.inject(bearer('other'))).json().code, 'AUTH_TOKEN_MISSING')
})

t.test('the throttle counts by user, and counts refusals by address', async (t) => {
  const app = serve(t, { authenticate, env: { PAIR_API_RATE_LIMIT_MAX_ATTEMPTS: '1' } })
  t.strictSame(
    await statuses(app, [bearer('good-a'), bearer('good-b'), bearer('good-a'), ...guesses(2)]),
    [200, 200, 429, 401, 429],
  )

  const throwing = serve(t, { authenticate: () => JSON.parse('{'), throttle: { maxAttempts: 1 } })
  t.strictSame(await statuses(throwing, ['/api/health', '/api/health']), [500, 429])
})

t.test('past the limit, guessing stops paying', async (t) => {
  const asked = []
  const app = serve(t, {
    failedAuth,
    authenticate: (request) => asked.push(request.pair.bearerToken()) && authenticate(request),
  })
  await app.inject(bearer('good-known'))
  t.strictSame(await statuses(app, [...guesses(2), '/api/health?sid=guess']), [401, 401, 200])
  asked.length = 0

  const refusal = await app.inject(bearer('good-guessed'))
  t.match(
    [refusal.statusCode, refusal.json().code, refusal.headers['retry-after']],
    [429, 'TOO_MANY_REQUESTS', /^\d+$/],
  )
  t.strictSame(asked, [], 'authenticate is not asked')
  const unaffected = [bearer('good-known'), '/api/health', { ...bearer('good-guessed'), remoteAddress: '192.0.2.1' }]
  t.strictSame(await statuses(app, unaffected), [200, 200, 200])
  t.strictSame(await statuses(serve(t, { authenticate, failedAuth: false }), guesses(30)), Array(30).fill(401))
})

t.test('a revoked token, and a thrown 401, are failures too', async (t) => {
  let valid = true
  const app = serve(t, {
    failedAuth,
    authenticate: async () => (valid ? { id: 1 } : Promise.reject(new ApiError('UNAUTHORIZED'))),
  })
  await app.inject(bearer('token'))
  valid = false
  t.strictSame(await statuses(app, Array(4).fill(bearer('token'))), [401, 401, 401, 429])
})

async function burst(t, options) {
  const slowly = (request) => sleep(5).then(() => authenticate(request))
  const app = serve(t, { failedAuth, authenticate: slowly, throttle: false, ...options })
  const count = async (requests, status) =>
    (await Promise.all(requests.map((request) => app.inject(request)))).filter(
      ({ statusCode }) => statusCode === status,
    ).length
  t.equal(
    await count(
      Array.from({ length: 50 }, (_, index) => bearer(`good-${index}`)),
      200,
    ),
    50,
    'good ones all pass',
  )
  t.equal(await count(guesses(50), 401), 3, 'guesses stop at the limit')
}

t.test('a burst of credentials', (t) => burst(t, {}))

t.test('redis serves limits, failures and claims', needs('redis'), async (t) => {
  const server = await startRedis()
  t.teardown(() => server.close())
  const redis = await server.connect()
  await burst(t, { redis })
  t.strictSame(await statuses(serve(t, { redis, authenticate, failedAuth }), guesses(1)), [429])

  let runs = 0
  const routes = (api) => api.post('/pay', { config: { idempotent: true } }, async () => ++runs)
  const pay = { method: 'POST', url: '/api/pay', headers: { 'idempotency-key': 'k' } }
  const seen = []
  for (let index = 0; index < 3; index++) {
    seen.push(
      ...(await statuses(serve(t, { redis, routes, authenticate: () => ({ id: 1 }), throttle: { maxAttempts: 2 } }), [
        pay,
      ])),
    )
  }
  t.strictSame([seen, runs], [[200, 200, 429], 1])
})
