import * as bullmq from 'bullmq'
import { MissingTableError, messageOf } from '../errors/coded-errors.js'

type Row = Record<string, unknown>

// Not BullMQ's type, which version 5 lacks.
interface Client {
  query(text: string, parameters?: readonly unknown[]): Promise<{ rows: unknown[] }>
}

/** One statement. A `bigint` may come as text. */
export type Query = <R = Row>(text: string, parameters?: readonly unknown[]) => Promise<R[]>

/** Tables of ours, which live in BullMQ's schema. Once released, a definition never changes. */
export interface QueueTables {
  /** Statements that make them all, and may be repeated. */
  create: string
  /** One of them, by which to tell that `create` has run. */
  probe: string
  /** Those whose rows are deleted when their indexed `expires_at`, in Unix milliseconds, has passed. */
  expiring: readonly string[]
}

export const SCHEMA = 'bullmq'
/** The database's clock in Unix milliseconds. */
export const NOW_MS = '(extract(epoch from statement_timestamp()) * 1000)::bigint'

// "pair" in ASCII.
const ADVISORY_LOCK = 0x70616972
const PURGE_BATCH = 1000
const INSUFFICIENT_PRIVILEGE = '42501'

/** It looks first, so that a role which may not create anything works once the tables exist. */
async function createMissing(client: bullmq.PgQueryable, all: readonly QueueTables[]): Promise<void> {
  const exists = async (table: string): Promise<boolean> =>
    (await client.query('select 1 where to_regclass($1) is not null', [`${SCHEMA}.${table}`])).rows.length > 0
  const version = (await exists('migration')) ? await bullmq.assertSchemaCompatibility(client, SCHEMA) : 0
  if (version < bullmq.LATEST_SCHEMA_VERSION) await bullmq.runMigrations(client, SCHEMA)
  for (const { create, probe } of all) {
    // Statements that are sent together are one transaction. Without the lock, `if not exists` fails beside another process.
    if (!(await exists(probe))) await client.query(`select pg_advisory_xact_lock(${ADVISORY_LOCK}); ${create}`)
  }
}

export async function createTables(client: Client, all: readonly QueueTables[], owner: string): Promise<void> {
  await createMissing(client as bullmq.PgQueryable, all).catch((error) => {
    if (error.code !== INSUFFICIENT_PRIVILEGE) throw error
    throw new MissingTableError(
      `${owner}: could not set up the schema ${SCHEMA} (${messageOf(error)}). Let this role create it, or call ` +
        'migrateQueue() as one that may, and grant this role the use of the schema, its tables and its sequences',
    )
  })
}

export async function purgeTables(query: Query, all: readonly QueueTables[]): Promise<void> {
  for (const table of all.flatMap(({ expiring }) => expiring)) {
    const expired = `select ctid from ${table} where expires_at < ${NOW_MS} limit ${PURGE_BATCH} for update skip locked`
    let deleted: Row[]
    do deleted = await query(`delete from ${table} where ctid = any (array(${expired})) returning 1`)
    while (deleted.length === PURGE_BATCH)
  }
}
