import type { Kysely } from 'kysely'
import { MissingTableError, messageOf } from '../errors/coded-errors.js'
import { type Logger, rateLimitedWarn } from '../logging.js'
import { withDeadline } from '../retries.js'
import { Database } from './database.js'
import type { Dialect } from './dialect.js'
import { placeholders } from './execute.js'

/** A table of ours. Once released, a definition never changes. */
export interface Table {
  name: string
  columns(types: Dialect['types']): string[]
  /** The columns of each index, by the end of its name. */
  indexes?: Record<string, string>
}

export interface Migration {
  up<DB>(db: Kysely<DB>): Promise<void>
  down<DB>(db: Kysely<DB>): Promise<void>
}

const BOOT_TIMEOUT_MS = 5000
const PURGE_EVERY_MS = 60_000
const PURGE_BATCH = 500
// "pair" in ASCII.
const ADVISORY_LOCK = 0x70616972

// These need no privilege, and cannot abort a transaction.
const FIND_TABLE = {
  mysql: 'select 1 from information_schema.tables where table_schema = database() and table_name = ?',
  postgres: 'select 1 where to_regclass(?) is not null',
  sqlite: "select 1 from sqlite_master where type = 'table' and name = ?",
}

/** Whether `database` has a table of this name, which `Database.table` has made. */
export async function hasTable<DB>(database: Database<DB>, table: string): Promise<boolean> {
  return (await database.query(FIND_TABLE[database.dialect.name], [table])).rows.length > 0
}

async function createTable(database: Database, { name, columns, indexes = {} }: Table): Promise<void> {
  const { dialect } = database
  const table = database.table(name)
  const named = Object.entries(indexes).map(([ending, on]) => [`${name}_${ending}`, on])
  const create = (parts: string[]): string => `create table if not exists ${table} (${parts.join(', ')})`
  if (dialect.name === 'mysql') {
    const inline = named.map(([index, on]) => `index ${index} (${on})`)
    await database.query(`${create([...columns(dialect.types), ...inline])} engine = InnoDB`)
    return
  }
  await database.transaction(async (trx) => {
    // `if not exists` fails when another process is making the same table.
    if (dialect.name === 'postgres') await database.query(`select pg_advisory_xact_lock(${ADVISORY_LOCK})`, [], trx)
    await database.query(create(columns(dialect.types)), [], trx)
    for (const [index, on] of named) {
      await database.query(`create index if not exists ${index} on ${table} (${on})`, [], trx)
    }
  })
}

async function createMissing(database: Database, tables: readonly Table[], owner: string): Promise<void> {
  const exists = ({ name }: Table): Promise<boolean> => hasTable(database, database.table(name))
  for (const table of tables) {
    if (await exists(table)) continue
    await createTable(database, table).catch(async (error) => {
      // Another process may have won. If the database has gone away instead, this throws that.
      if (await exists(table)) return
      throw new MissingTableError(
        `${owner}: could not create the table ${table.name} (${messageOf(error)}). Let this role create tables, or ` +
          "run the package's migrations as one that may, and grant this role SELECT, INSERT, UPDATE and DELETE on it",
      )
    })
  }
}

/** The tables that one part needs. Those that are missing are made, safely from many processes at once. */
export class TableSet {
  readonly #create: () => Promise<void>
  readonly #owner: string
  #ready: Promise<void> | undefined

  constructor(database: Database, tables: readonly Table[], owner: string) {
    this.#create = () => createMissing(database, tables, owner)
    this.#owner = owner
  }

  /** Await it before each use. After a failure, the next call tries again. */
  ready(): Promise<void> {
    this.#ready ??= this.#create().catch((error) => {
      this.#ready = undefined
      throw error
    })
    return this.#ready
  }

  /** A table that cannot be made stops the boot. A database that is away does not, as a Redis that is away does not. */
  async boot(log: Logger): Promise<void> {
    await withDeadline(this.ready(), BOOT_TIMEOUT_MS, 'The database').catch((error) => {
      if (error instanceof MissingTableError) throw error
      log.warn({ cause: messageOf(error) }, `${this.#owner}: cannot reach the database, and will try again`)
    })
  }
}

/** The same tables, for an app's own `Migrator`. */
export function migrationOf(tables: readonly Table[], owner: string): Migration {
  return {
    up: (db) => createMissing(new Database(db as Kysely<unknown>, owner), tables, owner),
    async down(db) {
      const database = new Database(db, owner)
      for (const { name } of tables.toReversed()) await database.query(`drop table if exists ${database.table(name)}`)
    },
  }
}

interface PurgeOptions {
  /** An SQL condition for rows that stay although they have expired. */
  unless?: string | undefined
  signal?: AbortSignal
}

/** Deletes the rows whose indexed `expires_at`, in Unix milliseconds, has passed. The table's key is `id`. */
export async function purgeExpired(
  database: Database,
  name: string,
  { unless, signal }: PurgeOptions = {},
): Promise<void> {
  const expired = `from ${database.table(name)} where expires_at < ${database.dialect.nowMs} and not (${unless ?? 'false'})`
  while (!signal?.aborted) {
    // By id: a DELETE over a range of the index locks gaps, and deadlocks with live requests.
    const ids = (await database.query(`select id ${expired} limit ${PURGE_BATCH}`)).rows.map(({ id }) => id)
    if (ids.length > 0) await database.query(`delete ${expired} and id in (${placeholders(ids)})`, ids)
    if (ids.length < PURGE_BATCH) return
    // SQLite's driver is synchronous, and would keep requests waiting until the end.
    await new Promise(setImmediate)
  }
}

/** Purges about once a minute, until the result is called. */
export function startPurging(database: Database, name: string, log: Logger, unless?: string): () => void {
  const stopped = new AbortController()
  const warn = rateLimitedWarn(log, 10 * PURGE_EVERY_MS)
  const timer = setTimeout(purge, PURGE_EVERY_MS * (0.75 + Math.random() / 2)).unref()
  async function purge(): Promise<void> {
    await purgeExpired(database, name, { unless, signal: stopped.signal }).catch((error) =>
      warn({ cause: messageOf(error) }, `Could not purge the table ${name}`),
    )
    if (!stopped.signal.aborted) timer.refresh()
  }
  return () => {
    stopped.abort()
    clearTimeout(timer)
  }
}
