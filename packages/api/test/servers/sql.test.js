import { needs, openKysely, startDatabase, startRedis } from '@pair/test-support'
import { signedRequest, textPayload } from '@pair/whatsapp/testing'
import t from 'tap'
import { authenticate, bearer, burst, failedAuth, guesses, serve, statuses } from '../support.js'

const delivery = signedRequest(textPayload({ from: '+12025550142', text: 'Hello' }), { appSecret: 'secret' })
const pay = { method: 'POST', url: '/api/pay', headers: { ...bearer('good').headers, 'idempotency-key': 'k' } }

/** Sends the same requests to three servers, each of which knows of the others only through `stores`. */
async function testSharing(t, stores) {
  const runs = []
  const options = {
    ...stores,
    authenticate,
    failedAuth: { maxAttempts: 2 },
    throttle: { maxAttempts: 2, key: ({ url }) => url, timeoutMs: 5000 },
    whatsapp: { verifyToken: 'token', appSecret: 'secret', onEvent: () => runs.push('event') },
    routes: (api) =>
      api
        .post('/pay', { config: { idempotent: true } }, async () => runs.push('payment'))
        .get('/me', { config: { throttle: false } }, async () => 'me'),
  }
  const seen = []
  for (const guess of guesses(3)) seen.push(await statuses(serve(t, options), [pay, delivery, guess]))
  t.strictSame(seen, [
    [200, 200, 401],
    [200, 200, 401],
    [429, 200, 429],
  ])
  t.strictSame(runs, ['payment', 'event'])
}

t.test('the stores of an API', needs('mysql', 'redis'), async (t) => {
  const { create } = await startDatabase(t, 'mysql')
  async function connect(t) {
    const db = await openKysely(await create())
    t.teardown(() => db.destroy())
    return db
  }

  await t.test('db alone serves limits, failures, keys and events', async (t) =>
    testSharing(t, { db: await connect(t) }),
  )
  await t.test('guesses that come at once stop at the limit', async (t) =>
    burst(t, { db: await connect(t), failedAuth }),
  )

  await t.test('beside db, redis has the limits and nothing else', async (t) => {
    const server = await startRedis()
    t.teardown(() => server.close())
    const [db, redis] = [await connect(t), await server.connect()]
    await testSharing(t, { db, redis })
    t.strictSame(new Set((await redis.keys('*')).map((key) => key.split(':')[1])), new Set(['throttle']))
    t.strictSame(
      (await db.introspection.getTables()).map(({ name }) => name),
      ['pair_claims'],
    )
  })
})
