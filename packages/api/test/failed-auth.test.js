import { request as httpRequest } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { ApiError } from '@pair/request'
import { captureLogs, listen, waitFor } from '@pair/test-support'
import t from 'tap'
import { authenticate, bearer, burst, failedAuth, guesses, serve, statuses } from './support.js'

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

t.test('a burst of credentials', (t) => burst(t, {}))

t.test('every source of a credential counts', async (t) => {
  const sources = {
    'X-API-Key': (value) => ({ 'x-api-key': value }),
    Basic: (value) => ({ authorization: `Basic ${value}` }),
    'X-Pair-Session': (value) => ({ 'x-pair-session': value }),
    "the app's own": (value) => ({ cookie: value }),
    'one beside a verified token': (value) => ({ authorization: 'Bearer known', 'x-api-key': value }),
  }
  for (const [name, headersOf] of Object.entries(sources)) {
    let lookUps = 0
    const app = serve(t, {
      failedAuth: { ...failedAuth, credential: ({ headers }) => headers.cookie },
      authenticate: ({ headers }) => (++lookUps === 1 || /right/.test(JSON.stringify(headers)) ? { id: 1 } : null),
    })
    await app.inject(bearer('known'))
    const requests = ['a', 'b', 'c', 'd', 'right'].map((value) => ({ url: '/api/me', headers: headersOf(value) }))
    t.strictSame([await statuses(app, requests), lookUps], [[401, 401, 401, 429, 429], 4], name)
  }
})

t.test('one stale token counts once against its address', async (t) => {
  const app = serve(t, { failedAuth, authenticate })
  const replies = await Promise.all(Array.from({ length: 20 }, () => app.inject(bearer('expired'))))
  t.strictSame(replies.map(({ statusCode }) => statusCode).sort(), [...Array(3).fill(401), ...Array(17).fill(429)])
  t.strictSame(await statuses(app, [bearer('good-new'), ...guesses(3)]), [200, 401, 401, 429])
})

t.test('wrong credentials count on a public route, which then serves the address as anonymous', async (t) => {
  let lookUps = 0
  const app = serve(t, {
    failedAuth,
    authenticate: (request) => ++lookUps && authenticate(request),
    routes: (api) =>
      api.get('/me', async () => 'me').get('/who', { config: { public: true } }, async ({ pair }) => [pair.getUser()]),
  })
  t.strictSame(
    await statuses(
      app,
      ['a', 'b', 'c'].map((token) => bearer(token, '/api/who')),
    ),
    [200, 200, 200],
  )
  t.strictSame([(await app.inject(bearer('good', '/api/who'))).json(), lookUps], [[null], 3])
  t.strictSame(await statuses(app, [bearer('good')]), [429])
})

/** A server whose checks of `slow-…` tokens end when the test says so. */
async function serveSlowly(t, timeoutSeconds) {
  const pending = []
  const slowly = (request) =>
    request.pair.bearerToken().startsWith('slow')
      ? new Promise((resolve) => pending.push(resolve))
      : authenticate(request)
  const app = serve(t, { failedAuth: { ...failedAuth, timeoutSeconds }, authenticate: slowly, throttle: false })
  let arrived = 0
  app.server.on('request', () => arrived++)
  const url = await listen(app)
  async function sendAndLeave(count) {
    const clients = Array.from({ length: count }, (_, index) =>
      httpRequest(`${url}/api/me`, { headers: bearer(`slow-${index}`).headers })
        .on('error', () => {})
        .end(),
    )
    await waitFor('the requests', () => arrived === count && pending.length >= 3)
    for (const client of clients) client.destroy()
  }
  return { app, pending, sendAndLeave }
}

t.test('checks that never end hold an address up until their deadline', async (t) => {
  const { app, pending, sendAndLeave } = await serveSlowly(t, 0.5)
  await sendAndLeave(60)
  t.strictSame(await statuses(app, [bearer('good')]), [200])
  t.ok(pending.length < 60, 'those who left while waiting are not checked')
})

t.test('a hang-up frees no place', async (t) => {
  const { app, pending, sendAndLeave } = await serveSlowly(t, 60)
  await sendAndLeave(3)
  const next = app.inject(bearer('good')).then(({ statusCode }) => statusCode)
  t.equal(await Promise.race([next, sleep(200, 'waiting')]), 'waiting')
  for (const resolve of pending) resolve(null)
  t.equal(await next, 429)
})

t.test('a late failure counts, and a late success is not remembered', async (t) => {
  const { app, pending } = await serveSlowly(t, 0.02)
  const late = statuses(app, [bearer('slow-valid')])
  const wrong = Promise.all([1, 2, 3].map((n) => statuses(app, [bearer(`slow-${n}`)])))
  await waitFor('the checks', () => pending.length === 4)
  await sleep(50)
  for (const [index, resolve] of pending.entries()) resolve(index === 0 ? { id: 1 } : null)
  t.strictSame([await late, (await wrong).flat()], [[200], [401, 401, 401]])
  t.strictSame(await statuses(app, [bearer('slow-valid'), bearer('good')]), [429, 429])
})

t.test('guesses that each outlast the deadline still stop at the limit', async (t) => {
  let lookUps = 0
  function slowly() {
    lookUps++
    return sleep(30, null)
  }
  const app = serve(t, { failedAuth: { ...failedAuth, timeoutSeconds: 0.02 }, authenticate: slowly, throttle: false })
  await Promise.all(guesses(60).map((request) => app.inject(request)))
  t.ok(lookUps <= 9, `${lookUps} look-ups`)
})

t.test('failedAuth without authenticate is pointed out', async (t) => {
  const { logger, warnings } = captureLogs()
  await serve(t, { failedAuth }, { logger }).ready()
  t.strictSame(warnings(), ['@pair/api: failedAuth has no effect without authenticate'])
})
