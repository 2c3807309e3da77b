import { needs, startSqlServer } from '@pair/test-support'
import { contract } from '../contract/index.js'
import { tableTypes } from '../contract/table-types.js'
import { fixture, openMysql } from '../support/databases.js'
import { command } from './command.js'
import { driverSettings } from './driver-settings.js'
import { lostMetadata } from './lost-metadata.js'
import { modes } from './modes.js'
import { otherColumns } from './other-columns.js'
import { queries } from './queries.js'
import { reportedFaults } from './reported-faults.js'
import { roundTrips } from './round-trips.js'
import { schemas } from './schemas.js'
import { values } from './values.js'

const CHECKS = {
  schemas,
  reportedFaults,
  lostMetadata,
  roundTrips,
  values,
  driverSettings,
  otherColumns,
  modes,
  queries,
  command,
}

/** Starts one server for all the checks. Those that use `url` leave its tables empty. */
export function checkServer(t, name) {
  t.setTimeout(280_000)
  return t.test(name, needs(name), async (t) => {
    const server = await startSqlServer(name)
    t.teardown(server.stop)
    const url = await server.createDatabase(
      `SET GLOBAL time_zone = '+00:00'; SET time_zone = '+00:00'; ${fixture('awkward.sql')}`,
    )
    await contract(t, {
      name,
      open: async (t, statements, settings) => openMysql(t, await server.createDatabase(statements), settings),
    })
    await t.test('tableTypes', (t) => tableTypes(t, 'mysql', server.createDatabase, openMysql))
    for (const [title, check] of Object.entries(CHECKS)) {
      await t.test(title, (t) => check(t, { name, url, createDatabase: server.createDatabase }))
    }
  })
}
