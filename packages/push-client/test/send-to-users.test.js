import { waitFor } from '@pair/test-support'
import t from 'tap'
import { endpointsOf, HELLO, setUpSender, titlesAt } from './support/setup.js'

async function* countTo(end) {
  for (let id = 0; id < end; id++) yield id
}

t.test('each user of an async iterable gets their own notification', async (t) => {
  const { sender, service, subscribe, subscribeMany } = await setUpSender(t)
  const all = await subscribeMany(320, String)
  await subscribe(null)
  const second = await subscribe('7')
  service.fail(410, { endpoint: all[0].endpoint })
  service.fail(400, { endpoint: all[1].endpoint })
  const progress = []
  const options = { ttl: 9, onProgress: (counts) => progress.push(counts) }
  const counts = await sender.sendToUsers(countTo(300), async (id) => ({ title: `${typeof id} ${id}` }), options)
  t.strictSame(counts, { sent: 299, gone: 1, failed: 1 })
  t.strictSame([progress.length, progress.at(-1)], [4, counts])
  const expected = all.slice(2, 300).map(({ endpoint }, index) => `${endpoint} number ${index + 2} 9`)
  t.strictSame(
    service.received.map(({ endpoint, payload, headers }) => `${endpoint} ${payload.title} ${headers.ttl}`).sort(),
    [...expected, `${second.endpoint} number 7 9`].sort(),
  )
})

t.test('it reads the ids in batches, only as fast as it sends, and closes the iterable when it stops', async (t) => {
  const { sender, store, service, subscribeMany } = await setUpSender(t, { concurrency: 2, timeoutMs: 600_000 })
  await subscribeMany(100, String)
  const lookUps = t.capture(store, 'listByUsers', store.listByUsers)
  let [read, isClosed] = [0, false]
  function* endless() {
    try {
      while (true) yield read++
    } finally {
      isClosed = true
    }
  }
  const release = service.fail('stall')
  const controller = new AbortController()
  const sending = sender.sendToUsers(endless(), HELLO, { signal: controller.signal })
  await waitFor('a request', () => service.requests > 0)
  t.strictSame([read, lookUps().length], [250, 1])
  controller.abort()
  release()
  await t.rejects(sending, { name: 'AbortError' })
  t.ok(await waitFor('the iterable to close', () => isClosed))
})

t.test('close does not wait for an iterable that hangs', async (t) => {
  const { sender } = await setUpSender(t)
  const hanging = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) }
  await Promise.all([t.rejects(sender.sendToUsers(hanging, HELLO), /is closed/), sender.close()])
})

t.test('bad ids reject, before anything is sent where they are in a list', async (t) => {
  const { sender, service, subscribe } = await setUpSender(t)
  const subscription = await subscribe('a')
  for (const ids of ['ann', 7, undefined, Promise.resolve([])]) {
    await t.rejects(sender.sendToUsers(ids, HELLO), /userIds must be an array/)
  }
  await t.rejects(sender.sendToUsers([...Array(300).fill('a'), null], HELLO), /a user id must be/)
  await t.rejects(sender.sendToUsers([{ id: 'a' }].values(), HELLO), /a user id must be/)
  await t.rejects(
    sender.sendToUsers(['a'], () => ({})),
    /needs a title/,
  )
  t.strictSame(await sender.sendToUsers([], HELLO), { sent: 0, gone: 0, failed: 0 })
  t.equal(service.requests, 0)
  await sender.sendToUsers(new Set(['a', 'nobody']), HELLO)
  t.strictSame(endpointsOf(service.received), [subscription.endpoint])
})

t.test('a message to one user is sent while bulk requests hang in every place that they may take', async (t) => {
  const { sender, service, subscribe, subscribeMany } = await setUpSender(t, { concurrency: 10, timeoutMs: 600_000 })
  await subscribeMany(30, String)
  await subscribe('ann')
  const release = service.fail('stall', { times: 9 })
  const sending = sender.sendToUsers(countTo(30), HELLO)
  await waitFor('the bulk requests', () => service.requests === 9)
  await sender.sendToUser('ann', { title: 'Urgent' })
  t.strictSame(titlesAt(service), ['Urgent'])
  release()
  t.equal((await sending).sent, 30)
})

t.test('a user who is twice in an array gets one message', async (t) => {
  const { sender, subscribe } = await setUpSender(t)
  await subscribe('7')
  const ids = [7, ...Array.from({ length: 600 }, (_, index) => `other-${index}`), '7', 7n]
  t.strictSame(await sender.sendToUsers(ids, HELLO), { sent: 1, gone: 0, failed: 0 })
})
