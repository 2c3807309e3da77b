import { defineError } from '@pair/core/errors'
import type { Kysely } from 'kysely'
import { OWNER } from '../owner.js'
import { type OpenDatabase, openDatabase } from './database.js'
import { TABLE } from './table.js'

const ForeignTableError = defineError('PAIR_ERR_PUSH_FOREIGN_TABLE')

async function refuseForeignTable({ dialect, run }: OpenDatabase): Promise<void> {
  if (!(await run(dialect.hasForeignTable))) return
  throw new ForeignTableError(
    `${OWNER}: a table ${TABLE} exists that this package did not make; rename it, and migrate again`,
  )
}

/** Each statement is atomic and may be repeated, so several processes can run this at once, or after a crash. */
export async function up<DB>(db: Kysely<DB>): Promise<void> {
  const database = openDatabase(db)
  await refuseForeignTable(database)
  await database.run(database.dialect.createTable)
}

export async function down<DB>(db: Kysely<DB>): Promise<void> {
  const database = openDatabase(db)
  await refuseForeignTable(database)
  await database.run(() => database.dialect.db.schema.dropTable(TABLE).ifExists().execute())
}
