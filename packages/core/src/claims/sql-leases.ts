import { LeaseLostError } from '../errors/coded-errors.js'
import type { Logger } from '../logging.js'
import type { Database } from '../sql/database.js'
import { isUniqueViolation } from '../sql/dialect.js'
import { hasTable, type Migration, migrationOf, startPurging, type Table, TableSet } from '../sql/tables.js'
import type { Taken, TransactionalClaim } from './claim-store.js'
import { type Lease, type LeaseStore, type LeaseTimes, MAX_WORK_MS } from './leases.js'

const OWNER = '@pair'

/** `result` is NULL while the work runs, and `expires_at` is then the end of its lease. */
const CLAIMS: Table = {
  name: 'pair_claims',
  columns: ({ ascii, bytes }) => [
    `id ${ascii} not null primary key`,
    `fingerprint ${ascii} not null`,
    `owner ${ascii} not null`,
    `result ${bytes}`,
    'expires_at bigint not null',
  ],
  indexes: { expires_at: 'expires_at' },
}

export const claimsMigrations: Readonly<Record<string, Migration>> = Object.freeze({
  pair_claims_001: migrationOf([CLAIMS], OWNER),
})

export function sqlLeases(database: Database, namespace: string, times: LeaseTimes, log: Logger): LeaseStore {
  const tables = new TableSet(database, [CLAIMS], OWNER)
  const table = database.table(CLAIMS.name)
  const { nowMs } = database.dialect
  // A lease is not renewed during a transaction, and that could not commit without its row.
  const mayBeRunning = `result is null and expires_at > ${nowMs} - ${MAX_WORK_MS}`
  const stopPurging = startPurging(database, CLAIMS.name, log, mayBeRunning)
  const [leaseEnd, ttlEnd] = [`${nowMs} + ${times.leaseMs}`, `${nowMs} + ${times.ttlMs}`]
  const ours = 'where id = ? and owner = ?'
  const complete = `update ${table} set result = ?, expires_at = ${ttlEnd} ${ours}`
  const changes = async (text: string, parameters: unknown[]): Promise<boolean> =>
    Boolean((await database.query(text, parameters)).numAffectedRows)

  function insert({ id, fingerprint, owner }: Lease, result?: string): Promise<boolean> {
    const values = `?, ?, ?, ?, ${result === undefined ? leaseEnd : ttlEnd}`
    const parameters = [id, fingerprint, owner, result === undefined ? null : Buffer.from(result)]
    return changes(
      `insert into ${table} (id, fingerprint, owner, result, expires_at) values (${values})`,
      parameters,
    ).catch((error) => (isUniqueViolation(error) ? false : Promise.reject(error)))
  }

  // It reads first, and without a lock: an INSERT would wait for a holder that has paused before its commit, and
  // SELECT … FOR UPDATE deadlocks different keys on MySQL.
  async function acquire(lease: Lease, signal: AbortSignal): Promise<Taken | undefined> {
    const { id, fingerprint, owner } = lease
    const select = `select fingerprint, result, expires_at - ${nowMs} as left_ms from ${table} where id = ?`
    const takeOver = `update ${table} set fingerprint = ?, owner = ?, result = null, expires_at = ${leaseEnd}
      where id = ? and expires_at <= ${nowMs}`
    await tables.ready()
    while (true) {
      const [row] = (await database.query(select, [id])).rows
      if (row && Number(row.left_ms) > 0) {
        const taken = { fingerprint: String(row.fingerprint) }
        if (row.result === null) return { state: 'running', ...taken }
        return { state: 'done', ...taken, result: Buffer.from(row.result as Buffer).toString() }
      }
      signal.throwIfAborted()
      if (await (row ? changes(takeOver, [fingerprint, owner, id]) : insert(lease))) return undefined
    }
  }

  // Other instances that have been seen to reach the same table.
  const sameDatabase = new WeakSet<object>([database.given])

  function transactional({ id, owner }: Lease): TransactionalClaim {
    return {
      async isKeptIn(other) {
        if (sameDatabase.has(other.given)) return true
        if (other.dialect !== database.dialect || !(await hasTable(other, table))) return false
        const { rows } = await other.query(`select 1 from ${table} ${ours}`, [id, owner])
        if (rows.length > 0) sameDatabase.add(other.given)
        return rows.length > 0
      },
      commit: (other, work, resultOf, options) =>
        other.transaction(async (trx) => {
          // If `work` swallows a deadlock, MySQL has rolled back and goes on in autocommit. The savepoint is then gone.
          const needsSavepoint = other.dialect.name !== 'postgres'
          if (needsSavepoint) await other.query('savepoint pair_claim', [], trx)
          const value = await work(trx)
          if (needsSavepoint) await other.query('release savepoint pair_claim', [], trx)
          const marked = await other.query(
            `${complete} and result is null`,
            [Buffer.from(resultOf(value)), id, owner],
            trx,
          )
          if (!marked.numAffectedRows) throw new LeaseLostError('The lease ran out, so the transaction was rolled back')
          return value
        }, options),
    }
  }

  return {
    kind: 'sql',
    subject: 'The database',
    // Longer than for Redis, since it includes the wait for a connection of the app's pool.
    timeoutMs: 2000,
    idOf: (hash) => `${namespace}:${hash}`,
    acquire,
    async write(lease, result) {
      const { id, owner } = lease
      const isWritten = await (result === undefined
        ? changes(`update ${table} set expires_at = ${leaseEnd} ${ours} and result is null`, [id, owner])
        : changes(complete, [Buffer.from(result), id, owner]))
      return isWritten || insert(lease, result)
    },
    async release({ id, owner }) {
      // Not a key that is marked: its transaction may have committed although the answer was lost.
      await database.query(`delete from ${table} ${ours} and result is null`, [id, owner])
    },
    transactional,
    ready: () => tables.boot(log),
    close: stopPurging,
  }
}
