import fc from 'fast-check'
import t from 'tap'
import { Turns } from '../dist/turns.js'

t.test('a turn starts just when no earlier one that it depends on is open, in whatever order they end', async (t) => {
  const steps = fc.array(fc.oneof(fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 3 }), fc.nat()), {
    maxLength: 30,
  })
  const property = fc.asyncProperty(steps, async (all) => {
    const [turns, taken] = [new Turns(), []]
    const blocks = (earlier, later) =>
      earlier.keys.some((key) => later.keys.includes(key)) && (earlier.isOpen || isBlocked(earlier))
    const isBlocked = (entry) => taken.slice(0, taken.indexOf(entry)).some((earlier) => blocks(earlier, entry))
    for (const step of all) {
      if (Array.isArray(step)) {
        const turn = turns.take(step)
        const entry = { keys: step, turn, isOpen: true, hasStarted: !turn.ready }
        void turn.ready?.then(() => Object.assign(entry, { hasStarted: true }))
        taken.push(entry)
      } else if (taken.length > 0) turns.end(Object.assign(taken[step % taken.length], { isOpen: false }).turn)
      await null
      if (taken.some((entry) => entry.hasStarted === isBlocked(entry))) return false
    }
    return true
  })
  t.equal((await fc.check(property, { seed: 20, numRuns: 300 })).counterexample, null)
})
