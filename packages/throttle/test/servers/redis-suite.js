// What holds on one Redis server and on a Cluster alike.
import { hash } from 'node:crypto'
import { createLimiter } from '@pair/throttle'
import { testContract, testProcesses } from '../contract.js'
import { admitted, fakeClock, limited, ok, PATIENT, serve, statuses, withClock } from '../support.js'

export const redisKey = (counter, key) => `pair:throttle:${counter}:${hash('sha256', `k/${key}`, 'base64url')}`

/** An eval-only client that counts its round trips. */
export function counting(redis) {
  const client = { isCluster: redis.isCluster, trips: 0 }
  return Object.assign(client, { eval: (...values) => ++client.trips && redis.eval(...values) })
}

export async function testOnRedis(t, { server, kind, port, flush }) {
  const redis = await server.connect()
  let prefixes = 0
  // A prefix of its own, and a client of its own, leave each test nothing of the one before.
  const storeAt = async (clock) => ({
    ...PATIENT,
    redis: withClock(await server.connect({ keyPrefix: `${prefixes++}:` }), clock),
  })

  await testContract(t, storeAt, 40)
  await testProcesses(t, kind, String(port))

  await t.test(
    'ioredis, node-redis and a client with eval alone share counts, and a refusal is given back',
    async (t) => {
      await flush()
      const clients = [redis, await server.connectNodeRedis(), counting(redis)]
      const apps = clients.map((client) =>
        serve(t, { ...PATIENT, redis: client, onStoreError: 'deny', maxAttempts: 7, key: () => 'ada' }).get(
          '/strict',
          limited(3),
          ok,
        ),
      )
      const round = async (url) => (await Promise.all(apps.map((app) => statuses(app, 1, url)))).flat()
      t.strictSame([await round('/strict'), await round('/strict')], [Array(3).fill(200), Array(3).fill(429)])
      t.equal(await admitted(apps[1], 9), 4)
      for (const counter of ['route:GET:/strict:3/60000', 'scope::7/60000']) {
        const ttl = await redis.pttl(redisKey(counter, 'ada'))
        t.ok(ttl > 0 && ttl <= 60_000, `${counter} expires with its window`)
      }
    },
  )

  await t.test('a large key in the first stored format, with a member for each hit, is grouped', async (t) => {
    const large = createLimiter({ ...PATIENT, redis, name: 'large', maxAttempts: 5000, decaySeconds: 86_400 })
    const hits = Array.from({ length: 4000 }, (_, index) => [Date.now() - index * 1000, `hit-${index}`])
    await redis.zadd(redisKey('limiter:large', 'ada'), ...hits.flat())
    t.equal((await large.peek('ada')).remaining, 1000)
    t.ok((await redis.zcard(redisKey('limiter:large', 'ada'))) < 60)
  })

  await t.test('a command that the client sends twice counts once', async (t) => {
    const resending = {
      isCluster: redis.isCluster,
      eval: (...values) => redis.eval(...values).then(() => redis.eval(...values)),
    }
    const limiter = createLimiter({ ...PATIENT, redis: resending, name: 'resent', maxAttempts: 3 })
    const both = await Promise.all([limiter.attempt('ada'), limiter.attempt('ada')])
    t.strictSame(
      [...both, await limiter.attempt('ada')].map(({ allowed, remaining }) => allowed && remaining),
      [2, 1, 0],
    )
  })

  await t.test('a refusal is remembered for a second, for the same question only', async (t) => {
    const clock = fakeClock(t)
    const client = counting(redis)
    const limiter = () => createLimiter({ ...PATIENT, redis: client, name: 'remembered', maxAttempts: 3 })
    const allows = async (cost) => (await limiter().attempt('ada', { cost })).allowed
    t.strictSame(
      [await allows(2), await allows(2), await allows(2), await allows(2), client.trips],
      [true, false, false, false, 2],
    )
    t.equal(await allows(1), true, 'a smaller cost is asked for')

    await allows(1)
    await redis.del(redisKey('limiter:remembered', 'ada'))
    clock.now += 999
    t.equal(await allows(1), false)
    clock.now += 1
    t.equal(await allows(3), true)
    t.equal((await Promise.all([allows(1), limiter().clear('ada')]))[0], false)
    t.equal(await allows(1), true, 'a clear drops it, even while the refusal is on its way')
  })

  await t.test('limits take one round trip, or on a Cluster one for each window', async (t) => {
    const client = counting(redis)
    const app = serve(t, {
      ...PATIENT,
      redis: client,
      limits: [1, 60, 3600].map((decaySeconds) => ({ maxAttempts: 9, decaySeconds })),
    })
    await app.inject('/')
    t.equal(client.trips, redis.isCluster ? 3 : 1)
  })
}
