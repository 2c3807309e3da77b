import { deadlocks } from './deadlocks.js'
import { includes } from './includes.js'
import { lists } from './lists.js'
import { mysqlOnly } from './mysql-only.js'
import { hooks, ownRoutes } from './own-code.js'
import * as properties from './properties.js'
import { scopes } from './scopes.js'
import { otherKeys, versions, writes } from './writes.js'

const CHECKS = { lists, includes, writes, versions, otherKeys, scopes, hooks, ownRoutes, ...properties }

/** What holds on every database. */
export async function contract(t, database) {
  t.setTimeout(280_000)
  for (const [title, check] of Object.entries(CHECKS))
    await t.test(title, { timeout: 120_000 }, (t) => check(t, database))
  if (database.name !== 'sqlite') await t.test('deadlocks', (t) => deadlocks(t, database))
  if (['mysql', 'mariadb'].includes(database.name)) await t.test('mysqlOnly', (t) => mysqlOnly(t, database))
}
