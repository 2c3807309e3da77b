import { setTimeout as sleep } from 'node:timers/promises'
import pairApi from '@pair/api'
import { createApp } from '@pair/test-support'

export const ok = async () => ({ ok: true })
export const bearer = (token, url = '/api/me') => ({ url, headers: { authorization: `Bearer ${token}` } })

/** Tokens that start with `good` are their user's id. */
export async function authenticate({ pair }) {
  const token = pair.bearerToken() ?? pair.sessionId()
  return token?.startsWith('good') ? { id: token } : null
}

export function routes(api) {
  api.get('/me', async ({ pair }) => pair.requireAuth())
  api.get('/health', { config: { public: true } }, ok)
}

export function serve(t, options = {}, serverOptions = {}) {
  return createApp(t, serverOptions).register(pairApi, {
    prefix: '/api',
    env: {},
    routes,
    ...(!options.redis && !options.db && { idempotency: { memory: true } }),
    ...options,
  })
}

export async function statuses(app, requests) {
  const seen = []
  for (const request of requests) seen.push((await app.inject(request)).statusCode)
  return seen
}

export const failedAuth = { maxAttempts: 3, decaySeconds: 60 }
export const guesses = (count) => Array.from({ length: count }, (_, index) => bearer(`guess-${index}`))

export async function burst(t, options) {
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
