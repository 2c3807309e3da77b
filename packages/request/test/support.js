import pairRequest from '@pair/request'
import { createApp } from '@pair/test-support'

export const JSON_TYPE = { 'content-type': 'application/json' }

/** A server whose one route answers `{ value: read(request.pair) }`. Returns a function that sends it a request. */
export function probe(t, read, options = {}, serverOptions = {}) {
  const app = createApp(t, serverOptions)
  app.register(pairRequest, { env: {}, ...options })
  app.all('/', async (request) => ({ value: await read(request.pair, request) }))
  return async (request = {}) => {
    const response = await app.inject({ url: '/', method: request.payload === undefined ? 'GET' : 'POST', ...request })
    const body = response.json()
    return { status: response.statusCode, headers: response.headers, body, value: body.value }
  }
}
