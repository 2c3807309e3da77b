import { needs, startPostgres } from '@pair/test-support'
import t from 'tap'
import { contract } from './contract/index.js'
import { openPostgres } from './support/databases.js'

t.setTimeout(280_000)
await t.test('postgres', needs('postgres'), async (t) => {
  const server = await startPostgres()
  t.teardown(server.stop)
  const open = async (t, statements, settings) => openPostgres(t, await server.createDatabase(statements), settings)
  await contract(t, { name: 'postgres', open })
})
