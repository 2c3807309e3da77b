import { createMemoryStore, generateVapidKeys } from '@pair/push-client'
import t from 'tap'
import { encryptInTurn } from '../dist/sender/encrypt.js'
import { headersFor, interpretReply } from '../dist/sender/service-rules.js'
import { createTokenCache } from '../dist/sender/vapid.js'
import { HELLO, makeKeys, setUpSender, vapid, WHOLE_NOTIFICATION } from './support/setup.js'

const BUTTON = { action: 'ok', title: 'OK' }
const claimsOf = (authorization) => JSON.parse(Buffer.from(authorization.split('.')[1], 'base64url'))

t.test('the payload and headers that arrive', async (t) => {
  const { sender, service } = await setUpSender(t)
  const subscription = service.subscribe()
  const visible = { title: 'Pâtes 🍝', body: '"a"\r\n', icon: '/i.png', tag: 't' }
  const options = { ttl: 0, urgency: 'high', topic: 'order-7' }
  const result = await sender.send(subscription, { ...visible, url: '/a', data: { id: 7 } }, options)
  t.strictSame(result, { endpoint: subscription.endpoint, status: 'sent', statusCode: 201 })
  await sender.send(subscription, { title: 'Bare', body: null })
  const [full, bare] = service.received
  t.strictSame(full.payload, { ...visible, data: { id: 7, url: '/a' } })
  t.strictSame([full.headers.ttl, full.headers.urgency, full.headers.topic], ['0', 'high', 'order-7'])
  t.strictSame(bare.payload, { title: 'Bare', data: {} })
  t.strictSame([bare.headers.ttl, bare.headers.urgency, bare.headers.topic], ['2419200', undefined, undefined])
})

t.test('every field of a notification arrives', async (t) => {
  const { sender, service } = await setUpSender(t)
  await sender.send(service.subscribe(), { ...WHOLE_NOTIFICATION, timestamp: new Date(WHOLE_NOTIFICATION.timestamp) })
  await sender.send(service.subscribe(), { ...HELLO, silent: true, vibrate: null, actions: [{ ...BUTTON, url: null }] })
  t.strictSame(
    service.received.map(({ payload }) => payload),
    [WHOLE_NOTIFICATION, { ...HELLO, silent: true, actions: [BUTTON], data: {} }],
  )
})

t.test('each message is encrypted with a key and a salt of its own', async (t) => {
  const keys = makeKeys()
  const bodies = await Promise.all(Array.from({ length: 300 }, () => encryptInTurn(keys, Buffer.from('Hello'))))
  // RFC 8188: the salt, the record size, the key's length, and the key.
  const distinct = (start, end) => new Set(bodies.map((body) => body.toString('hex', start, end))).size
  t.strictSame([distinct(0, 16), distinct(21, 86)], [300, 300])
  for (const bad of [{ auth: 'AAAA' }, { auth: undefined }, { p256dh: 'AA' }]) {
    t.equal(await encryptInTurn({ ...keys, ...bad }, Buffer.from('Hello')), undefined)
  }
})

t.test('a bad call rejects before anything is sent', async (t) => {
  const { sender, service, subscribe } = await setUpSender(t)
  const subscription = await subscribe('ann')
  const largest = { title: 'é'.repeat(1985).concat('x') }
  const cases = [
    [{ title: `${largest.title}x` }, {}, /3994 bytes.*3993/],
    ['Hello', {}, /must be an object/],
    [{ body: 'b' }, {}, /needs a title/],
    [{ ...HELLO, body: 7 }, {}, /string as body/],
    [{ ...HELLO, data: [] }, {}, /object as data/],
    [{ ...HELLO, link: '/' }, {}, /no field "link"/],
    [{ ...HELLO, toString: 'x' }, {}, /no field "toString"/],
    [{ ...HELLO, dir: 'up' }, {}, /auto, ltr or rtl as dir/],
    [{ ...HELLO, silent: 'yes' }, {}, /true or false as silent/],
    [{ ...HELLO, timestamp: new Date('soon') }, {}, /as timestamp/],
    [{ ...HELLO, vibrate: [100, -1] }, {}, /as vibrate/],
    [{ ...HELLO, appBadge: 1.5 }, {}, /as appBadge/],
    [{ ...HELLO, renotify: true }, {}, /needs a tag for renotify/],
    [{ ...HELLO, silent: true, vibrate: 100 }, {}, /cannot be silent and vibrate/],
    [{ ...HELLO, actions: BUTTON }, {}, /a list as actions/],
    [{ ...HELLO, actions: [null] }, {}, /an action that must be an object/],
    [{ ...HELLO, actions: [{ ...BUTTON, link: '/' }] }, {}, /an action that has no field "link"/],
    ...[[BUTTON, BUTTON], [{ title: 'OK' }]].map((actions) => [
      { ...HELLO, actions },
      {},
      /a different name as action/,
    ]),
    ...['abc', -1, 1.5, 2_592_001, Number.NaN].map((ttl) => [HELLO, { ttl }, /ttl must be/]),
    [HELLO, { TTL: 60 }, /unknown option "TTL"/],
    [HELLO, { urgency: 'now' }, /urgency must be/],
    ...['a b', 'a\r\nb: c', 'x'.repeat(33)].map((topic) => [HELLO, { topic }, /topic must be/]),
  ]
  for (const [notification, options, message] of cases) {
    await t.rejects(sender.send(subscription, notification, options), message)
    await t.rejects(sender.sendToUser('ann', notification, options), message)
    await t.rejects(sender.broadcast(notification, options), message)
    await t.rejects(sender.sendToUsers(['ann'], notification, options), message)
  }
  for (const userId of [undefined, null, '', {}, 2 ** 53, 'a\0b', '\ud800', 'x'.repeat(256)]) {
    await t.rejects(sender.sendToUser(userId, HELLO), /a user id must be/)
    await t.rejects(sender.removeUser(userId), /a user id must be/)
  }
  await t.rejects(sender.send(null, HELLO), /a subscription must be/)
  await t.rejects(sender.purgeRevoked(30), /valid Date/)
  t.match(await sender.send({ endpoint: subscription.endpoint }, HELLO), { reason: 'invalid-keys' })
  t.equal(service.requests, 0)
  t.match(await sender.send(subscription, largest), { status: 'sent' })
})

