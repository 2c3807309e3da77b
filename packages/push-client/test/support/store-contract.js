import { endpointsOf, HELLO, makeKeys, makeSubscription, setUpApp, setUpSender, startService } from './setup.js'

const saveAs = (store, userId, subscription) => store.save({ ...subscription, userId, userAgent: 'Tëst/1.0' })
const everything = (store) => store.page({ limit: 1000 })

/** What every `PushStore` must do. `createStore(t)` gives an empty one. */
export async function testStoreContract(t, createStore) {
  const test = (name, body) => t.test(name, async (t) => body(t, await createStore(t)))

  await test('gives back the longest endpoint unchanged', async (t, store) => {
    const subscription = makeSubscription("https://127.0.0.1:9/w/?token=Ab%2f%2B'\\".padEnd(2048, 'x'))
    t.equal(await store.find(subscription.endpoint), null)
    t.equal(await saveAs(store, 'zoë 😀', subscription), true)
    const { id, ...stored } = await store.find(subscription.endpoint)
    t.type(id, 'string')
    t.strictSame(stored, { ...subscription, userId: 'zoë 😀', revoked: false })
  })

  await test('compares endpoints, keys and user ids exactly', async (t, store) => {
    const users = ['ann', 'Ann', 'ann ', 'änn', '0', '00', '😀', '😁']
    const paths = ['abc', 'Abc', 'aBc', 'abC', 'ABc', 'aBC', 'AbC', 'ABC']
    const subscriptions = paths.map((path) => makeSubscription(`https://127.0.0.1:9/${path}`))
    for (const [index, user] of users.entries()) await saveAs(store, user, subscriptions[index])
    for (const [index, user] of users.entries()) {
      t.same(endpointsOf(await store.listByUser(user)), [subscriptions[index].endpoint])
    }
    const { endpoint, keys } = subscriptions[0]
    t.equal(await saveAs(store, 'Ann', { endpoint, keys: { ...keys, p256dh: keys.p256dh.toLowerCase() } }), false)
    t.equal(await store.removeUser('ann'), 1)
  })

  await test('lets only the owner, or the holder of the keys, overwrite an active subscription', async (t, store) => {
    const first = makeSubscription()
    const rekeyed = { ...first, keys: makeKeys() }
    await saveAs(store, null, first)
    const { id } = await store.find(first.endpoint)
    t.equal(await saveAs(store, null, rekeyed), false, 'two anonymous callers are not one user')
    t.equal(await saveAs(store, 'ann', first), true)
    t.equal(await saveAs(store, 'bob', rekeyed), false)
    t.same(await everything(store), [{ ...first, id, userId: 'ann', revoked: false }])
    t.equal(await saveAs(store, 'ann', rekeyed), true)
    await store.revoke(first.endpoint)
    t.equal(await saveAs(store, 'bob', first), true)
    t.same(await everything(store), [{ ...first, id, userId: 'bob', revoked: false }])
  })

  await test('pages by key, past revoked and removed rows', async (t, store) => {
    for (let index = 0; index < 12; index++) await saveAs(store, index % 2 ? 'ann' : null, makeSubscription())
    const all = await everything(store)
    t.equal(await store.countAnonymous(), 6)
    await store.revoke(all[8].endpoint)
    await store.remove(all[6].endpoint, null)
    await store.remove(all[11].endpoint, 'ann')
    await store.remove(all[7].endpoint, null)
    await store.remove(all[10].endpoint, 'ann')
    t.same(await store.page({ after: all[6].id, limit: 2 }), [all[7], all[9]])
    t.same(await store.page({ after: all[4].id, upTo: all[9].id, limit: 9 }), [all[5], all[7], all[9]])
    t.equal(await store.countAnonymous(), 4)
    await saveAs(store, 'ann', makeSubscription())
    t.equal((await store.page({ after: all[11].id, limit: 9 })).length, 1, 'an id is not used again')
  })

  await test('keeps revoked rows until they are purged, or their user is removed', async (t, store) => {
    const all = Array.from({ length: 4 }, () => makeSubscription())
    for (const [index, each] of all.entries()) await saveAs(store, index < 2 ? 'ann' : 'bob', each)
    for (const { endpoint } of [all[0], all[2], makeSubscription()]) await store.revoke(endpoint)
    t.match(await store.find(all[0].endpoint), { revoked: true, userId: 'ann' })
    t.same(endpointsOf(await store.listByUser('ann')), [all[1].endpoint])
    t.equal(await store.removeUser('ann'), 2)
    t.equal(await store.purgeRevoked(new Date(Date.now() - 600_000)), 0)
    t.equal(await store.purgeRevoked(new Date(Date.now() + 600_000)), 1)
    t.equal(await store.find(all[2].endpoint), null)
    t.same(endpointsOf(await everything(store)), [all[3].endpoint])
  })

  await test('twenty identical subscribes at once: one row, no error', async (t, store) => {
    const { ann } = await setUpApp(t, { store })
    const subscription = makeSubscription()
    const replies = await Promise.all(Array.from({ length: 20 }, () => ann.subscribe(subscription)))
    t.same(new Set(replies.map((reply) => reply.statusCode)), new Set([200]))
    t.equal((await everything(store)).length, 1)
  })

  await test('twenty users claim one endpoint at once, each with other keys: one wins', async (t, store) => {
    const { endpoint } = makeSubscription()
    const claim = (_, index) => saveAs(store, `user-${index}`, makeSubscription(endpoint))
    const saved = await Promise.all(Array.from({ length: 20 }, claim))
    t.equal(saved.filter(Boolean).length, 1)
    t.equal((await store.find(endpoint)).userId, `user-${saved.indexOf(true)}`)
  })

  await test("user A, then user B, in one browser: only B's notifications arrive", async (t, store) => {
    const service = await startService(t)
    const { app, ann, bob } = await setUpApp(t, { store, ...service.options })
    const browser = service.subscribe()
    await ann.subscribe(browser)
    await bob.subscribe(browser)
    t.same(await app.push.sendToUser('ann', { title: 'For Ann' }), [])
    await app.push.sendToUser('bob', { title: 'For Bob' })
    t.same(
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
    t.same(await sender.broadcast(HELLO), { sent: 2, gone: 0, failed: 1 })
    t.equal(service.received.length, 4)
  })

  await test("a user's 101st subscription drops the least recently seen", async (t, store) => {
    const { ann } = await setUpApp(t, { store })
    const all = Array.from({ length: 101 }, () => makeSubscription())
    for (const subscription of [...all.slice(0, 100), all[0], all[100]]) await ann.subscribe(subscription)
    t.same(new Set(endpointsOf(await store.listByUser('ann'))), new Set(endpointsOf(all.toSpliced(1, 1))))
  })
}
