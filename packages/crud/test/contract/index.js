import { children } from './children.js'
import { deadlocks } from './deadlocks.js'
import { includes } from './includes.js'
import { contention, deadlines, lockWaits, migrations, searches } from './limits.js'
import { lists, releasedCursors } from './lists.js'
import { hooks, ownRoutes } from './own-code.js'
import * as properties from './properties.js'
import * as records from './records.js'
import { scopes } from './scopes.js'
import * as tenants from './tenants.js'
import { triggers } from './triggers.js'
import { otherKeys, versions, writes } from './writes.js'

const EXAMPLES = { lists, includes, writes, versions, otherKeys, scopes, hooks, ownRoutes, ...records, children }
const ON_SERVERS = { deadlocks, contention, lockWaits, searches }

/** Runs each check as a test. Set `ONLY` to the names of those to run. */
export async function runChecks(t, database, checks) {
  for (const [title, check] of Object.entries(checks)) {
    if (process.env.ONLY?.split(',').includes(title) === false) continue
    await t.test(title, { timeout: 60_000 }, (t) => check(t, database))
  }
}

/** What holds on every database. */
export function contract(t, database) {
  const checks = { ...EXAMPLES, ...tenants, ...properties, releasedCursors, triggers, deadlines, migrations }
  return runChecks(t, database, database.name === 'sqlite' ? checks : { ...checks, ...ON_SERVERS })
}
