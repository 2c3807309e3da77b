import { needs, startRedis } from '@pair/test-support'
import t from 'tap'
import { testClaims, testOutages } from '../claims-contract.js'

t.test('claims in Redis', needs('redis'), async (t) => {
  const server = await startRedis()
  t.teardown(() => server.close())
  const backends = [{ redis: await server.connect() }, { redis: await server.connect() }]
  await testClaims(t, backends)
  await t.test('an outage', (t) => testOutages(t, backends[0], server))
})
