import { storeContract } from '@pair/push-client/testing'
import { endpointsOf, HELLO, makeSubscription, proofOf, setUpApp, setUpSender, startService } from './setup.js'

const saveAs = (store, userId, subscription) => store.save({ ...subscription, userId, userAgent: null })
const statusesOf = (replies) => new Set(replies.map((reply) => reply.statusCode))

/** The published contract, and the routes and the sender on that store. `createStore()` gives an empty one. */
export async function testStore(t, createStore) {
  for (const { name, run } of storeContract(createStore)) await t.resolves(run, name)
  const test = (name, body) => t.test(name, async (t) => body(t, await createStore()))

  await test('subscribes that race unsubscribes all get 200', async (t, store) => {
    const { ann } = await setUpApp(t, { store })
    const subscription = makeSubscription()
    const call = (_, index) => (index % 3 ? ann.subscribe(subscription) : ann.unsubscribe(subscription.endpoint))
    t.strictSame(statusesOf(await Promise.all(Array.from({ length: 90 }, call))), new Set([200]))
  })

  await test('the page and the worker renew one subscription at once: one row, no error', async (t, store) => {
    const { ann } = await setUpApp(t, { store })
    const [old, renewed] = [makeSubscription(), makeSubscription()]
    await ann.subscribe(old)
    const replies = await Promise.all(Array.from({ length: 10 }, () => ann.refresh(renewed, proofOf(old))))
    t.strictSame(statusesOf(replies), new Set([200]))
    t.strictSame(endpointsOf(await store.listByUser('ann')), [renewed.endpoint])
  })

  await test('keys that were saved as padded base64 are taken over by the next user', async (t, store) => {
    const { ann, bob } = await setUpApp(t, { store })
    const { endpoint, keys } = makeSubscription()
    const [p256dh, auth] = [keys.p256dh, keys.auth].map((key) => Buffer.from(key, 'base64url').toString('base64'))
    await saveAs(store, 'ann', { endpoint, keys: { p256dh, auth } })
    t.equal((await bob.subscribe({ endpoint, keys })).statusCode, 200)
    t.strictSame([await ann.status(), await bob.status()], [404, 200])
  })

  await test("user A, then user B, in one browser: only B's notifications arrive", async (t, store) => {
    const service = await startService(t)
    const { app, ann, bob } = await setUpApp(t, { store, ...service.options })
    const browser = service.subscribe()
    await ann.subscribe(browser)
    await bob.subscribe(browser)
    t.strictSame(await app.push.sendToUser('ann', { title: 'For Ann' }), [])
    await app.push.sendToUser('bob', { title: 'For Bob' })
    t.strictSame(
      service.received.map(({ payload }) => payload.title),
      ['For Bob'],
    )
  })

  await test('three subscriptions, the middle one with a broken key: two are delivered', async (t, store) => {
    const { sender, service, subscribe } = await setUpSender(t, { store })
    await subscribe('7')
    const broken = service.subscribe()
    await saveAs(store, '7', { ...broken, keys: { ...broken.keys, p256dh: 'B'.padEnd(87, 'A') } })
    await subscribe('7')
    const results = await sender.sendToUser(7, HELLO)
    t.match(results, [{ status: 'sent' }, { status: 'failed', reason: 'invalid-keys' }, { status: 'sent' }])
    t.strictSame(await sender.broadcast(HELLO), { sent: 2, gone: 0, failed: 1 })
    t.equal(service.received.length, 4)
  })

  await test("a user's 101st subscription drops the least recently seen", async (t, store) => {
    const { ann } = await setUpApp(t, { store })
    const all = Array.from({ length: 101 }, () => makeSubscription())
    for (const subscription of [...all.slice(0, 100), all[0], all[100]]) await ann.subscribe(subscription)
    t.strictSame(new Set(endpointsOf(await store.listByUser('ann'))), new Set(endpointsOf(all.toSpliced(1, 1))))
  })
}
