import { once } from 'node:events'
import { createServer } from 'node:https'
import { createServer as createTcpServer } from 'node:net'
import { waitFor } from '@pair/test-support'
import t from 'tap'
import { createLoopbackCertificate } from '../dist/testing/certificate.js'
import { tlsConnections } from './support/loopback-only.js'
import { HELLO, makeSubscription, setUpSender } from './support/setup.js'

// Longer than a test may take, so a test that passes with it has not waited for the deadline.
const NEVER = { timeoutMs: 600_000 }

async function listenOnLoopback(t, server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  t.teardown(() => server.close().closeAllConnections?.())
  return `127.0.0.1:${server.address().port}`
}

t.test('passing trouble is retried, and lasting trouble ends as a result', async (t) => {
  const { sender, service } = await setUpSender(t, { retries: 1 })
  const cases = [
    [429, 'rate-limited'],
    [{ statusCode: 406, headers: { 'retry-after': '0' } }, 'rate-limited'],
    [500, 'unavailable'],
    [503, 'unavailable'],
    ['reset', 'network'],
  ]
  function sendThrough(failure, times) {
    const subscription = service.subscribe()
    service.fail(failure, { endpoint: subscription.endpoint, times })
    return sender.send(subscription, HELLO)
  }
  await Promise.all(
    cases.map(async ([failure, reason]) => {
      const results = await Promise.all([sendThrough(failure, 1), sendThrough(failure, 2)])
      t.match(results, [{ status: 'sent' }, { status: 'failed', reason }])
    }),
  )
  t.equal(service.requests, cases.length * 4)
})

t.test('Retry-After is waited for, unless it is too long', async (t) => {
  const { sender, service } = await setUpSender(t)
  service.fail({ statusCode: 429, headers: { 'retry-after': '3600' } }, { times: 1 })
  t.match(await sender.send(service.subscribe(), HELLO), { statusCode: 429, reason: 'rate-limited' })
  t.equal(service.requests, 1)

  service.fail({ statusCode: 429, headers: { 'retry-after': '1' } }, { times: 1 })
  const start = performance.now()
  t.match(await sender.send(service.subscribe(), HELLO), { status: 'sent' })
  t.ok(performance.now() - start > 1000)
})

t.test('once a status has arrived it decides, whether the body is cut or endless', async (t) => {
  const { sender, service } = await setUpSender(t, NEVER)
  for (const failure of ['cut-body', 'endless-body']) {
    service.fail(failure, { times: 1 })
    t.match(await sender.send(service.subscribe(), HELLO), { status: 'sent', statusCode: 201 })
  }
  t.equal(service.requests, 2)
})

t.test('the deadline covers the handshake, the wait for a status, and a body that drips', async (t) => {
  const certificate = createLoopbackCertificate()
  const mute = await listenOnLoopback(
    t,
    createTcpServer((socket) => t.teardown(() => socket.destroy())),
  )
  const slow = await listenOnLoopback(
    t,
    createServer(certificate, ({ url }, response) => {
      if (url === '/hints') return response.writeEarlyHints({ link: '</a>; rel=preload' })
      const dripping = setInterval(() => response.write('.'), 50)
      response.writeHead(410).on('close', () => clearInterval(dripping))
    }),
  )
  const options = { allowedHosts: [mute, slow], ca: certificate.cert, timeoutMs: 2000, retries: 0 }
  const { sender } = await setUpSender(t, options)
  const send = (url) => sender.send(makeSubscription(`https://${url}`), HELLO)
  const results = await Promise.all([`${mute}/`, `${slow}/hints`, `${slow}/drip`].map(send))
  t.match(results, [{ reason: 'timeout' }, { reason: 'timeout' }, { status: 'gone', statusCode: 410 }])
})

t.test('messages that queue behind a silent service time out together, not one after the other', async (t) => {
  const { sender, service } = await setUpSender(t, { concurrency: 1, timeoutMs: 200, retries: 0 })
  service.fail('stall')
  const results = await Promise.all(Array.from({ length: 50 }, () => sender.send(service.subscribe(), HELLO)))
  t.strictSame(new Set(results.map(({ reason }) => reason)), new Set(['timeout']))
  t.ok(service.requests <= 2)
})

t.test('a stalled service takes its own share of the concurrency, and no more', async (t) => {
  const { sender, service, other } = await setUpSender(t, { ...NEVER, concurrency: 4, retries: 0 })
  const sendTo = (at) => Promise.all(Array.from({ length: 40 }, () => sender.send(at.subscribe(), HELLO)))
  service.fail('stall')
  const stalled = sendTo(service)
  await waitFor('the slots to fill', () => service.requests >= 4)
  tlsConnections.length = 0
  await sendTo(other)
  t.strictSame([other.received.length, service.requests], [40, 4])
  t.ok(tlsConnections.length <= 4, 'connections are reused')
  await service.close()
  t.equal((await stalled).length, 40)
})

t.test('close lets sends that were not awaited finish, and ends their retries', async (t) => {
  const { sender, service, other, subscribe } = await setUpSender(t, { concurrency: 1 })
  for (const at of [service, service, other]) await subscribe('ann', at)
  other.fail(503)
  const sending = sender.sendToUser('ann', HELLO)
  await sender.close()
  t.strictSame([service.received.length, other.requests], [2, 1])
  t.match(await sending, [{ reason: 'unavailable' }, { status: 'sent' }, { status: 'sent' }])
})
