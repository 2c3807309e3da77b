import type { Kysely } from 'kysely'
import { execute } from './execute.js'

const LOCK_WAIT_MS = 5000

const prepared = new WeakSet<object>()

/** SQLite must wait for a lock itself. Without a timeout it fails at once. */
async function setBusyTimeout<DB>(db: Kysely<DB>): Promise<void> {
  const { rows } = await execute(db, 'pragma busy_timeout')
  if (!rows[0]?.timeout) await execute(db, `pragma busy_timeout = ${LOCK_WAIT_MS}`)
}

/**
 * libsql leaves a statement that failed with SQLITE_BUSY open until it is garbage-collected, and Kysely does not hand it
 * out. Until then the connection's commits fail, and its other writes seem to succeed but are lost.
 */
async function closeFailedStatement(error: Error): Promise<void> {
  // The error's stack frames hold the statement until they are replaced by their text.
  error.stack = String(error.stack)
  const { Session } = await import('node:inspector/promises')
  const session = new Session()
  session.connect()
  await session.post('HeapProfiler.collectGarbage')
  // Finalizers run in the next turn.
  await new Promise(setImmediate)
  session.disconnect()
}

/** Holds the connection while `work` runs, and leaves it sound for the next user. `app` is the app's own instance. */
export function onSqliteConnection<DB, T>(
  app: object,
  db: Kysely<DB>,
  work: (db: Kysely<DB>) => Promise<T>,
): Promise<T> {
  async function guarded(connection: Kysely<DB>): Promise<T> {
    try {
      if (!prepared.has(app)) await setBusyTimeout(connection.withoutPlugins())
      prepared.add(app)
      return await work(connection)
    } catch (error) {
      if (String(Object(error).code).startsWith('SQLITE_BUSY')) await closeFailedStatement(error as Error)
      throw error
    }
  }
  return db.isTransaction ? guarded(db) : db.connection().execute(guarded)
}

/** Swaps Kysely's plain BEGIN for BEGIN IMMEDIATE. SQLite does not wait for the lock in a transaction that has read. */
export async function takeWriteLock<DB>(trx: Kysely<DB>): Promise<void> {
  const db = trx.withoutPlugins()
  await execute(db, 'rollback')
  await execute(db, 'begin immediate').catch(async (error) => {
    // Kysely will roll back, and must find something to roll back.
    await execute(db, 'begin')
    throw error
  })
}
