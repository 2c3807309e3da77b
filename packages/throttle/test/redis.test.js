import { hash } from 'node:crypto'
import { get } from 'node:http'
import { captureLogs, listen, needs, startProcess, startRedis, waitFor } from '@pair/test-support'
import { createLimiter } from '@pair/throttle'
import t from 'tap'
import { admitted, ok, serve, statuses } from './support.js'

function statusOf(url, headers) {
  return new Promise((resolve, reject) => {
    get(url, { headers }, (response) => resolve(response.resume().statusCode)).on('error', reject)
  })
}

function tally(values) {
  const counts = {}
  for (const value of values) counts[value] = (counts[value] ?? 0) + 1
  return counts
}

t.test('on Redis', needs('redis'), async (t) => {
  const server = await startRedis()
  t.teardown(() => server.close())
  const admin = await server.connect()
  t.beforeEach(() => admin.flushall())

  await t.test('four processes and 2,000 concurrent requests admit exactly 100', async (t) => {
    const processes = Array.from({ length: 4 }, () =>
      startProcess(process.execPath, [`${import.meta.dirname}/fixtures/limited-server.js`, server.url]),
    )
    t.teardown(() => Promise.all(processes.map((each) => each.stop())))
    const origins = await Promise.all(
      processes.map(async (each) => (await each.waitForOutput(/listening at (\S+)\n/))[1]),
    )
    const seen = await Promise.all(Array.from({ length: 2000 }, (_, index) => statusOf(origins[index % 4])))
    t.strictSame(tally(seen), { 200: 100, 429: 1900 })
    t.notMatch(processes.map((each) => each.output()).join(), 'Redis failed')
  })

  await t.test('stacked limits are shared, and a refusal is given back', async (t) => {
    const redis = await server.connect()
    const strict = { config: { throttle: { maxAttempts: 2, decaySeconds: 60 } } }
    const [a, b] = [1, 2].map(() =>
      serve(t, { redis, maxAttempts: 5, key: () => 'ada@example.com' }).get('/strict', strict, ok),
    )
    const calls = t.capture(redis, 'eval', redis.eval)
    t.strictSame(await statuses(a, 2, '/strict'), [200, 200])
    t.equal(calls().length, 4, 'one round trip a limit')
    t.strictSame(await statuses(b, 1, '/strict'), [429])
    t.equal(calls().length, 3, 'and one to give back')
    t.equal(await admitted(b, 9), 3)

    const digest = hash('sha256', 'k/ada@example.com', 'base64url')
    const keys = (await admin.keys('*')).sort()
    t.strictSame(keys, [`pair:throttle:route:GET:/strict:2/60000:${digest}`, `pair:throttle:scope::5/60000:${digest}`])
    for (const key of keys) t.ok((await admin.pttl(key)) > 0, 'every key expires')
  })

  await t.test('createLimiter shares counts by name', async (t) => {
    const limiter = (name) => createLimiter({ redis: admin, name, maxAttempts: 1 })
    t.ok((await limiter('login').attempt('ada')).allowed)
    t.has(await limiter('login').peek('ada'), { allowed: false, remaining: 0 })
    t.ok((await limiter('reset').peek('ada')).allowed)
    await limiter('login').clear('ada')
    t.ok((await limiter('login').attempt('ada')).allowed)
  })

  await t.test('a Redis that accepts connections but never answers', async (t) => {
    const expected = { local: [200, 200, 429], allow: [200, 200, 200], deny: [503, 503, 503] }
    for (const [onStoreError, seen] of Object.entries(expected)) {
      const { logger, warnings } = captureLogs()
      const redis = await server.connect()
      const app = serve(t, { redis, onStoreError, maxAttempts: 2 }, { logger })
      server.freeze()
      t.strictSame(await statuses(app, 3), seen, onStoreError)
      t.equal(warnings().length, 1)
      server.thaw()
      await redis.ping()
      t.equal(await admin.dbsize(), 0, 'the hit that timed out is not counted later')
    }
  })

  await t.test('a Redis that answers with errors gives one warning', async (t) => {
    const { logger, warnings } = captureLogs()
    const app = serve(t, { redis: await server.connect(), maxAttempts: 5 }, { logger })
    await admin.config('SET', 'min-replicas-to-write', 1)
    t.teardown(() => admin.config('SET', 'min-replicas-to-write', 0))
    t.equal(await admitted(app, 50), 5)
    t.strictSame(
      warnings().map((warning) => warning.includes('NOREPLICAS')),
      [true],
    )
  })

  await t.test('frozen, killed and restarted under load', async (t) => {
    const key = ({ headers }) => headers.client
    const origins = await Promise.all(
      [1, 2].map(async () => listen(serve(t, { redis: await server.connect(), maxAttempts: 3, key }))),
    )
    const seen = []
    let loading = true
    const load = Array.from({ length: 10 }, async (_, worker) => {
      while (loading && seen.length < 500_000)
        seen.push(await statusOf(origins[worker % 2], { client: seen.length >> 2 }))
    })
    async function keepsAnswering() {
      const target = seen.length + 300
      await waitFor('more replies', () => seen.length > target)
    }
    for (const fault of [() => {}, server.freeze, server.stop, server.restart]) {
      await fault()
      await keepsAnswering()
    }
    loading = false
    await Promise.all(load)
    t.strictSame(Object.keys(tally(seen)), ['200', '429'])

    let client = 0
    const sharedCounting = waitFor('shared counting', async () => {
      const headers = { client: `after-${client++}` }
      const round = []
      for (const index of [0, 1, 0, 1, 0, 1]) round.push(await statusOf(origins[index], headers))
      return tally(round)[200] === 3
    })
    await t.resolves(sharedCounting)
  })
})
