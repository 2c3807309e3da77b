/** What a layer that writes its own queries must know of a database. */
export interface SqlFeatures {
  /** MariaDB is `mysql`. */
  readonly name: 'mysql' | 'postgres' | 'sqlite'
  /** Whether Kysely gives the rows of `RETURNING`. Without it, an insert has `insertId`. */
  readonly returning: boolean
  /** Whether an insert without values is `DEFAULT VALUES`. Otherwise it is `() VALUES ()`. */
  readonly defaultValues: boolean
  /** Whether `SELECT … FOR UPDATE` exists. */
  readonly rowLocks: boolean
  /** Whether NULL comes first in an ascending order. */
  readonly nullsFirst: boolean
  /** The operator that matches a pattern in any letter case. */
  readonly like: 'like' | 'ilike'
}
