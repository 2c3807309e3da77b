import assert from 'node:assert/strict'
import fc from 'fast-check'
import t from 'tap'
import { KeyTable } from '../dist/stores/memory-store.js'
import { admitted, fakeClock, serve } from './support.js'

const chargeOf = (key, limit, windowMs) => ({ key, limit, windowMs, cost: 1, blockMs: 0, blockGrowth: 0 })

t.test('a full store keeps every blocked key, and refuses a new one only when all are blocked', async (t) => {
  const clock = fakeClock(t)
  const MAX_KEYS = 7
  const step = fc.record({ key: fc.nat(11).map(String), wait: fc.constantFrom(0, 0, 0, 0, 1, 1, 2, 5) })
  const holds = fc.property(fc.integer({ min: 1, max: 2 }), fc.array(step, { minLength: 60 }), (limit, steps) => {
    const store = new KeyTable(MAX_KEYS)
    const blockedUntil = new Map()
    for (const { key, wait } of steps) {
      clock.now += wait
      const blocked = [...blockedUntil].filter(([, until]) => until > clock.now).map(([each]) => each)
      const { allowed, used, resetMs } = store.attempt(chargeOf(key, limit, 30))
      assert.equal(!allowed, blocked.includes(key) || blocked.length === MAX_KEYS)
      assert.ok(store.size <= MAX_KEYS)
      if (allowed && used === limit) blockedUntil.set(key, clock.now + resetMs)
    }
  })
  t.doesNotThrow(() => fc.assert(holds, { seed: 429, numRuns: 1000 }))
})

t.test('a flood of new keys frees no blocked client', async (t) => {
  const app = serve(t, { maxAttempts: 2, maxKeys: 50 })
  t.equal(await admitted(app, 3), 2)
  t.equal(
    await admitted(app, 1000, (index) => ({ url: '/', remoteAddress: `10.0.${index >> 8}.${index & 255}` })),
    1000,
  )
  t.equal(await admitted(app, 1), 0)
})

t.test('expired keys are forgotten', async (t) => {
  const clock = fakeClock(t)
  const store = new KeyTable(1000)
  for (let index = 0; index < 150; index++) store.attempt(chargeOf(String(index % 100), 2, 10))
  clock.now += 10
  for (let index = 0; index < 100; index++) store.attempt(chargeOf('live', 2, 10))
  t.equal(store.size, 1)
})

t.test('a flood frees no key that is serving its blockSeconds', async (t) => {
  const clock = fakeClock(t)
  const app = serve(t, { maxAttempts: 2, decaySeconds: 1, blockSeconds: 60, maxKeys: 5 })
  t.equal(await admitted(app, 3), 2)
  clock.now += 5000
  t.equal(await admitted(app, 50, (index) => ({ url: '/', remoteAddress: `10.0.0.${index}` })), 50)
  t.equal(await admitted(app, 1), 0)
})
