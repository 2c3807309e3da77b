import t from 'tap'
import { endpointsOf, makeKeys, makeSubscription, proofOf, setUpApp, vapid } from './support/setup.js'

const refusal = (reply) => [reply.statusCode, reply.json().code]

t.test('subscribe, status and unsubscribe', async (t) => {
  const { app, ann, bob } = await setUpApp(t)
  const subscription = { ...makeSubscription('https://127.0.0.1:9/w/?token=a%2f+b&c'), expirationTime: null }
  const { endpoint } = subscription
  t.strictSame((await app.inject('/push/public-key')).json(), { publicKey: vapid.publicKey })
  t.equal(await ann.status(), 404)
  t.strictSame((await ann.subscribe(subscription)).json(), { subscribed: true })
  t.strictSame([await ann.status(), await ann.status(endpoint), await ann.status(`${endpoint}x`)], [200, 200, 404])
  t.strictSame([await bob.status(), await bob.status(endpoint)], [404, 404])
  t.equal((await bob.unsubscribe(endpoint)).statusCode, 200)
  t.equal(await ann.status(), 200, "nobody removes another user's")
  t.strictSame((await ann.unsubscribe(endpoint)).json(), { subscribed: false })
  t.equal(await ann.status(), 404)
  t.equal((await ann.unsubscribe('https://never.invalid/seen')).statusCode, 200)
})

t.test('a revoked subscription is not active, until it is subscribed again', async (t) => {
  const { store, ann } = await setUpApp(t)
  const subscription = makeSubscription()
  await ann.subscribe(subscription)
  await store.revoke(subscription.endpoint)
  t.strictSame([await ann.status(), await ann.status(subscription.endpoint)], [404, 404])
  await ann.subscribe(subscription)
  t.equal(await ann.status(), 200)
})

t.test('without a user the routes answer UNAUTHORIZED', async (t) => {
  const { nobody } = await setUpApp(t)
  t.strictSame(refusal(await nobody.subscribe(makeSubscription())), [401, 'UNAUTHORIZED'])
  t.strictSame(refusal(await nobody.subscribe({})), [401, 'UNAUTHORIZED'])
  t.strictSame(refusal(await nobody.unsubscribe('x')), [401, 'UNAUTHORIZED'])
  t.equal(await nobody.status(), 401)
})

t.test("another user's endpoint with other keys is a CONFLICT", async (t) => {
  const { ann, bob } = await setUpApp(t)
  const subscription = makeSubscription()
  await ann.subscribe(subscription)
  t.strictSame(refusal(await bob.subscribe({ ...subscription, keys: makeKeys() })), [409, 'CONFLICT'])
  t.equal(await ann.status(), 200)
})

t.test('the old endpoint and its secret are proof enough to replace it', async (t) => {
  const { store, ann, nobody } = await setUpApp(t)
  const [old, fresh] = [makeSubscription(), makeSubscription()]
  await ann.subscribe(old)
  await store.revoke(old.endpoint)
  t.equal((await nobody.subscribe(fresh, { ...proofOf(old), auth: makeKeys().auth })).statusCode, 401)
  t.equal((await nobody.subscribe(fresh, proofOf(old))).statusCode, 200)
  t.equal((await nobody.subscribe(fresh, proofOf(old))).statusCode, 200, 'it can be sent again')
  t.equal((await nobody.subscribe(makeSubscription(), proofOf(old))).statusCode, 401, 'the proof is used up')
  t.strictSame(endpointsOf(await store.listByUser('ann')), [fresh.endpoint])
})

t.test('a replacement without proof removes nothing', async (t) => {
  const { ann, bob } = await setUpApp(t)
  const anns = makeSubscription()
  await ann.subscribe(anns)
  t.equal((await bob.subscribe(makeSubscription(), { ...proofOf(anns), auth: makeKeys().auth })).statusCode, 200)
  t.equal(await ann.status(), 200)
})

t.test('the proof also counts when userId throws its own 401', async (t) => {
  const userId = async ({ headers }) => headers['x-user'] ?? Promise.reject({ statusCode: 401, message: 'No token' })
  const { ann, nobody } = await setUpApp(t, { userId })
  const [old, fresh] = [makeSubscription(), makeSubscription()]
  await ann.subscribe(old)
  t.strictSame(refusal(await nobody.subscribe(fresh)), [401, 'UNAUTHORIZED'])
  await nobody.subscribe(fresh, proofOf(old))
  t.equal(await ann.status(fresh.endpoint), 200)
})

