// Kysely is imported for its types only, so that a package which may take `db` loads and bundles without it.
import type { Kysely, QueryResult, Transaction } from 'kysely'
import { InvalidOptionError } from '../errors/coded-errors.js'
import type { KyselyInstance, Settings } from '../options.js'
import { backoffMs, withRetries } from '../retries.js'
import { type Dialect, dialectOf, isLockConflict } from './dialect.js'
import { execute } from './execute.js'
import { onSqliteConnection, takeWriteLock } from './sqlite.js'

/** A driver may give a `bigint` column as text, and bytes as a Buffer or an ArrayBuffer. */
export type Row = Record<string, unknown>

export interface TransactionOptions {
  /** Whether to run it again after a lock conflict. Default: `true`. */
  retry?: boolean
  /** Ends the retries. */
  signal?: AbortSignal | undefined
}

const MAX_RETRIES = 9

function delayAfterConflict(error: unknown, retry: number): number | undefined {
  // Full jitter: those who met once must not meet again.
  return isLockConflict(error) && retry < MAX_RETRIES
    ? Math.random() * backoffMs(retry, { firstMs: 10, maxMs: 1000 })
    : undefined
}

/** What `db.withSchema(name)` was given. */
function schemaOf(db: Kysely<Record<string, Row>>): string | undefined {
  return /^delete from "(.+)"\."a"$/.exec(db.deleteFrom('a').compile().sql)?.[1]?.replaceAll('""', '"')
}

/** The app's Kysely instance or transaction, made safe for our own statements. */
export class Database<DB = unknown> {
  readonly dialect: Dialect
  /** On PostgreSQL, the schema of `db.withSchema()`, which our tables follow. */
  readonly schema: string | undefined
  /** As the app gave it, with its plugins. */
  readonly given: Kysely<DB>
  /** Without the app's plugins, which could rename our columns or parse our values. */
  readonly plain: Kysely<DB>

  constructor(db: Kysely<DB> | KyselyInstance, owner: string) {
    this.given = db as Kysely<DB>
    this.dialect = dialectOf(this.given, owner)
    this.schema = this.dialect.name === 'postgres' ? schemaOf(db as Kysely<Record<string, Row>>) : undefined
    this.plain = this.withoutPlugins(this.given)
  }

  /** For a transaction or connection of this database: drops its plugins, and follows our schema. */
  withoutPlugins<Tables>(db: Kysely<Tables>): Kysely<Tables> {
    return this.schema === undefined ? db.withoutPlugins() : db.withoutPlugins().withSchema(this.schema)
  }

  /** One of our tables, as SQL. */
  table(name: string): string {
    return this.schema === undefined ? name : `"${this.schema.replaceAll('"', '""')}".${name}`
  }

  /** Runs statements that are safe to repeat, outside a transaction, and gets them past a lock conflict. */
  run<T>(statements: (plain: Kysely<DB>) => Promise<T>): Promise<T> {
    return this.#guard(this.plain, statements)
  }

  /** Runs `work` in a new transaction with the app's plugins. If the app gave a transaction, `work` joins that. */
  transaction<T>(
    work: (trx: Transaction<DB>) => Promise<T>,
    { retry = true, signal }: TransactionOptions = {},
  ): Promise<T> {
    if (this.given.isTransaction) return work(this.given as Transaction<DB>)
    const begin = (db: Kysely<DB>): Promise<T> =>
      db.transaction().execute(async (trx) => {
        if (!this.dialect.rowLocks) await takeWriteLock(trx)
        return work(trx)
      })
    return this.#guard(this.given, begin, retry, signal)
  }

  /** One statement with a `?` for each parameter: in `trx` if that is given, and else as `run` does. */
  query<Tables>(text: string, parameters: readonly unknown[] = [], trx?: Kysely<Tables>): Promise<QueryResult<Row>> {
    let count = 0
    const sql = this.dialect.name === 'postgres' ? text.replaceAll('?', () => `$${++count}`) : text
    return trx ? execute(trx.withoutPlugins(), sql, parameters) : this.run((db) => execute(db, sql, parameters))
  }

  #guard<T>(db: Kysely<DB>, work: (db: Kysely<DB>) => Promise<T>, retry = true, signal?: AbortSignal): Promise<T> {
    if (this.dialect.name === 'sqlite') return onSqliteConnection(this.given, db, work)
    // A conflict undoes all of the app's transaction, so only the app can try again.
    return retry && !db.isTransaction ? withRetries(() => work(db), delayAfterConflict, signal) : work(db)
  }
}

/** Reads the option `db` of something that outlives any one transaction. */
export function readDatabase(settings: Settings<{ db?: KyselyInstance | undefined }>): Database | undefined {
  const db = settings.object('db', 'a Kysely instance', ['withoutPlugins'])
  if (db?.isTransaction)
    throw new InvalidOptionError(`${settings.owner}: db must be a Kysely instance, not a transaction`)
  return db && new Database(db, settings.owner)
}
