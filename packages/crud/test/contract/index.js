import { includes } from './includes.js'
import { lists } from './lists.js'
import { hooks, ownRoutes } from './own-code.js'
import { scopes } from './scopes.js'
import { otherKeys, versions, writes } from './writes.js'

const CHECKS = { lists, includes, writes, versions, otherKeys, scopes, hooks, ownRoutes }

/** What holds on every database. */
export async function contract(t, database) {
  for (const [title, check] of Object.entries(CHECKS)) await t.test(title, (t) => check(t, database))
}
