import { sql } from 'kysely'
import type { Resource } from '../resource/resource.js'
import type { Database } from '../sql.js'

const ATTEMPTS = 3

/** The server has undone the whole transaction, and asks for it to be run again. */
function isDeadlock(error: unknown): boolean {
  const { errno, code } = Object(error)
  return errno === 1213 || code === '40P01' || code === '40001'
}

/** SQLite does not wait for its write lock in a transaction that has already read. So take the lock first. */
async function takeWriteLock({ model, properties }: Resource, trx: Database): Promise<void> {
  const stored = [...properties.values()].find(({ generated }) => !generated)
  if (model.dialect.rowLocks || model.table.isView || !stored) return
  await sql`update ${model.table.identifier} set ${stored.target} = null where 0`.execute(trx.withoutPlugins())
}

/** Runs `write` in `db` if that is a transaction, and otherwise in a new one. */
export async function inTransaction<Result>(
  resource: Resource,
  db: Database,
  operation: 'delete' | undefined,
  write: (trx: Database) => Promise<Result>,
): Promise<Result> {
  if (db.isTransaction) return write(db)
  for (let attempt = 1; ; attempt++) {
    let committing = false
    try {
      return await db.transaction().execute(async (trx) => {
        await takeWriteLock(resource, trx)
        const result = await write(trx)
        committing = true
        return result
      })
    } catch (error) {
      if (isDeadlock(error) && attempt < ATTEMPTS) continue
      // A deferred constraint fails at the commit. An error of a hook's own query is not the client's.
      if (committing) resource.rethrow(error, operation)
      throw error
    }
  }
}