t.test('anonymous subscriptions', async (t) => {
  const { store, ann, nobody } = await setUpApp(t, { allowAnonymous: true, maxAnonymous: 3 })
  const anns = makeSubscription()
  await ann.subscribe(anns)
  await nobody.unsubscribe(anns.endpoint)
  t.equal(await ann.status(), 200)

  const burst = Array.from({ length: 10 }, () => makeSubscription())
  const replies = await Promise.all(burst.map((subscription) => nobody.subscribe(subscription)))
  const admitted = burst.filter((_, index) => replies[index].statusCode === 200)
  t.strictSame([admitted.length, await store.countAnonymous()], [3, 3])
  t.strictSame(refusal(await nobody.subscribe(makeSubscription())), [429, 'TOO_MANY_REQUESTS'])
  t.strictSame([await nobody.status(admitted[0].endpoint), await nobody.status()], [200, 404])

  t.equal((await nobody.subscribe(admitted[0])).statusCode, 200, 'at the cap, those who are in stay in')
  await Promise.all(burst.map(() => nobody.subscribe(makeSubscription(), proofOf(admitted[1]))))
  t.strictSame([await nobody.status(admitted[1].endpoint), await store.countAnonymous()], [404, 3], 'one replaces one')
  t.equal((await nobody.subscribe(anns)).statusCode, 429)
  t.equal(await ann.status(), 404, "a signed-out browser loses its user's notifications even then")
  await nobody.unsubscribe(admitted[0].endpoint)
  t.equal(await store.countAnonymous(), 2)
})

t.test('keys in base64, padded or not, are the same keys', async (t) => {
  const { store, ann, bob } = await setUpApp(t)
  const subscription = makeSubscription()
  subscription.keys.auth = Buffer.alloc(16, 0xfb).toString('base64url')
  const toBase64 = (key) => Buffer.from(key, 'base64url').toString('base64')
  const { endpoint, keys } = subscription
  await ann.subscribe(subscription)
  await bob.subscribe({ endpoint, keys: { p256dh: toBase64(keys.p256dh), auth: toBase64(keys.auth) } })
  t.match(await store.find(endpoint), { userId: 'bob', keys })
})

t.test('bad fields are INVALID_FIELDS, by name', async (t) => {
  const { store, ann } = await setUpApp(t)
  const good = makeSubscription()
  const withKey = (key) => ({ ...good, keys: { ...good.keys, ...key } })
  const cases = {
    'subscription.endpoint': [
      undefined,
      7,
      [good.endpoint],
      'https://example.com/',
      good.endpoint.padEnd(2049, 'x'),
    ].map((endpoint) => ({ ...good, endpoint })),
    'subscription.keys.p256dh': [null, {}, 'B'.padEnd(87, 'A'), `${good.keys.p256dh}!`].map((p256dh) =>
      withKey({ p256dh }),
    ),
    'subscription.keys.auth': [undefined, 16, 'AAAA', 'A'.repeat(24), '*'.repeat(22)].map((auth) => withKey({ auth })),
  }
  for (const [field, subscriptions] of Object.entries(cases)) {
    for (const subscription of subscriptions) {
      const reply = await ann.subscribe(subscription)
      t.strictSame([...refusal(reply), Object.keys(reply.json().errors)], [400, 'INVALID_FIELDS', [field]])
    }
  }
  t.strictSame(refusal(await ann.subscribe(good, 'yesterday')), [400, 'INVALID_FIELDS'])
  t.strictSame(refusal(await ann.unsubscribe({})), [400, 'INVALID_FIELDS'])
  t.strictSame([await ann.status(''), await ann.status(['a', 'b'])], [400, 400])
  t.strictSame(await store.page({ limit: 1 }), [])
})

t.test('bad bodies get their 4xx in the envelope', async (t) => {
  const { app } = await setUpApp(t)
  const cases = [
    ['text/plain', '{}', 415, 'UNSUPPORTED_MEDIA_TYPE'],
    ['application/x-www-form-urlencoded', 'endpoint=x', 415, 'UNSUPPORTED_MEDIA_TYPE'],
    ['application/json', '{', 400, 'BAD_REQUEST'],
    ['application/json', '', 400, 'BAD_REQUEST'],
    ['application/json', '{"__proto__":{}}', 400, 'BAD_REQUEST'],
    ['Application/JSON; charset=UTF-8', 'null', 400, 'INVALID_FIELDS'],
    ['application/json', '"text"', 400, 'INVALID_FIELDS'],
    [undefined, undefined, 400, 'INVALID_FIELDS'],
    ['application/json', '{}'.padEnd(8193), 413, 'PAYLOAD_TOO_LARGE'],
  ]
  for (const url of ['/push/subscribe', '/push/unsubscribe']) {
    for (const [type, payload, ...expected] of cases) {
      const headers = { 'x-user': 'ann', ...(type && { 'content-type': type }) }
      t.strictSame(
        refusal(await app.inject({ method: 'POST', url, headers, payload })),
        expected,
        `${type} ${payload?.trim()}`,
      )
    }
  }
})
