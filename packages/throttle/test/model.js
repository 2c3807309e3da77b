// The plain model that every store is held against: every admitted hit, for ever.
import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import fc from 'fast-check'

const WINDOW_MS = 1_000_000
const GROUP_MS = WINDOW_MS / 1000

/** With `lateMs` it describes a store that frees each place so much later. */
function createModel() {
  const hits = []
  const blockedUntil = new Map()
  const live = (key, now, lateMs) =>
    hits.filter((hit) => hit.key === key && !hit.gone && hit.time + WINDOW_MS + lateMs > now)
  const sum = (some) => some.reduce((total, { cost }) => total + cost, 0)

  return {
    usedBy: (key, now, lateMs = 0) => sum(live(key, now, lateMs)),
    blockMs: (key, now) => Math.max((blockedUntil.get(key) ?? 0) - now, 0),
    block: (key, until) => blockedUntil.set(key, until),
    add: (hit) => hits[hits.push(hit) - 1],
    msUntilFreed(key, now, cost) {
      const held = live(key, now, 0)
      const last = held.find((_, index) => sum(held.slice(0, index + 1)) >= cost)
      return last ? last.time + WINDOW_MS - now : WINDOW_MS
    },
    clear(key) {
      blockedUntil.delete(key)
      for (const hit of hits) hit.gone ||= hit.key === key
    },
  }
}

/** Every number of an answer is the model's. */
function checkExactly(status, model, { key, limit, cost, blockMs }, counts, now) {
  const used = model.usedBy(key, now)
  const excess = cost > 0 ? used + cost - limit : 0
  const allowed = excess <= 0 && model.blockMs(key, now) === 0
  if (counts && !allowed && model.blockMs(key, now) === 0) model.block(key, now + blockMs)
  const usedAfter = allowed && counts ? used + cost : used
  const untilFreed = usedAfter > 0 ? model.msUntilFreed(key, now, 1) : 0
  const untilFits = Math.max(excess > 0 ? model.msUntilFreed(key, now, excess) : 0, model.blockMs(key, now))
  assert.deepEqual(
    [status.allowed, status.used, status.resetMs],
    [allowed, usedAfter, allowed ? untilFreed : untilFits],
  )
}

/** A place is never freed early, and late by less than a thousandth of the window. */
function checkGrouped(status, model, { key, limit, cost }, counts, now) {
  const used = status.used - (status.allowed && counts ? cost : 0)
  assert.ok(used >= model.usedBy(key, now), 'freed early')
  assert.ok(used <= model.usedBy(key, now, GROUP_MS - 1), 'freed too late')
  assert.equal(status.allowed, cost === 0 || used + cost <= limit)
}

const stepsOf = (scale, waits, blocks) =>
  fc.array(
    fc.record({
      action: fc.constantFrom(...Array(10).fill('attempt'), 'peek', 'peek', 'refund', 'refund', 'clear'),
      key: fc.constantFrom('a', 'a', 'a', 'b'),
      limit: fc.constantFrom(8, 8, 8, 8, 3, 12).map((limit) => limit * scale),
      cost: fc.constantFrom(1, 1, 1, 1, 2, 5, 0, 9).map((cost) => cost * scale),
      blockMs: fc.constantFrom(...blocks),
      wait: fc.constantFrom(...waits),
      pick: fc.nat(),
    }),
    { minLength: 40, maxLength: 120 },
  )

async function play(steps, store, clock, check) {
  const model = createModel()
  const windowId = randomUUID()
  const refundable = []
  for (const { action, wait, pick, ...asked } of steps) {
    clock.now += wait
    const charge = { ...asked, windowId, windowMs: WINDOW_MS, blockGrowth: 0 }
    if (action === 'clear') {
      await store.clear(charge)
      model.clear(asked.key)
    } else if (action === 'refund') {
      for (const { status, hit } of refundable.splice(pick % (refundable.length || 1), 1)) {
        await status.refund?.()
        hit.gone ||= hit.time + WINDOW_MS > clock.now
      }
    } else {
      const counts = action === 'attempt'
      const [status] = await store[action]([charge])
      check(status, model, asked, counts, clock.now)
      if (counts && status.allowed && asked.cost > 0) {
        refundable.push({ status, hit: model.add({ ...asked, time: clock.now }) })
        assert.ok(model.usedBy(asked.key, clock.now) <= asked.limit, 'a span of the window holds more than the limit')
      }
    }
  }
}

/** `createStore` gives an empty store that reads `clock`. */
export async function checkAgainstModel(t, clock, createStore, numRuns) {
  const TENTH = WINDOW_MS / 10
  const kinds = {
    'exactly, with costs, changing limits and blocks': [
      stepsOf(1, [0, 0, 0, 0, 1, TENTH - 1, TENTH, 2 * TENTH, 5 * TENTH], [0, 0, 0, 0, 0, 0, TENTH, 15 * TENTH]),
      checkExactly,
    ],
    'within a thousandth of the window, above 1,000 attempts': [
      stepsOf(500, [0, 1, 300, 300, 700, GROUP_MS, WINDOW_MS - 1500, WINDOW_MS - 600, WINDOW_MS / 2], [0]),
      checkGrouped,
    ],
  }
  for (const [name, [steps, check]] of Object.entries(kinds)) {
    const agrees = fc.asyncProperty(steps, async (each) => play(each, await createStore(), clock, check))
    await t.resolves(fc.assert(agrees, { seed: 429, numRuns, endOnFailure: true }), name)
  }
}
