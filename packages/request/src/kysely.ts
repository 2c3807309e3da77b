import { claimsMigrations, keyedWorkOf } from '@pair/core/claims'
import { InvalidArgumentError, InvalidStateError } from '@pair/core/errors'
import { Database, type Migration } from '@pair/core/sql'
import type { FastifyRequest } from 'fastify'
import type { Kysely, Transaction } from 'kysely'
import { idempotencyKeyOf } from './idempotency/key.js'

const OWNER = 'transactionOnce'

const databases = new WeakMap<object, unknown>()

/** For an app's own `Migrator`, where the app's role may not create tables. It makes `pair_claims`. */
export const migrations: Readonly<Record<string, Migration>> = claimsMigrations

function databaseOf<DB>(db: Kysely<DB>): Database<DB> {
  if (typeof db?.withoutPlugins !== 'function' || db.isTransaction) {
    throw new InvalidArgumentError(`${OWNER}: db must be a Kysely instance, and not a transaction`)
  }
  if (!databases.has(db)) databases.set(db, new Database(db, OWNER))
  return databases.get(db) as Database<DB>
}

/**
 * Runs `work` in a transaction whose commit also marks the request's idempotency key as used, so that its writes happen
 * exactly once. Without a key it is a plain transaction.
 *
 * @example
 * app.post('/payments', { config: { idempotent: 'required' } }, (request) =>
 *   transactionOnce(request, db, (trx) => trx.insertInto('payments').values(row).executeTakeFirstOrThrow()))
 */
export async function transactionOnce<DB, Result>(
  request: FastifyRequest,
  db: Kysely<DB>,
  work: (trx: Transaction<DB>) => Promise<Result>,
): Promise<Result> {
  const database = databaseOf(db)
  // `work` may have other effects, so only the client repeats it.
  const options = { retry: false }
  if (idempotencyKeyOf(request) === null) return database.transaction(work, options)

  const keyed = keyedWorkOf(request)
  if (!keyed) throw new InvalidStateError(`${OWNER}: call it in the handler of a route that has config.idempotent`)
  if (!(await keyed.isKeptIn(database))) {
    throw new InvalidStateError(`${OWNER}: the idempotency keys are not in this database; give idempotency the same db`)
  }
  return keyed.transaction(database, work, options)
}
