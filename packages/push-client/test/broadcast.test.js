import { createMemoryStore } from '@pair/push-client'
import { waitFor } from '@pair/test-support'
import t from 'tap'
import { endpointsOf, HELLO, setUpSender } from './support/setup.js'

async function subscribeMany(count, subscribeOne) {
  const subscriptions = []
  for (let index = 0; index < count; index++) subscriptions.push(await subscribeOne(index))
  return subscriptions
}

t.test('reaches everybody once, across pages and services, while rows are being revoked', async (t) => {
  const { sender, store, service, other, subscribe } = await setUpSender(t, { concurrency: 10 })
  const all = await subscribeMany(1050, (index) => subscribe(index % 2 ? 'ann' : null, index < 700 ? service : other))
  for (const { endpoint } of all.slice(0, 20)) service.fail(410, { endpoint })
  service.fail(400, { endpoint: all[20].endpoint })
  service.fail(503, { endpoint: all[21].endpoint, times: 1 })
  const progress = []
  const counts = await sender.broadcast(HELLO, { onProgress: (soFar) => progress.push(soFar) })
  t.strictSame(counts, { sent: 1029, gone: 20, failed: 1 })
  t.strictSame(endpointsOf([...service.received, ...other.received]).sort(), endpointsOf(all.slice(21)).sort())
  t.strictSame(
    progress.map(({ sent, gone, failed }) => sent + gone + failed),
    [100, 200, 300, 400, 500, 600, 700, 800, 900, 1000, 1050],
  )
  t.equal((await store.page({ limit: 2000 })).length, 1030)
})

t.test('to nobody', async (t) => {
  const { sender } = await setUpSender(t)
  t.strictSame(await sender.broadcast(HELLO), { sent: 0, gone: 0, failed: 0 })
})

// With a deadline and waits this long, the healthy service can only be served if it never waits for the other.
for (const failure of ['stall', 'reset', { statusCode: 429, headers: { 'retry-after': '59' } }]) {
  t.test(`a service that answers ${failure.statusCode ?? failure} holds up no other`, async (t) => {
    const { sender, service, other, subscribe } = await setUpSender(t, {
      concurrency: 4,
      timeoutMs: 600_000,
      retries: 10,
    })
    await subscribeMany(700, (index) => subscribe(null, index % 7 === 6 ? other : service))
    service.fail(failure)
    const controller = new AbortController()
    const broadcast = sender.broadcast(HELLO, { signal: controller.signal })
    await waitFor('the healthy service to get all of its messages', () => other.received.length === 100)
    t.equal(service.received.length, 0)
    controller.abort()
    await service.close()
    await t.rejects(broadcast, { name: 'AbortError' })
  })
}

t.test('a message to a user does not wait behind a broadcast', async (t) => {
  const { sender, service, subscribe } = await setUpSender(t, { concurrency: 1 })
  await subscribeMany(30, () => subscribe(null))
  const broadcast = sender.broadcast(HELLO)
  await waitFor('the broadcast to begin', () => service.received.length > 0)
  const ahead = service.received.length
  await sender.send(service.subscribe(), { title: 'Urgent' })
  await broadcast
  t.ok(service.received.findIndex(({ payload }) => payload.title === 'Urgent') <= ahead + 1)
})

t.test('cancelling stops it, and the last progress tells what was sent', async (t) => {
  const { sender, service, subscribe } = await setUpSender(t, { concurrency: 5 })
  await subscribeMany(200, () => subscribe(null))
  const controller = new AbortController()
  let last
  function onProgress(counts) {
    last = counts
    controller.abort(new Error('Enough'))
  }
  await t.rejects(sender.broadcast(HELLO, { onProgress, signal: controller.signal }), /Enough/)
  t.ok(last.sent >= 100 && last.sent <= 110)
  await t.rejects(sender.broadcast(HELLO, { signal: controller.signal }), /Enough/)
  await sender.close()
  t.equal(service.requests, last.sent)
})

t.test('it stops and rejects when onProgress fails, the store fails, or the sender closes', async (t) => {
  const store = createMemoryStore()
  const { sender, service, subscribe } = await setUpSender(t, { store, concurrency: 5 })
  await subscribeMany(600, () => subscribe(null))
  await t.rejects(sender.broadcast(HELLO, { onProgress: () => Promise.reject(new Error('No screen')) }), /No screen/)

  const { page } = store
  store.page = (query) => (query.after === undefined ? page(query) : Promise.reject(new Error('Database down')))
  await t.rejects(sender.broadcast(HELLO), /Database down/)
  store.page = page

  await t.rejects(sender.broadcast(HELLO, { onProgress: () => void sender.close() }), /is closed/)
  t.ok(service.requests < 600)
})
