import { once } from 'node:events'
import { createServer } from 'node:http'
import { createWhatsAppClient } from '@pair/whatsapp'
import { startGraphApi } from '@pair/whatsapp/testing'

export const TOKEN = 'EAAtheAccessToken'
export const TO = '+12025550142'

export function clientAt(baseUrl, options = {}) {
  if (new URL(baseUrl).hostname !== '127.0.0.1') throw new Error('Tests stay on loopback')
  const defaults = { accessToken: TOKEN, phoneNumberId: '42', retryDelaySeconds: 0, env: {} }
  return createWhatsAppClient({ ...defaults, ...options, baseUrl })
}

/** The test kit's Graph API, and a client of it. */
export async function startGraph(t, graphOptions = {}, clientOptions = {}) {
  const graph = await startGraphApi(graphOptions)
  t.teardown(graph.close)
  return { graph, client: clientAt(graph.clientOptions.baseUrl, { ...graph.clientOptions, ...clientOptions }) }
}

export function json(body, status = 200, headers = {}) {
  return (_request, response) => response.writeHead(status, headers).end(JSON.stringify(body))
}

/** A plain server, for answers that the test kit would never give. It records every connection and request. */
export async function startServer(t, answer) {
  const requests = []
  const sockets = []
  const server = createServer((request, response) => {
    requests.push({ method: request.method, url: request.url, headers: request.headers })
    answer(request, response)
  })
  server.on('connection', (socket) => sockets.push(socket))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  t.teardown(() => server.close().closeAllConnections())
  return { origin: `http://127.0.0.1:${server.address().port}`, requests, sockets }
}

/** Says that every media file is at `mediaUrl`, by default its own `/file`, and leaves other paths to `answer`. */
export async function startMediaServer(t, answer, { mediaUrl, ...clientOptions } = {}) {
  const server = await startServer(t, (request, response) => {
    const respond = request.url.startsWith('/v25.0/') ? json({ url: mediaUrl ?? `${server.origin}/file` }) : answer
    respond(request, response)
  })
  return { ...server, client: clientAt(server.origin, clientOptions) }
}

/** What `promise` rejects with. */
export function failureOf(promise) {
  return promise.then(
    () => Promise.reject(new Error('It did not fail')),
    (error) => error,
  )
}

export async function collect(iterable) {
  const items = []
  for await (const item of iterable) items.push(item)
  return items
}
