import { Database } from '@pair/core/sql'
import { needs, openKysely, startRedis } from '@pair/test-support'
import t from 'tap'
import { openStores, testClaims, testOutages } from '../claims-contract.js'

t.test('claims in Redis', needs('redis'), async (t) => {
  const server = await startRedis()
  t.teardown(() => server.close())
  const backends = [{ redis: await server.connect() }, { redis: await server.connect() }]
  await testClaims(t, backends)
  await t.test('a database that is added beside it knows its keys, and does not need it', async (t) => {
    const database = new Database(await openKysely(':memory:'), 'test')
    const [before, after] = await openStores(t, [backends[0], { ...backends[0], database }])
    await (await before.claim('done', 'f')).complete('result')
    await before.claim('running')
    t.strictSame(await after.claim('done'), { state: 'done', fingerprint: 'f', result: 'result' })
    t.equal((await after.claim('running')).state, 'running')
    server.freeze()
    t.equal((await after.claim('new').finally(() => server.thaw())).state, 'claimed')
  })
  await t.test('an outage', (t) => testOutages(t, backends[0], server))
})
