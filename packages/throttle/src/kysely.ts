import { type Migration, migrationOf } from '@pair/core/sql'
import { RATE_LIMITS } from './stores/sql-table.js'

export type { Migration }

/** The table of the option `db`, for an app's own `Migrator`. Without this it is made at boot. */
export const migrations: Readonly<Record<string, Migration>> = Object.freeze({
  pair_throttle_001_rate_limits: migrationOf([RATE_LIMITS], '@pair/throttle'),
})
