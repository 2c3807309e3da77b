import { once } from 'node:events'
import { createServer } from 'node:net'
import t from 'tap'
import { createEndpointGuard, parseHostRule } from '../dist/subscription/endpoint-guard.js'
import { tlsConnections } from './support/loopback-only.js'
import { HELLO, makeSubscription, setUpApp, setUpSender } from './support/setup.js'

/** A second server of the test's own, on a port that no sender is allowed. */
async function startBystander(t) {
  const bystander = { connections: 0 }
  const server = createServer((socket) => {
    bystander.connections++
    socket.destroy()
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  t.teardown(() => server.close())
  return Object.assign(bystander, { port: server.address().port })
}

// The guard is a pure function: nothing in these two tests is looked up or connected to.
t.test('the known services, and what only looks like them', async (t) => {
  const guard = createEndpointGuard()
  const known = {
    'fcm.googleapis.com': 'fcm',
    'FCM.googleapis.com:443': 'fcm',
    'android.googleapis.com': 'fcm',
    'jmt17.google.com': 'fcm',
    'updates.push.services.mozilla.com': 'mozilla',
    'web.push.apple.com': 'apple',
    'wns2-par02p.notify.windows.com': 'wns',
  }
  for (const [host, service] of Object.entries(known)) t.equal(guard(`https://${host}/a`)?.service, service, host)
  for (const endpoint of [
    'http://fcm.googleapis.com/a',
    'https://fcm.googleapis.com:8443/a',
    'https://user:secret@fcm.googleapis.com/a',
    'https://fcm.googleapis.com@other.example/a',
    'https://fcm.googleapis.com\\@other.example/a',
    'https://fcm.googleapis.com.other.example/a',
    'https://other.example/fcm.googleapis.com',
    'https://other.example#.push.apple.com/a',
    'https://notpush.apple.com/a',
    'https://push.apple.com/a',
    'https://storage.googleapis.com/a',
    'https://fcm.googleapis.com/a b',
    'https://fcm.googleapis.com/a\r\nhost: other.example',
    'https://fcm.googleapis.com/a\n',
    'https://permanently-removed.invalid/a',
  ]) {
    t.equal(guard(endpoint), undefined, JSON.stringify(endpoint))
  }
})

t.test('allowedHosts adds a host, its subdomains or a port, and no more', async (t) => {
  const guard = createEndpointGuard(['Push.Example', '*.relay.example', 'lab.example:8443'].map(parseHostRule))
  const allows = (host) => guard(`https://${host}/a`) !== undefined
  t.strictSame(['push.example', 'a.b.relay.example', 'lab.example:8443'].map(allows), [true, true, true])
  t.strictSame(['a.push.example', 'push.example:8443', 'relay.example', 'lab.example'].filter(allows), [])
})

t.test('the path is sent as it was given', async (t) => {
  const { sender, service } = await setUpSender(t)
  const endpoint = `https://${service.options.allowedHosts[0]}/w/../x/?token=a%2f'b`.padEnd(411, 'x')
  service.fail(202, { endpoint })
  t.match(await sender.send(makeSubscription(endpoint), HELLO), { statusCode: 202 })
})

t.test('an unlisted host is refused on saving and on sending, without a look-up or a connection', async (t) => {
  const bystander = await startBystander(t)
  const { ann } = await setUpApp(t)
  const { sender, store } = await setUpSender(t)
  tlsConnections.length = 0
  for (const host of ['127.0.0.1', 'localhost']) {
    const subscription = makeSubscription(`https://${host}:${bystander.port}/a`)
    t.equal((await ann.subscribe(subscription)).json().code, 'INVALID_FIELDS')
    await store.save({ ...subscription, userId: host })
    const refused = { endpoint: subscription.endpoint, status: 'failed', reason: 'endpoint-not-allowed' }
    t.strictSame(await sender.send(subscription, HELLO), refused)
    t.strictSame(await sender.sendToUser(host, HELLO), [refused])
  }
  t.strictSame(await sender.broadcast(HELLO), { sent: 0, gone: 0, failed: 2 })
  t.strictSame([tlsConnections, bystander.connections], [[], 0])
})

t.test('a redirect is not followed', async (t) => {
  const bystander = await startBystander(t)
  const { sender, service } = await setUpSender(t)
  tlsConnections.length = 0
  service.fail({ statusCode: 307, headers: { location: `https://127.0.0.1:${bystander.port}/` } })
  t.match(await sender.send(service.subscribe(), HELLO), { status: 'failed', statusCode: 307, reason: 'redirected' })
  t.strictSame([tlsConnections, bystander.connections], [service.options.allowedHosts, 0])
})

t.test('a certificate that is not trusted gets no message', async (t) => {
  const { sender, service } = await setUpSender(t, { ca: undefined, retries: 0 })
  t.match(await sender.send(service.subscribe(), HELLO), { status: 'failed', reason: 'network' })
  t.equal(service.requests, 0)
})
