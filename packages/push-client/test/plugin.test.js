import swagger from '@fastify/swagger'
import pairPush, { createPushSender, generateVapidKeys } from '@pair/push-client'
import pairRequest from '@pair/request'
import { captureLogs, createApp, listen, testBesideNeighbours, waitFor } from '@pair/test-support'
import t from 'tap'
import {
  callerOf,
  HELLO,
  makeSubscription,
  pluginOptions,
  setUpApp,
  startService,
  titlesAt,
  vapid,
} from './support/setup.js'

t.test('a bad setting stops the boot and is named', async (t) => {
  const withVapid = (fields) => ({ vapid: { ...vapid, ...fields } })
  const subjects = [
    'mailto:a@localhost',
    'mailto:a@App.LocalHost',
    'https://localhost:3000',
    'http://a.example',
    'a@b.example',
  ]
  const cases = [
    [{ vapid: {} }, /publicKey is required.*PUSH_VAPID_PUBLIC/],
    [{ store: undefined }, /store is required.*createKyselyStore.*createMemoryStore\(\)/],
    [withVapid({ privateKey: undefined }), /PUSH_VAPID_PRIVATE/],
    [withVapid({ privateKey: generateVapidKeys().privateKey }), /not a pair/],
    [withVapid({ privateKey: 'A'.repeat(43) }), /not a pair/],
    [withVapid({ publicKey: vapid.privateKey }), /publicKey must be/],
    [withVapid({ private: 'x' }), /unknown option "private"/],
    ...subjects.map((subject) => [withVapid({ subject }), /subject must be/]),
    [{ ...withVapid({ subject: undefined }), env: { PUSH_VAPID_SUBJECT: 'me' } }, /PUSH_VAPID_SUBJECT must be/],
    ...['*', 'https://a.example', 'a.example/path', 'a.example:99999'].map((host) => [
      { allowedHosts: [host] },
      /allowedHosts/,
    ]),
    [{ previousVapid: generateVapidKeys() }, /previousVapid must be a list/],
    [
      { previousVapid: [{ ...vapid, ...generateVapidKeys(), privateKey: vapid.privateKey }] },
      /previousVapid\[0\].*not a pair/,
    ],
    ...[
      'proxy:3128',
      'socks5://127.0.0.1:9',
      `http://a:${vapid.privateKey}@127.0.0.1:9/path`,
      'http://a:%zz@127.0.0.1:9',
    ].map((proxy) => [{ proxy }, /proxy must be/]),
    [{ store: {} }, /store must be a PushStore/],
    [{ concurrency: 0 }, /concurrency/],
    [{ ca: '/etc/ca.pem' }, /ca must be/],
    [{ userId: 'id' }, /userId must be a function/],
    [{ serviceworker: true }, /unknown option "serviceworker"/],
  ]
  for (const [options, message] of cases) {
    const error = await setUpApp(t, options).catch((thrown) => thrown)
    t.match(error.message, message)
    t.match(error.code, /^PAIR_ERR_(INVALID|MISSING|UNKNOWN)_OPTION$/)
    t.notMatch(error.message, vapid.privateKey)
  }
})

t.test('the environment is read as people write it', async (t) => {
  const service = await startService(t)
  const env = {
    PUSH_VAPID_PUBLIC: ` "${Buffer.from(vapid.publicKey, 'base64url').toString('base64')}"\r`,
    PUSH_VAPID_PRIVATE: `${vapid.privateKey}=\r`,
    PUSH_VAPID_SUBJECT: 'MailTo: ops@example.com',
    PUSH_ALLOWED_HOSTS: ` ${service.options.allowedHosts[0]} ,`,
  }
  const sender = createPushSender({ env, ca: service.options.ca })
  t.teardown(() => sender.close())
  t.match(await sender.send(service.subscribe({ vapidPublicKey: vapid.publicKey }), HELLO), { status: 'sent' })
  const claims = service.received[0].headers.authorization.split('.')[1]
  t.equal(JSON.parse(Buffer.from(claims, 'base64url')).sub, 'mailto:ops@example.com')
})

