import assert from 'node:assert/strict'
import { needs, startRedis } from '@pair/test-support'
import fc from 'fast-check'
import t from 'tap'
import { MemoryStore } from '../dist/stores/memory-store.js'
import { createRedisStore } from '../dist/stores/redis-store.js'
import { admitted, createModel, fakeClock, serve } from './support.js'

const scenario = (keys) =>
  fc.record({
    maxAttempts: fc.integer({ min: 1, max: 5 }),
    steps: fc.array(
      fc.record({
        action: fc.constantFrom('hit', 'hit', 'hit', 'hit', 'hit', 'peek', 'giveBack', 'clear'),
        key: fc.nat(keys - 1).map(String),
        wait: fc.constantFrom(0, 0, 0, 0, 1, 1, 2, 5),
        pick: fc.nat(),
      }),
      { minLength: 20, maxLength: 120 },
    ),
  })

/** Plays the steps on a store and on the model. Time is counted in ticks, ten to a window. */
async function play(steps, store, model, { advance, view }) {
  const admitted = []
  let now = 0
  for (const { action, key, wait, pick } of steps) {
    now += wait
    await advance(wait)
    if (action === 'giveBack') {
      for (const usage of admitted.splice(pick % (admitted.length || 1), 1).flat()) await usage.giveBack()
      continue
    }
    const [actual, expected] = [await store[action](key), model[action](key, now)]
    if (action === 'clear') admitted.length = 0
    else assert.deepEqual(view(actual), [expected.count, expected.resetMs])
    if (expected?.giveBack) admitted.push([actual, expected])
  }
}

t.test('the memory store agrees with the model', async (t) => {
  const clock = fakeClock(t)
  const agrees = fc.asyncProperty(scenario(6), ({ maxAttempts, steps }) => {
    const quota = { maxAttempts, windowMs: 10 }
    return play(steps, new MemoryStore(quota, 100), createModel(quota), {
      advance: (ticks) => Object.assign(clock, { now: clock.now + ticks }),
      view: ({ count, resetMs }) => [count, resetMs],
    })
  })
  await t.resolves(fc.assert(agrees, { seed: 429, numRuns: 1000 }))
})

t.test('the Redis store agrees with the model', needs('redis'), async (t) => {
  const server = await startRedis()
  t.teardown(() => server.close())
  const redis = await server.connect()
  // Redis's clock cannot be set, so time passes by moving its hits back, in ticks that dwarf a run's real time.
  const TICK_MS = 3_600_000
  const AGE = `for _, key in ipairs(redis.call('KEYS', '*')) do
    for _, hit in ipairs(redis.call('ZRANGE', key, 0, -1)) do redis.call('ZINCRBY', key, ARGV[1], hit) end end`
  const agrees = fc.asyncProperty(scenario(3), async ({ maxAttempts, steps }) => {
    await redis.flushall()
    await play(
      steps,
      createRedisStore(redis, 'model', { maxAttempts, windowMs: 10 * TICK_MS }, 30_000),
      createModel({ maxAttempts, windowMs: 10 }),
      {
        advance: (ticks) => ticks > 0 && redis.eval(AGE, 0, -ticks * TICK_MS),
        view: ({ count, resetMs }) => [count, Math.round(resetMs / TICK_MS)],
      },
    )
  })
  await t.resolves(fc.assert(agrees, { seed: 429, numRuns: 150 }))
})

t.test('a full memory store keeps every blocked key, and refuses a new one only when all are blocked', async (t) => {
  const clock = fakeClock(t)
  const MAX_KEYS = 7
  const holds = fc.property(scenario(12), ({ maxAttempts, steps }) => {
    const store = new MemoryStore({ maxAttempts: Math.ceil(maxAttempts / 3), windowMs: 30 }, MAX_KEYS)
    const limit = Math.ceil(maxAttempts / 3)
    const blockedUntil = new Map()
    for (const { key, wait } of steps) {
      clock.now += wait
      const blocked = [...blockedUntil].filter(([, until]) => until > clock.now).map(([each]) => each)
      const { count, resetMs } = store.hit(key)
      assert.deepEqual(count > limit, blocked.includes(key) || blocked.length === MAX_KEYS)
      assert.deepEqual(store.size <= MAX_KEYS, true)
      if (count === limit) blockedUntil.set(key, clock.now + resetMs)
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
  const store = new MemoryStore({ maxAttempts: 2, windowMs: 10 }, 1000)
  for (let index = 0; index < 150; index++) store.hit(String(index % 100))
  clock.now += 10
  for (let index = 0; index < 100; index++) store.hit('live')
  t.equal(store.size, 1)
})