t.test('subscriptions at two services: each token has its own aud, and is reused', async (t) => {
  const { sender, service, other, subscribe } = await setUpSender(t)
  for (const at of [service, other, service, other]) await subscribe('ann', at)
  await sender.sendToUser('ann', HELLO)
  for (const { received, options } of [service, other]) {
    const [first, second] = received.map(({ headers }) => headers.authorization)
    t.equal(claimsOf(first).aud, `https://${options.allowedHosts[0]}`)
    t.equal(second, first)
  }
})

t.test('a token is kept for hours, and renewed long before it expires', async (t) => {
  let now = Date.now() - 24 * 3_600_000
  t.capture(Date, 'now', () => now)
  const tokenFor = createTokenCache(vapid)
  const tokens = new Set()
  for (let hour = 0; hour < 24; hour++, now += 3_600_000) {
    const token = tokenFor('https://push.example')
    const hoursLeft = (claimsOf(token).exp - now / 1000) / 3600
    t.ok(hoursLeft > 1 && hoursLeft < 24)
    tokens.add(token)
  }
  t.equal(tokens.size, 4)
})

t.test('404 and 410 revoke; a key mismatch and other refusals do not, and are not retried', async (t) => {
  const { sender, store, service, subscribe } = await setUpSender(t)
  const cases = [
    [404, { status: 'gone' }],
    [410, { status: 'gone' }],
    [400, { status: 'failed', reason: 'rejected' }],
    [401, { status: 'failed', reason: 'unauthorized' }],
    [403, { status: 'failed', reason: 'unauthorized' }],
    [413, { status: 'failed', reason: 'too-large' }],
  ]
  for (const [statusCode, expected] of cases) {
    const { endpoint } = await subscribe(`user-${statusCode}`)
    service.fail(statusCode, { endpoint })
    t.strictSame(await sender.sendToUser(`user-${statusCode}`, HELLO), [{ endpoint, statusCode, ...expected }])
    t.equal((await store.find(endpoint)).revoked, expected.status === 'gone')
  }
  const foreign = service.subscribe({ vapidPublicKey: generateVapidKeys().publicKey })
  await store.save({ ...foreign, userId: 'ann' })
  t.match(await sender.sendToUser('ann', HELLO), [{ status: 'failed', reason: 'key-mismatch' }])
  t.equal((await store.find(foreign.endpoint)).revoked, false)
  t.equal(service.requests, cases.length + 1)
  t.equal(await sender.purgeRevoked(), 0)
  t.equal(await sender.purgeRevoked(new Date(Date.now() + 1000)), 2)
})

t.test('a store that cannot revoke does not cost the results', async (t) => {
  const store = { ...createMemoryStore(), revoke: () => Promise.reject(new Error('down')) }
  const logged = []
  const { sender, service } = await setUpSender(t, { store, logger: { warn: (fields) => logged.push(fields) } })
  service.fail(410)
  t.match(await sender.send(service.subscribe(), HELLO), { status: 'gone' })
  t.strictSame(logged, [{ cause: 'down' }])
})

// The public services cannot be reached from a test, so their rules are held as pure functions.
t.test("each service's rules", async (t) => {
  const headers = (service) => headersFor(service, { ttl: 0, topic: 'a' }, 'token')
  const special = (service) => ['ttl', 'topic', 'x-wns-cache-policy'].map((name) => headers(service)[name])
  t.strictSame(special('fcm'), ['0', 'a', undefined])
  t.strictSame(special('apple'), ['1', undefined, undefined])
  t.strictSame(special('wns'), ['0', 'a', 'no-cache'])

  const cases = [
    ['fcm', 403, 'key-mismatch', 'the key in the authorization header does not correspond to the sender ID used'],
    [
      'fcm',
      403,
      'key-mismatch',
      'the VAPID credentials in the authorization header do not correspond to the credentials',
    ],
    ['fcm', 403, 'unauthorized', 'invalid JWT provided'],
    ['fcm', 403, 'unauthorized'],
    ['mozilla', 401, 'key-mismatch', '{"code":401,"errno":109,"message":"VAPID public key mismatch"}'],
    ['mozilla', 401, 'unauthorized', '{"code":401,"errno":109,"message":"Invalid VAPID aud"}'],
    ['apple', 400, 'key-mismatch', '{"reason":"VapidPkHashMismatch"}'],
    ['apple', 400, 'rejected', '{"reason":"BadTtl"}'],
    ['apple', 403, 'unauthorized', '{"reason":"BadJwtToken"}'],
    ['wns', 406, 'rate-limited'],
    ['fcm', 406, 'rejected'],
  ]
  for (const [service, statusCode, reason, body = ''] of cases) {
    t.equal(interpretReply(service, { statusCode, body }).reason, reason, `${service} ${statusCode}`)
  }
  const waitFor = (retryAfter) => interpretReply('fcm', { statusCode: 429, body: '', retryAfter }).retryAfterMs
  t.strictSame(['7', 'soon', '-1', '', undefined].map(waitFor), [7000, undefined, undefined, undefined, undefined])
  t.equal(Math.round(waitFor(new Date(Date.now() + 3_600_000).toUTCString()) / 600_000), 6)
})
