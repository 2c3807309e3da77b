import t from 'tap'
import { openStores, testClaims } from './claims-contract.js'

t.test('claims in memory', (t) => testClaims(t, [{}]))

t.test('a full memory shortens the oldest results, and keeps every key', async (t) => {
  const [store] = await openStores(t, [{ maxSize: 25, shorten: (result) => result[0] }])
  for (const key of 'abcd') store.claim(key).complete(key.repeat(10))
  t.strictSame(
    [...'abcd'].map((key) => store.claim(key).result),
    ['a', 'b', 'c'.repeat(10), 'd'.repeat(10)],
  )
})

t.test('it refuses new keys when it holds the most, unless it may forget the oldest', async (t) => {
  const [refusing, forgetting] = await openStores(t, [{}, { forgetsOldest: true }], { maxEntries: 2 })
  for (const store of [refusing, forgetting]) for (const key of 'ab') store.claim(key).complete()
  t.throws(() => refusing.claim('c'), { code: 'PAIR_ERR_STORE_FULL' })
  t.equal(refusing.claim('a').state, 'done')
  forgetting.claim('c').complete()
  t.strictSame([forgetting.claim('b').state, forgetting.claim('a').state], ['done', 'claimed'])
})
