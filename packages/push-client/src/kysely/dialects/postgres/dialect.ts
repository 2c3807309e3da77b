import { type Kysely, sql, TableNode } from 'kysely'
import { MARK, TABLE, type Tables } from '../../table.js'
import type { Dialect } from '../dialect.js'
import { createTable } from './migration-001.js'

const UNIQUE_VIOLATION = '23505'
const LOCK_CONFLICTS = new Set<string | undefined>(['40001', '40P01'])

/** What `db.withSchema(name)` was given. */
function schemaOf(db: Kysely<Tables>): string | undefined {
  const [from] = db.selectFrom(TABLE).selectAll().toOperationNode().from?.froms ?? []
  return from && TableNode.is(from) ? from.table.schema?.name : undefined
}

function falseIfDuplicate(error: NodeJS.ErrnoException): false {
  if (error.code === UNIQUE_VIOLATION) return false
  throw error
}

export function postgresDialect(given: Kysely<Tables>): Dialect {
  const schema = schemaOf(given)
  const db = schema === undefined ? given.withoutPlugins() : given.withoutPlugins().withSchema(schema)
  const table = (schema === undefined ? sql.id(TABLE) : sql.id(schema, TABLE)).compile(db).sql

  return {
    db,
    async hasForeignTable() {
      // By functions that see the latest catalog. A query of pg_class would see the snapshot of a caller's transaction.
      const { rows } = await sql`
        select 1 from pg_identify_object('pg_class'::regclass, to_regclass(${table}), 0) as found
        where found.schema is not null and to_regclass(found.schema || ${`.${MARK}`}) is null`.execute(db)
      return rows.length > 0
    },
    createTable: () => createTable(db, table),
    text: (value) => value,
    writeTime: (utc) => `${utc}Z`,
    readTime: (column) => sql`to_char(${column} at time zone 'UTC', 'YYYY-MM-DD HH24:MI:SS.MS')`,
    latest: (query) => query,
    async insertUnlessTaken(insert) {
      const skipping = insert.onConflict((conflict) => conflict.column('endpoint_hash').doNothing())
      return Boolean((await skipping.executeTakeFirstOrThrow()).numInsertedOrUpdatedRows)
    },
    async unlessTaken(write) {
      if (!db.isTransaction) return write().catch(falseIfDuplicate)
      // Any error aborts the whole transaction, unless it is rolled back to a savepoint.
      await sql`savepoint pair_push`.execute(db)
      const applied = await write().catch(async (error) => {
        await sql`rollback to savepoint pair_push`.execute(db)
        return falseIfDuplicate(error)
      })
      await sql`release savepoint pair_push`.execute(db)
      return applied
    },
    isLockConflict: ({ code }) => LOCK_CONFLICTS.has(code),
  }
}
