import { createLimiter } from '@pair/throttle'
import t from 'tap'
import { testContract } from './contract.js'

await testContract(t, () => ({}), 1000)

t.test('createLimiter refuses bad input', async (t) => {
  const limiter = createLimiter({ maxAttempts: 2 })
  await t.rejects(limiter.attempt(undefined), { code: 'PAIR_ERR_INVALID_ARGUMENT', message: /a key must be a string/ })
  for (const cost of [-1, 0.5, Number.NaN, '1', null]) {
    await t.rejects(limiter.attempt('ada', { cost }), /cost must be a whole number/)
  }
  await t.rejects(limiter.attempt('ada', { points: 2 }), /unknown option "points"/)
  t.equal((await limiter.peek('ada')).remaining, 2)
  t.throws(() => createLimiter({}), { code: 'PAIR_ERR_MISSING_OPTION', message: /maxAttempts is required/ })
})

t.test('createLimiter refuses prefix, and names the option to use', async (t) => {
  t.throws(() => createLimiter({ maxAttempts: 1, prefix: 'shop-a' }), {
    code: 'PAIR_ERR_INVALID_OPTION',
    message: /use name/,
  })
})