t.test("blank keys never fall back to the environment's", async (t) => {
  const env = {
    PUSH_VAPID_PUBLIC: vapid.publicKey,
    PUSH_VAPID_PRIVATE: vapid.privateKey,
    PUSH_VAPID_SUBJECT: vapid.subject,
  }
  for (const blank of [undefined, null, '', ' ']) {
    for (const given of [blank, { publicKey: blank }, { privateKey: blank }]) {
      t.throws(() => createPushSender({ env, vapid: given }), { code: 'PAIR_ERR_INVALID_OPTION', message: /is blank/ })
    }
  }
  t.throws(() => createPushSender({ env, previousVapid: [{}] }), { code: 'PAIR_ERR_MISSING_OPTION' })
  t.equal(createPushSender({ env, vapid: { subject: undefined } }).publicKey, vapid.publicKey)
})

t.test('it boots under two prefixes, in one scope or in two', async (t) => {
  const shared = pluginOptions({ serviceWorker: true })
  const ways = {
    'one scope': (app, prefix) => app.register(pairPush, { ...shared, prefix }),
    'two scopes': (app, prefix) => app.register(async (scope) => scope.register(pairPush, { ...shared, prefix })),
    'one store': (app, prefix) =>
      app.register(pairPush, { ...shared, ...(prefix === '/v2' && { store: undefined }), prefix }),
  }
  for (const [way, register] of Object.entries(ways)) {
    const { logger, warnings } = captureLogs()
    const app = createApp(t, { logger })
    for (const prefix of ['/v1', '/v2']) register(app, prefix)
    const headers = { 'x-user': way }
    await app.inject({
      method: 'POST',
      url: '/v1/push/subscribe',
      headers,
      payload: { subscription: makeSubscription() },
    })
    t.equal((await app.inject({ url: '/v2/push/subscription/status', headers })).statusCode, 200, way)
    t.equal((await app.inject('/sw.js')).statusCode, 200)
    t.strictSame(warnings(), [])
  }

  const app = await createApp(t).register(pairPush, pluginOptions({ prefix: '/a' }))
  await t.rejects(app.register(pairPush, pluginOptions({ prefix: '/b' })).ready(), {
    code: 'PAIR_ERR_INVALID_OPTION',
    message: /store and keys of its first registration/,
  })
})

t.test('a sender without a store sends to a subscription, and refuses what needs a store', async (t) => {
  const service = await startService(t)
  const sender = createPushSender({ vapid, env: {}, ...service.options })
  t.teardown(() => sender.close())
  t.equal((await sender.send(service.subscribe(), HELLO)).status, 'sent')
  const calls = [
    () => sender.sendToUser('ann', HELLO),
    () => sender.sendToUsers(['ann'], HELLO),
    () => sender.broadcast(HELLO),
    () => sender.removeUser('ann'),
    () => sender.importSubscriptions([{ ...service.subscribe(), userId: 'ann' }]),
  ]
  for (const call of calls) await t.rejects(call, { code: 'PAIR_ERR_MISSING_OPTION', message: /store is required/ })
})

t.test("every refusal is in the app's formatError", async (t) => {
  const app = createApp(t)
  await app.register(pairRequest, { formatError: ({ code }) => ({ problem: code }), env: {} })
  await app.register(pairPush, pluginOptions())
  const [ann, nobody] = [callerOf(app, 'ann'), callerOf(app, null)]
  const replies = [await nobody.subscribe({}), await ann.subscribe({}), await ann.refresh(makeSubscription())]
  t.strictSame(
    replies.map((reply) => reply.json()),
    [{ problem: 'UNAUTHORIZED' }, { problem: 'INVALID_FIELDS' }, { problem: 'GONE' }],
  )
})

t.test("closing the app stops a broadcast that a route awaits, and the app's onClose can still send", async (t) => {
  const service = await startService(t)
  const { app, ann } = await setUpApp(t, { ...service.options, retries: 10 }, { forceCloseConnections: 'idle' })
  app.post('/campaign', (_request, reply) => reply.header('connection', 'close') && app.push.broadcast(HELLO))
  app.addHook('onClose', () => app.push.broadcast({ title: 'Closing' }))
  await ann.subscribe(service.subscribe())
  service.fail({ statusCode: 429, headers: { 'retry-after': '59' } }, { times: 1 })
  const reply = fetch(`${await listen(app)}/campaign`, { method: 'POST' })
  await waitFor('the broadcast to begin', () => service.requests === 1)
  await app.close()
  t.match(await (await reply).json(), { statusCode: 500, message: /the sender is closed/ })
  t.strictSame(titlesAt(service), ['Closing'])
})

