import { needs, startPostgres } from '@pair/test-support'
import t from 'tap'
import { contract } from '../contract/index.js'
import { tableTypes } from '../contract/table-types.js'
import { command } from '../postgres-checks/command.js'
import { constraints } from '../postgres-checks/constraints.js'
import { relations } from '../postgres-checks/relations.js'
import { roundTrips } from '../postgres-checks/round-trips.js'
import { values } from '../postgres-checks/values.js'
import { fixture, openPostgres } from '../support/databases.js'

const CHECKS = { relations, values, roundTrips, constraints, command }

t.setTimeout(280_000)
await t.test('postgres', needs('postgres'), async (t) => {
  const server = await startPostgres()
  t.teardown(server.stop)
  const open = async (t, statements, settings) => openPostgres(t, await server.createDatabase(statements), settings)
  await contract(t, { name: 'postgres', open })
  await t.test('tableTypes', (t) => tableTypes(t, 'postgres', server.createDatabase, openPostgres))
  // The checks leave its tables as they found them.
  const url = await server.createDatabase(fixture('awkward-postgres.sql'))
  for (const [title, check] of Object.entries(CHECKS)) await t.test(title, (t) => check(t, { url, open }))
})
