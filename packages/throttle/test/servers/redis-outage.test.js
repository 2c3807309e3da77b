import { setTimeout as sleep } from 'node:timers/promises'
import { captureLogs, listen, needs, startRedis, waitFor } from '@pair/test-support'
import { createLimiter } from '@pair/throttle'
import t from 'tap'
import { serveWith } from '../rate-limit-suite.js'
import { admitted, PATIENT, serve, statuses, statusOf, tally } from '../support.js'

const quiet = { warn() {}, info() {} }

t.test('while Redis fails', needs('redis'), async (t) => {
  const server = await startRedis()
  t.teardown(() => server.close())
  const admin = await server.connect()
  t.beforeEach(() => admin.flushall())

  /** A client that the test can cut off. `status` is how a client says that it has no connection. */
  const switchable = () => ({ status: 'ready', eval: (...values) => admin.eval(...values) })

  await t.test('it accepts connections but never answers', async (t) => {
    const expected = { local: [200, 200, 429], allow: [200, 200, 200], deny: [503, 503, 503] }
    for (const [onStoreError, seen] of Object.entries(expected)) {
      const { logger, warnings } = captureLogs()
      const redis = await server.connect()
      const app = serve(t, { redis, onStoreError, maxAttempts: 2 }, { logger })
      const moved = await serveWith(t, { redis, onStoreError, max: 2 })
      const scripts = t.capture(redis, 'evalsha', redis.evalsha)
      server.freeze()
      t.strictSame([await statuses(app, 3), await statuses(moved, 3)], [seen, seen], onStoreError)
      t.equal(warnings().length, 1)
      scripts()
      server.thaw()
      await waitFor('the refund of the late hit', () => scripts().length > 0)
      await t.resolves(
        waitFor('an empty Redis', async () => (await admin.dbsize()) === 0),
        'it is not counted later',
      )
    }
  })

  await t.test('it answers with errors', async (t) => {
    const { logger, warnings } = captureLogs()
    const app = serve(t, { ...PATIENT, redis: await server.connect(), maxAttempts: 5 }, { logger })
    await admin.config('SET', 'min-replicas-to-write', 1)
    t.teardown(() => admin.config('SET', 'min-replicas-to-write', 0))
    t.equal(await admitted(app, 50), 5)
    t.strictSame(
      warnings().map((warning) => warning.includes('NOREPLICAS')),
      [true],
    )
  })

  for (const atOnce of [1, 3]) {
    await t.test(`one reply in ten is 150 ms late, ${atOnce} at once`, async (t) => {
      const { logger, warnings } = captureLogs()
      let calls = 0
      async function late(...values) {
        const isLate = ++calls % 10 === 2
        const reply = await admin.eval(...values)
        return isLate ? sleep(150, reply) : reply
      }
      const app = serve(t, { redis: { eval: late }, maxAttempts: 10, decaySeconds: 600 }, { logger })
      async function client(_, index) {
        let count = 0
        for (let round = 0; round < 40; round++) count += await sleep(20 + 7 * index).then(() => admitted(app, 1))
        return count
      }
      const counts = await Promise.all(Array.from({ length: atOnce }, client))
      t.strictSame([counts.reduce((a, b) => a + b), warnings().length], [10, 1])
    })
  }

  await t.test('timeoutMs lets a distant Redis count', async (t) => {
    const redis = { eval: (...values) => sleep(150).then(() => admin.eval(...values)) }
    const [near, far] = [{}, PATIENT].map((more) =>
      serve(t, { redis, onStoreError: 'deny', maxAttempts: 2, key: () => String(more.timeoutMs), ...more }),
    )
    t.strictSame([await statuses(near, 1), await statuses(far, 3)], [[503], [200, 200, 429]])
  })

  await t.test('counts and blocks carry into an outage, and out of it', async (t) => {
    const lines = []
    const logger = { warn: (_fields, line) => lines.push(line), info: (_fields, line) => lines.push(line) }
    const redis = switchable()
    const options = { ...PATIENT, maxAttempts: 6, decaySeconds: 60, blockSeconds: 900, name: 'carried' }
    const [here, elsewhere] = [{ redis, logger }, { redis: admin }].map((more) =>
      createLimiter({ ...options, ...more }),
    )
    await elsewhere.attempt('ada', { cost: 2 })
    await elsewhere.attempt('mallory', { cost: 7 })
    t.equal((await here.attempt('ada')).remaining, 3)
    t.equal((await here.peek('mallory')).allowed, false)

    redis.status = 'reconnecting'
    t.equal((await here.attempt('ada')).remaining, 2, "another process's hits still count")
    t.equal((await here.attempt('mallory')).allowed, false, 'and so does its block')
    t.equal((await here.attempt('eve', { cost: 7 })).allowed, false)

    redis.status = 'ready'
    t.equal((await here.attempt('ada')).remaining, 1, 'the hit that Redis missed still counts')
    t.equal((await here.attempt('ada', { cost: 2 })).allowed, false)
    t.equal((await here.attempt('eve')).allowed, false, 'and so does the block that it missed')
    await here.clear('eve')
    t.equal((await here.attempt('eve')).remaining, 5)
    t.match([lines.length, ...lines], [2, /Redis failed \(not connected\)/, /Redis is back/])
  })

  await t.test('the last place, given away while Redis is being asked, is not given twice', async (t) => {
    const redis = switchable()
    const limiter = createLimiter({ ...PATIENT, redis, maxAttempts: 1, logger: quiet })
    const onItsWay = limiter.attempt('ada')
    redis.status = 'reconnecting'
    t.strictSame([(await limiter.attempt('ada')).allowed, (await onItsWay).allowed], [true, false])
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
