import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { pipeline } from 'node:stream'
import { waitFor } from '@pair/test-support'
import t from 'tap'
import { HELLO, setUpSender, startService } from './support/setup.js'

/** An HTTP proxy that only tunnels to loopback. `proxy.mode` is `tunnel`, `refuse` or `ignore`. */
async function startProxy(t) {
  const proxy = { mode: 'tunnel', tunnels: [] }
  const server = createServer().on('connect', ({ url, headers }, socket) => {
    proxy.tunnels.push([url, headers['proxy-authorization']])
    t.teardown(() => socket.destroy())
    socket.on('error', () => {})
    if (proxy.mode === 'refuse') socket.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n')
    if (proxy.mode !== 'tunnel') return
    socket.write('HTTP/1.1 200 OK\r\n\r\n')
    pipeline(socket, connect(Number(url.split(':')[1]), '127.0.0.1'), socket, () => {})
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  t.teardown(() => server.close())
  return Object.assign(proxy, { host: `127.0.0.1:${server.address().port}` })
}

t.test('messages share a tunnel, and the endpoint guard still applies', async (t) => {
  const [proxy, unlisted] = [await startProxy(t), await startService(t)]
  const { sender, service } = await setUpSender(t, { proxy: `http://ann:p%40ss@${proxy.host}`, concurrency: 1 })
  for (const title of ['One', 'Two']) t.equal((await sender.send(service.subscribe(), { title })).status, 'sent')
  t.equal((await sender.send(unlisted.subscribe(), HELLO)).reason, 'endpoint-not-allowed')
  t.strictSame(proxy.tunnels, [[service.options.allowedHosts[0], `Basic ${btoa('ann:p@ss')}`]])
  t.equal(service.received[0].headers['proxy-authorization'], undefined)
  t.equal(unlisted.requests, 0)
})

t.test("the service's certificate is checked through the tunnel", async (t) => {
  const proxy = await startProxy(t)
  const env = { PUSH_PROXY: `http://${proxy.host}` }
  const { sender, service } = await setUpSender(t, { env, ca: undefined, retries: 0 })
  t.equal((await sender.send(service.subscribe(), HELLO)).reason, 'network')
  t.strictSame([proxy.tunnels.length, service.requests], [1, 0])
})

t.test('a proxy that refuses or is silent is never bypassed, and is used again when it is back', async (t) => {
  const proxy = await startProxy(t)
  const options = { proxy: `http://${proxy.host}`, concurrency: 1, retries: 0, timeoutMs: 1000 }
  const { sender, service } = await setUpSender(t, options)
  const send = () => sender.send(service.subscribe(), HELLO)
  proxy.mode = 'refuse'
  t.equal((await send()).status, 'failed')
  proxy.mode = 'ignore'
  t.equal((await send()).reason, 'timeout')
  t.equal(service.requests, 0)
  proxy.mode = 'tunnel'
  t.ok(await waitFor('a push through the proxy', async () => (await send()).status === 'sent'))
})
