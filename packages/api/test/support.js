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
  return createApp(t, serverOptions).register(pairApi, { prefix: '/api', env: {}, routes, ...options })
}

export async function statuses(app, requests) {
  const seen = []
  for (const request of requests) seen.push((await app.inject(request)).statusCode)
  return seen
}