t.test("the user is request.pair's by default", async (t) => {
  const app = createApp(t)
  app.register(pairPush, pluginOptions({ userId: undefined }))
  app.register(pairRequest, { user: ({ headers }) => (headers['x-user'] ? { id: 7 } : null), env: {} })
  t.equal((await callerOf(app, null).subscribe(makeSubscription())).statusCode, 401)
  await callerOf(app, 'someone').subscribe(makeSubscription())
  t.equal(await app.push.removeUser(7), 1)
})

t.test('prefix moves the routes and not the scripts; all carry routeConfig and are documented', async (t) => {
  const app = createApp(t)
  const marked = []
  app.addHook('onRoute', ({ method, url, config }) => void (method !== 'HEAD' && config.open && marked.push(url)))
  await app.register(swagger, { openapi: { openapi: '3.1.0' } })
  await app.register(pairPush, pluginOptions({ prefix: '/api', serviceWorker: true, routeConfig: { open: true } }))
  await app.ready()
  const routes = ['public-key', 'subscribe', 'unsubscribe', 'subscription/status'].map((path) => `/api/push/${path}`)
  t.strictSame(marked, ['/assets/PairPush.js', '/assets/PairPush.sw.js', '/sw.js', ...routes])
  const { paths } = app.swagger()
  t.strictSame(Object.keys(paths), marked)
  t.strictSame(paths['/api/push/subscribe'].post.requestBody.content['application/json'].schema.required, [
    'subscription',
  ])
})

t.test("the host's handlers, parsers and compilers neither change nor get in the way", async (t) => {
  const app = createApp(t)
  app.setErrorHandler((_error, _request, reply) => reply.code(500).send('host'))
  const onlyZod = ({ url }) => t.fail(`The host's compiler was given ${url}`)
  app.setValidatorCompiler(onlyZod).setSerializerCompiler(onlyZod)
  await app.register(pairPush, pluginOptions())
  app.post('/echo', async ({ body }) => body ?? Promise.reject(new Error('empty')))
  t.equal((await callerOf(app, null).subscribe({})).statusCode, 401)
  const headers = { 'content-type': 'text/plain' }
  t.equal((await app.inject({ method: 'POST', url: '/echo', headers, payload: 'text' })).body, 'text')
  t.equal((await app.inject({ method: 'POST', url: '/echo' })).body, 'host')
})

t.test('no endpoint or key reaches the log', async (t) => {
  const { logger, lines, warnings } = captureLogs()
  const service = await startService(t)
  const { app, ann } = await setUpApp(t, service.options, { logger })
  const subscription = service.subscribe()
  await ann.subscribe(subscription)
  await ann.status(subscription.endpoint)
  service.fail({ statusCode: 400, body: subscription.endpoint })
  await Promise.all([app.push.sendToUser('ann', HELLO), app.push.broadcast(HELLO)])
  t.strictSame(warnings(), ['A push failed'], 'one kind of failure is logged once')
  for (const secret of [subscription.endpoint.slice(-36), subscription.keys.auth, vapid.privateKey]) {
    t.notMatch(JSON.stringify(lines), secret)
  }
})

t.test('closing the app closes the sender', async (t) => {
  const { app } = await setUpApp(t)
  await app.close()
  await t.rejects(app.push.sendToUser('ann', HELLO), /is closed/)
})

t.test('beside other plugins', (t) =>
  testBesideNeighbours(t, {
    register: (app) => app.register(pairPush, pluginOptions({ serviceWorker: true })),
    async check(t, app) {
      const headers = { 'x-user': 'ann', 'content-type': 'application/x-www-form-urlencoded' }
      const replies = [
        await callerOf(app, 'ann').subscribe(makeSubscription()),
        await app.inject('/sw.js'),
        await app.inject({ method: 'POST', url: '/push/unsubscribe', headers, payload: 'endpoint=x' }),
      ]
      t.strictSame(
        replies.map((reply) => reply.statusCode),
        [200, 200, 415],
      )
    },
  }),
)
