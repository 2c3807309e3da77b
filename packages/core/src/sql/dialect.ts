import type { Kysely } from 'kysely'
import { UnsupportedDatabaseError } from '../errors/coded-errors.js'

/** MariaDB is `mysql`. */
export type DialectName = 'mysql' | 'postgres' | 'sqlite'

/** What code that writes its own SQL must know of a database. */
export interface Dialect {
  readonly name: DialectName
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
  /** The database's clock in Unix milliseconds, whatever the session's time zone. */
  readonly nowMs: string
  /** Column types for our own tables. Released migrations use them, so they never change. */
  readonly types: {
    /** Up to 255 ASCII characters, compared byte for byte. */
    readonly ascii: string
    /** For any text from outside, sent as a Buffer: no character set or escaping mode can then change it. */
    readonly bytes: string
    /** A primary key that counts up. */
    readonly serial: string
  }
  /** Ends an insert, so that it sets `columns` of the row that already has its `key`. */
  upsert(key: string, columns: readonly string[]): string
}

function onConflict(key: string, columns: readonly string[]): string {
  return `on conflict (${key}) do update set ${columns.map((name) => `${name} = excluded.${name}`).join(', ')}`
}

const MYSQL: Dialect = {
  name: 'mysql',
  returning: false,
  defaultValues: false,
  rowLocks: true,
  nullsFirst: true,
  like: 'like',
  nowMs: "(timestampdiff(microsecond, '1970-01-01', utc_timestamp(3)) div 1000)",
  types: {
    ascii: 'varchar(255) character set ascii collate ascii_bin',
    bytes: 'longblob',
    serial: 'bigint not null auto_increment primary key',
  },
  upsert: (_key, columns) => `on duplicate key update ${columns.map((name) => `${name} = values(${name})`).join(', ')}`,
}

const POSTGRES: Dialect = {
  name: 'postgres',
  returning: true,
  defaultValues: true,
  rowLocks: true,
  nullsFirst: false,
  like: 'ilike',
  nowMs: 'cast(extract(epoch from statement_timestamp()) * 1000 as bigint)',
  types: { ascii: 'text collate "C"', bytes: 'bytea', serial: 'bigint generated always as identity primary key' },
  upsert: onConflict,
}

const SQLITE: Dialect = {
  name: 'sqlite',
  returning: true,
  defaultValues: true,
  rowLocks: false,
  nullsFirst: true,
  like: 'like',
  nowMs: "cast(round((julianday('now') - 2440587.5) * 86400000) as integer)",
  types: { ascii: 'text', bytes: 'blob', serial: 'integer primary key autoincrement' },
  upsert: onConflict,
}

const BY_SAMPLE = new Map([
  ['select ? as `a`', MYSQL],
  ['select $1 as "a"', POSTGRES],
  ['select ? as "a"', SQLITE],
])

/** Tells the dialect by the SQL that it writes, which holds for other copies of Kysely and third-party dialects. */
export function dialectOf<DB>(db: Kysely<DB>, owner: string): Dialect {
  const sample = db.withoutPlugins().selectNoFrom((eb) => eb.val(1).as('a'))
  const dialect = BY_SAMPLE.get(sample.compile().sql)
  if (dialect) return dialect
  throw new UnsupportedDatabaseError(`${owner}: db must use a MySQL, MariaDB, PostgreSQL or SQLite dialect`)
}

/** A deadlock, or a row that changed under a snapshot. The server asks for the whole transaction to be run again. */
export function isLockConflict(error: unknown): boolean {
  const { errno, code } = Object(error)
  return errno === 1213 || errno === 1020 || code === '40P01' || code === '40001'
}

export function isUniqueViolation(error: unknown): boolean {
  const { errno, code } = Object(error)
  return errno === 1062 || code === '23505' || /^SQLITE_CONSTRAINT_(?:UNIQUE|PRIMARYKEY)$/.test(code)
}
