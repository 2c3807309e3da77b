import { constraintErrors } from './constraint-errors.js'
import { descriptions } from './descriptions.js'

const CHECKS = { constraintErrors, descriptions }

/** What holds on every database. `open(t, statements, { plugins })` gives `{ db }` on a new database. */
export async function contract(t, database) {
  for (const [title, check] of Object.entries(CHECKS)) await t.test(title, (t) => check(t, database))
}
