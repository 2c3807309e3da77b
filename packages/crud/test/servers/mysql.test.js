import { needs } from '@pair/test-support'
import t from 'tap'
import { contract, runChecks } from '../contract/index.js'
import { mysqlOnly, sessions } from '../contract/mysql-only.js'
import { privileges } from '../contract/privileges.js'
import { startDatabase } from '../support/databases.js'

t.setTimeout(280_000)
await t.test('mysql', { ...needs('mysql'), timeout: 280_000 }, async (t) => {
  const database = await startDatabase(t, 'mysql')
  await contract(t, database)
  await runChecks(t, database, { mysqlOnly, sessions, privileges })
})
