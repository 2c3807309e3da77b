import { createLimiter } from '@pair/throttle'
import t from 'tap'
import { connect, testOnDatabase } from './sql-suite.js'

await testOnDatabase(t, 'sqlite')

t.test('db must be a Kysely instance that outlives a transaction', async (t) => {
  const code = 'PAIR_ERR_INVALID_OPTION'
  t.throws(() => createLimiter({ db: 'mysql://', maxAttempts: 1 }), { code, message: /db must be a Kysely instance/ })
  const db = await connect(t, ':memory:')
  await db.transaction().execute(async (trx) => {
    t.throws(() => createLimiter({ db: trx, maxAttempts: 1 }), { code, message: /not a transaction/ })
  })
})
