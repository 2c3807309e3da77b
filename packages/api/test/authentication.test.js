import jwt from '@fastify/jwt'
import pairApi from '@pair/api'
import { ApiError } from '@pair/request'
import { createApp } from '@pair/test-support'
import t from 'tap'
import { authenticate, bearer, guesses, routes, serve, statuses } from './support.js'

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

t.test('on a public route a thrown 401 means anonymous, and a 403 stands', async (t) => {
  const app = await createApp(t).register(jwt, { secret: 'a secret for this test' })
  app.register(pairApi, { prefix: '/api', env: {}, routes, authenticate: (request) => request.jwtVerify() })
  t.strictSame(
    await statuses(app, ['/api/health', bearer('bad', '/api/health'), '/api/me', bearer(app.jwt.sign({ id: 1 }))]),
    [200, 200, 401, 200],
  )
  for (const refuse of [() => Promise.reject(new ApiError('FORBIDDEN')), () => new ApiError('FORBIDDEN')]) {
    t.strictSame(await statuses(serve(t, { authenticate: refuse }), ['/api/health', '/api/me']), [403, 403])
  }
})
