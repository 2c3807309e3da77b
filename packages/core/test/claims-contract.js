import { setTimeout as sleep } from 'node:timers/promises'
import { createClaims } from '@pair/core/claims'
import { waitFor } from '@pair/test-support'
import fc from 'fast-check'

let namespaces = 0

/** Stores that share their keys, as those of several processes do. */
export async function openStores(t, backends, options = {}) {
  const shared = { namespace: `test${++namespaces}`, ttlSeconds: 60, log: { warn() {} }, ...options }
  const stores = backends.map((backend) => createClaims({ ...shared, ...backend }))
  t.teardown(() => stores.map((store) => store.close()))
  await Promise.all(stores.map((store) => store.ready?.()))
  return stores
}

const seen = ({ state, fingerprint, result }) => (state === 'claimed' ? [state] : [state, fingerprint, result])

/** `backends` has the options of one store in memory, or of two that reach the same server. */
export async function testClaims(t, backends) {
  await t.test('of many callers at once, one gets each key', async (t) => {
    const stores = await openStores(t, backends)
    const keys = Array.from({ length: 10 }, (_, index) => `key ${index}`)
    const calls = keys.flatMap((key) => [...stores, ...stores].map(async (store) => [key, await store.claim(key)]))
    const winners = (await Promise.all(calls)).filter(([, { state }]) => state === 'claimed')
    t.strictSame(
      winners.map(([key]) => key),
      keys,
    )
  })

  await t.test('keys that a collation takes for one are apart, and a result is kept exactly', async (t) => {
    const stores = await openStores(t, backends)
    const keys = ['abc', 'ABC', 'àbc', 'abc ', "a'b\\c?", '😀\0']
    for (const key of keys) await (await stores[0].claim(key, 'f')).complete(key)
    for (const key of keys) t.strictSame(seen(await stores.at(-1).claim(key, 'g')), ['done', 'f', key])
  })

  await t.test('a key is forgotten after its time', async (t) => {
    const stores = await openStores(t, backends, { ttlSeconds: 0.05 })
    await (await stores[0].claim('key')).complete('old')
    await sleep(120)
    t.equal((await stores.at(-1).claim('key')).state, 'claimed')
  })

  await t.test('any order of claims, completions and releases agrees with a map', async (t) => {
    const stores = await openStores(t, backends)
    const step = fc.record({
      action: fc.constantFrom('claim', 'claim', 'complete', 'release'),
      key: fc.nat(2),
      store: fc.nat(stores.length - 1),
      text: fc.string({ unit: 'grapheme', maxLength: 5 }),
    })
    let run = 0
    const agrees = fc.asyncProperty(fc.array(step, { minLength: 5, maxLength: 25 }), async (steps) => {
      const [model, claims] = [new Map(), new Map()]
      run++
      for (const [index, { action, key, store, text }] of steps.entries()) {
        if (action === 'claim') {
          const outcome = await stores[store].claim(`${run}/${key}`, `f${index}`)
          if (JSON.stringify(seen(outcome)) !== JSON.stringify(model.get(key) ?? ['claimed'])) return false
          if (outcome.state !== 'claimed') continue
          claims.set(key, outcome)
          model.set(key, ['running', `f${index}`, undefined])
        } else if (claims.has(key)) {
          await claims.get(key)[action](text)
          model.set(key, action === 'complete' ? ['done', model.get(key)[1], text] : undefined)
          claims.delete(key)
        }
      }
    })
    await t.resolves(fc.assert(agrees, { seed: 22, numRuns: 25 }))
  })

  if (backends.length === 1) return

  await t.test('a live process keeps its lease, and a dead one loses it', async (t) => {
    const [holder, other] = await openStores(t, backends, { leaseSeconds: 1 })
    const claim = await holder.claim('key')
    await sleep(1300)
    t.strictSame([claim.isHeld(), (await other.claim('key')).state], [true, 'running'])

    holder.close()
    await sleep(1100)
    t.strictSame([claim.isHeld(), (await other.claim('key', 'second')).state], [false, 'claimed'])
    await claim.complete('too late')
    t.strictSame(seen(await holder.claim('key')), ['running', 'second', undefined])
  })
}

/** `server` is stopped and restarted. */
export async function testOutages(t, backend, server) {
  const [store] = await openStores(t, [backend])
  const isClaimed = (key) =>
    store.claim(key).then(
      ({ state }) => state === 'claimed',
      () => false,
    )
  await server.stop()
  await t.rejects(store.claim('down'), { code: 'PAIR_ERR_STORE_UNAVAILABLE' })
  await server.restart()
  t.ok(await waitFor('the store to come back', () => isClaimed('down')))
}
