import { needs } from '@pair/test-support'
import t from 'tap'
import { contract } from './contract/index.js'
import { startDatabase } from './support/databases.js'

t.setTimeout(280_000)
await t.test('mariadb', needs('mariadb'), async (t) => contract(t, await startDatabase(t, 'mariadb')))
