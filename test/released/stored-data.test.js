// The second promise: the released code stores something, and today's code opens it. The push jobs, the browser's
// IndexedDB and the demo's data are held by those folders' own tests.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createApp, needs, startRedis, tempDirectory } from '@pair/test-support'
import { Kysely, SqliteDialect } from 'kysely'
import Database from 'libsql'
import t from 'tap'
import { ROOT } from '../support/packages.js'
import { buildRelease } from '../support/released.js'

const release = await buildRelease()
const load = (root, folder, entry = '') =>
  import(pathToFileURL(join(root, 'packages', folder, 'dist', entry, 'index.js')))

t.test('in Redis', needs('redis'), async (t) => {
  const server = await startRedis()
  t.teardown(() => server.close())
  const redis = await server.connect()
  const { signedRequest, textPayload } = await load(release, 'whatsapp', 'testing')
  const delivery = signedRequest(textPayload({ from: '+12025550142', text: 'Hello' }), { appSecret: 'secret' })
  const payment = {
    method: 'POST',
    url: '/api/pay',
    headers: { authorization: 'Bearer good', 'idempotency-key': 'k' },
    payload: { a: 1 },
  }
  const limited = (remoteAddress) => ({ url: '/api/limited', remoteAddress })
  const guess = (token) => ({ ...payment, headers: { authorization: `Bearer ${token}` } })

  async function serve(root, name, requests) {
    const events = []
    const app = createApp(t).register((await load(root, 'api')).default, {
      prefix: '/api',
      env: {},
      redis,
      authenticate: ({ pair }) => (pair.bearerToken() === 'good' ? { id: 1 } : null),
      failedAuth: { maxAttempts: 2 },
      whatsapp: { verifyToken: 'token', appSecret: 'secret', onEvent: (event) => events.push(event) },
      routes(api) {
        api.post('/pay', { config: { idempotent: true } }, async (_request, reply) => reply.code(201).send(name))
        api.get(
          '/limited',
          { config: { public: true, throttle: { maxAttempts: 2, decaySeconds: 600 } } },
          async () => name,
        )
      },
    })
    const replies = []
    for (const request of requests) replies.push(await app.inject(request))
    return { statuses: replies.map(({ statusCode }) => statusCode), paidBy: replies[0].body, events: events.length }
  }

  const clients = [limited('192.0.2.1'), limited('2001:db8::1')]
  t.strictSame(await serve(release, 'released', [payment, delivery, ...clients, guess('a')]), {
    statuses: [201, 200, 200, 200, 401],
    paidBy: 'released',
    events: 1,
  })
  t.strictSame(await serve(ROOT, 'current', [payment, delivery, ...clients, ...clients, guess('b'), guess('c')]), {
    statuses: [201, 200, 200, 200, 429, 429, 401, 429],
    paidBy: 'released',
    events: 0,
  })
})

t.test('push subscriptions', async (t) => {
  const file = join(tempDirectory('released'), 'push.sqlite')
  const service = await (await load(ROOT, 'push-client', 'testing')).startPushService()
  t.teardown(() => service.close())
  const vapid = { ...(await load(release, 'push-client')).generateVapidKeys(), subject: 'mailto:ops@example.com' }

  async function serve(root, migrates) {
    const db = new Kysely({ dialect: new SqliteDialect({ database: new Database(file) }) })
    t.teardown(() => db.destroy())
    const { migrate, createKyselyStore } = await load(root, 'push-client', 'kysely')
    if (migrates) await migrate(db)
    const options = { vapid, userId: () => 1, store: createKyselyStore(db), ...service.options }
    return await createApp(t).register((await load(root, 'push-client')).default, options)
  }

  const payload = { subscription: service.subscribe() }
  t.equal(
    (await (await serve(release, true)).inject({ method: 'POST', url: '/push/subscribe', payload })).statusCode,
    200,
  )
  await (await serve(ROOT, false)).push.sendToUser(1, { title: 'Before migrating' })
  await (await serve(ROOT, true)).push.sendToUser(1, { title: 'After' })
  t.strictSame(
    service.received.map(({ payload }) => payload.title),
    ['Before migrating', 'After'],
  )
})
