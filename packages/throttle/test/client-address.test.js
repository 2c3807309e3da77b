// With the throttle alone: @pair/request is not registered.
import { once } from 'node:events'
import { get } from 'node:http'
import { connect } from 'node:net'
import { join } from 'node:path'
import { captureLogs, createApp, listen, tempDirectory, waitFor } from '@pair/test-support'
import pairThrottle from '@pair/throttle'
import t from 'tap'
import { admitted, limited, ok, serve } from './support.js'

const forwardedFor = (index) => ({ url: '/', headers: { 'x-forwarded-for': `203.0.113.${index}` } })

t.test('a proxy that is not trusted gets one warning that names the setting', async (t) => {
  const none = captureLogs()
  t.equal(await admitted(serve(t, { maxAttempts: 1 }, { logger: none.logger }), 3, forwardedFor), 1)
  t.equal(none.warnings().length, 1)
  t.match(none.warnings()[0], /Add 127.0.0.1 to trustedProxies/)
})

t.test("trustedProxies: 'unix' gives each client behind the socket its own limit", async (t) => {
  const socketPath = join(tempDirectory('socket'), 'app.sock')
  await serve(t, { maxAttempts: 1, trustedProxies: 'unix', forwardedHeader: 'x-forwarded-for' }).listen({
    path: socketPath,
  })
  const seen = []
  for (const client of [1, 2, 3, 1]) {
    const [response] = await once(get({ socketPath, headers: forwardedFor(client).headers }), 'response')
    seen.push(response.resume().statusCode)
  }
  t.strictSame(seen, [200, 200, 200, 429])
})

t.test('a client that closes during an earlier hook is counted under its own address', async (t) => {
  let ran = false
  const app = createApp(t).addHook('onRequest', async ({ url, socket }) => {
    if (url === '/early' && !socket.closed) await once(socket, 'close')
  })
  app.register(pairThrottle, { maxAttempts: 1 }).get('/', ok)
  app.get('/early', async () => {
    ran = true
    return 'ok'
  })
  const origin = await listen(app)
  connect(app.server.address().port, '127.0.0.1').end('GET /early HTTP/1.1\r\nHost: a\r\n\r\n').resume()
  await waitFor('the handler', () => ran)
  t.equal((await fetch(origin)).status, 429)
})

t.test('ipv6Subnet sets the size of a client, and routes inherit it', async (t) => {
  const from = (url) => (index) => ({ url, remoteAddress: `2001:db8:0:${index >> 1}::${index + 1}` })
  t.equal(await admitted(serve(t, { maxAttempts: 1 }), 4, from('/')), 1)
  t.equal(await admitted(serve(t, { maxAttempts: 1, ipv6Subnet: 64 }), 4, from('/')), 2)
  t.equal(await admitted(serve(t, { ipv6Subnet: 128 }).get('/one', limited(1), ok), 4, from('/one')), 4)
})
