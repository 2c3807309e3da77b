import { once } from 'node:events'
import { get } from 'node:http'
import { connect as connectHttp2 } from 'node:http2'
import { connect } from 'node:net'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import pairRequest from '@pair/request'
import { captureLogs, createApp, listen, tempDirectory, waitFor } from '@pair/test-support'
import t from 'tap'

const forwardedHeader = 'x-forwarded-for'

/** A server whose first hook waits until the client has gone, and which then notes its address. */
async function addressAfterLeaving(t, leave, options = {}, serverOptions = {}) {
  const app = createApp(t, serverOptions)
  let hasArrived = false
  let address
  app.addHook('onRequest', async (_request, reply) => {
    hasArrived = true
    await once(reply.raw, 'close')
  })
  await app.register(pairRequest, { env: {}, ...options })
  app.addHook('onRequest', async ({ pair }) => {
    address = pair.ip()
  })
  await leave(new URL(await listen(app)), () => waitFor('the request', () => hasArrived))
  return waitFor('the address', () => address)
}

t.test('a client that sends and closes keeps its address', async (t) => {
  async function overHttp1({ port }, arrival) {
    const socket = connect(port, '127.0.0.1')
    socket.write('GET / HTTP/1.1\r\nHost: a\r\nX-Forwarded-For: 6.6.6.6\r\n\r\n')
    await arrival()
    socket.resetAndDestroy()
  }
  async function overHttp2(url, arrival) {
    const session = connectHttp2(url)
    session.request().on('error', () => {})
    await arrival()
    session.destroy()
  }
  t.equal(await addressAfterLeaving(t, overHttp1), '127.0.0.1')
  t.equal(await addressAfterLeaving(t, overHttp1, { trustedProxies: 'unix', forwardedHeader }), '127.0.0.1')
  t.equal(await addressAfterLeaving(t, overHttp2, {}, { http2: true, forceCloseConnections: undefined }), '127.0.0.1')
})

t.test("'unix' trusts the peer of a Unix socket", async (t) => {
  for (const [trustedProxies, expected] of [
    ['unix', '203.0.113.9'],
    ['10.0.0.0/8, UNIX', '203.0.113.9'],
    ['10.0.0.0/8', 'unknown'],
  ]) {
    const socketPath = join(tempDirectory('unix'), 'app.sock')
    const app = createApp(t).register(pairRequest, { trustedProxies, forwardedHeader })
    await app.get('/', async ({ pair }) => pair.ip()).listen({ path: socketPath })
    const [response] = await once(
      get({ socketPath, headers: { [forwardedHeader]: '6.6.6.6, 203.0.113.9' } }),
      'response',
    )
    t.equal(await text(response), expected, trustedProxies)
  }
})

t.test('a cancelled upload never reaches its handler, and is no server error', async (t) => {
  for (const method of ['POST', 'GET']) {
    for (const http2 of [true, false]) {
      const { logger, lines } = captureLogs()
      const app = createApp(t, { logger, http2, forceCloseConnections: undefined })
      const seen = []
      await app.register(pairRequest, { lenientJson: true })
      app
        .addHook('onRequest', async () => void seen.push('request'))
        .addHook('onError', async () => void seen.push('error'))
      app.all('/', async () => seen.push('handler'))
      const url = new URL(await listen(app))

      const client = http2 ? connectHttp2(url) : connect(url.port, '127.0.0.1')
      const headers = { ':method': method, 'content-type': 'application/json' }
      const signal = new AbortController()
      const stream = http2
        ? client.request(headers, { endStream: false, signal: signal.signal }).on('error', () => {})
        : client
      if (!http2)
        client.write(`${method} / HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nContent-Length: 9\r\n\r\n`)
      stream.write('{"a":')
      await waitFor('the request', () => seen.length > 0)
      if (http2) signal.abort()
      else client.destroy()
      await waitFor('the outcome', () => seen.length > 1)
      client.destroy()
      t.strictSame(
        [seen, lines.filter(({ level }) => level >= 50)],
        [['request', 'error'], []],
        `${method}, HTTP/2: ${http2}`,
      )
    }
  }
})
