import { needs, startRedis } from '@pair/test-support'
import { createLimiter } from '@pair/throttle'
import t from 'tap'
import { PATIENT } from '../support.js'
import { counting, testOnRedis } from './redis-suite.js'

t.setTimeout(300_000)
t.test('on one Redis server', { ...needs('redis'), timeout: 300_000 }, async (t) => {
  const server = await startRedis()
  t.teardown(() => server.close())
  const admin = await server.connect()
  await testOnRedis(t, { server, kind: 'server', port: server.port, flush: () => admin.flushall() })

  await t.test('the attempts of one turn of the event loop share a round trip', async (t) => {
    const redis = counting(admin)
    const limiter = createLimiter({ ...PATIENT, redis, name: 'batched', maxAttempts: 2 })
    const seen = await Promise.all([...'aababb'].map((key) => limiter.attempt(key)))
    t.strictSame([seen.map(({ allowed }) => allowed), redis.trips], [[true, true, true, false, true, false], 1])
  })

  await t.test('a Redis that has forgotten the script is sent it again', async (t) => {
    for (const [name, redis] of Object.entries({ ioredis: admin, 'node-redis': await server.connectNodeRedis() })) {
      const limiter = createLimiter({ ...PATIENT, redis, name, maxAttempts: 5, onStoreError: 'deny' })
      await limiter.attempt('ada')
      await admin.script('FLUSH')
      t.equal((await limiter.attempt('ada')).remaining, 3, name)
    }
  })
})
