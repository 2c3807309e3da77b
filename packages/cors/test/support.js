import pairCors from '@pair/cors'
import { createApp } from '@pair/test-support'

export const APP = 'https://app.example.com'
export const OTHER = 'https://other.example.org'
export const ALLOW_ORIGIN = 'access-control-allow-origin'

export function serve(t, options, serverOptions) {
  return createApp(t, serverOptions)
    .register(pairCors, options)
    .put('/x', async () => 'ok')
}

export function preflight(app, url, origin = APP, headers = {}) {
  return app.inject({ method: 'OPTIONS', url, headers: { origin, 'access-control-request-method': 'PUT', ...headers } })
}

export function put(app, url, origin = APP, request = {}) {
  return app.inject({ method: 'PUT', url, headers: { origin }, ...request })
}

/** The status, and the origin that the reply allows. */
export function outcome({ statusCode, headers }) {
  return [statusCode, headers[ALLOW_ORIGIN]]
}
