import { setTimeout as sleep } from 'node:timers/promises'
import { needs, startRedisCluster } from '@pair/test-support'
import { createLimiter } from '@pair/throttle'
import t from 'tap'
import { PATIENT } from '../support.js'
import { redisKey, testOnRedis } from './redis-suite.js'

t.setTimeout(300_000)
t.test('on a Redis Cluster of three nodes', { ...needs('redis'), timeout: 300_000 }, async (t) => {
  const cluster = await startRedisCluster()
  t.teardown(() => cluster.close())
  await testOnRedis(t, { server: cluster, kind: 'cluster', port: cluster.nodes[0].port, flush: cluster.flushAll })

  await t.test('a client with eval alone, which does not say that it is a Cluster', async (t) => {
    const hidden = await cluster.connect()
    const redis = { eval: (...values) => hidden.eval(...values) }
    const limiter = createLimiter({ ...PATIENT, redis, name: 'hidden', maxAttempts: 1, onStoreError: 'deny' })
    const seen = await Promise.all([...'abcabc'].map((key) => limiter.attempt(key)))
    t.strictSame(
      seen.map(({ allowed }) => allowed),
      [true, true, true, false, false, false],
    )
  })

  await t.test('with one node dead, blocked keys stay blocked and keys on the other nodes stay exact', async (t) => {
    await cluster.flushAll()
    const warnings = []
    const logger = { warn: (_fields, line) => warnings.push(line), info() {} }
    const clients = [await cluster.connect(), await cluster.connectNodeRedis()]
    const [a, b] = clients.map((redis) =>
      createLimiter({ timeoutMs: 1500, redis, logger, name: 'n', maxAttempts: 2, decaySeconds: 600 }),
    )
    const allowedOf = async (key, limiters) => {
      const seen = []
      for (const limiter of limiters) seen.push((await limiter.attempt(key)).allowed)
      return seen
    }
    const keys = Array.from({ length: 24 }, (_, index) => `client-${index}`)
    for (const key of keys) await allowedOf(key, [a, b, a, b])
    const [, , dying] = cluster.nodes
    const lost = await dying.admin.keys('*')
    const onLiveNodes = keys.filter((key) => !lost.includes(redisKey('limiter:n', key)))
    t.ok(lost.length > 0 && onLiveNodes.length > 0)

    await dying.stop()
    // Past the second for which a refusal is remembered.
    await sleep(1100)
    const stillBlocked = await Promise.all(keys.map((key) => allowedOf(key, [a, b, a, b])))
    t.strictSame(stillBlocked.flat().filter(Boolean), [])
    t.equal(warnings.length, 2, 'one warning for each client')

    // A key whose answer came late on a busy machine is kept from Redis for up to a second.
    await sleep(1100)
    for (const key of onLiveNodes) {
      await Promise.all([a.clear(key), b.clear(key)])
      t.strictSame(await allowedOf(key, [a, b, a, b]), [true, true, false, false], key)
    }
  })
})
