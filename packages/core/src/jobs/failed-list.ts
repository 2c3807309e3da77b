import type { PostgresConnection } from './postgres-connection.js'
import { NOW_MS, type Query, type QueueTables } from './postgres-tables.js'
import type { RedisConnection } from './redis-connection.js'

export interface Failure {
  /** The message of the last error. */
  error: string
  /** That error's `code`, if it had one. */
  code: string | number | null
  /** Whether someone may have got a message already, so that a retry could send it twice. */
  mayHaveSucceeded: boolean
}

export interface FailedEntry extends Failure {
  /** For `retry` and `discard`. */
  id: string
  failedAt: Date
}

/** What is stored of a failure: names and values in turn, as a Redis stream takes them. */
export type FailureFields = string[]

export interface StoredFailure {
  entry: FailedEntry
  /** The queue's own fields. */
  values: Record<string, string>
}

/** What a worker gave up on. A queue's store adds to it, in one step with its own change. */
export interface FailedList {
  isId(id: string): boolean
  /** The oldest first. Both ids are included. */
  read(from: string | undefined, to: string, limit: number): Promise<StoredFailure[]>
  newestId(): Promise<string | undefined>
  delete(id: string): Promise<boolean>
  deleteOlderThan(ageMs: number): Promise<void>
  count(): Promise<number>
}

export const FAILED_TABLES: QueueTables = {
  create: `
    create table if not exists pair_failed (
      queue text not null,
      id bigint generated always as identity,
      fields text not null,
      failed_at bigint not null,
      primary key (queue, id)
    )`,
  probe: 'pair_failed',
  expiring: [],
}

// XTRIM with MINID needs Redis 6.2.
const DELETE_OLDER = `
local entries = redis.call('XRANGE', KEYS[1], '-', ARGV[1], 'COUNT', 1000)
for _, entry in ipairs(entries) do redis.call('XDEL', KEYS[1], entry[1]) end
return #entries`

export function toFields({ error, code, mayHaveSucceeded }: Failure, values: Record<string, string>): FailureFields {
  return Object.entries({ ...values, error, details: JSON.stringify({ code, mayHaveSucceeded }) }).flat()
}

function fromFields(id: string, failedAt: number, fields: FailureFields): StoredFailure {
  const pairs = fields.flatMap((name, index) => (index % 2 === 0 ? [[name, fields[index + 1]]] : []))
  const { error, details = '{}', ...values } = Object.fromEntries(pairs)
  const { code = null, mayHaveSucceeded = false } = JSON.parse(details)
  return { entry: { id, error, code, mayHaveSucceeded, failedAt: new Date(failedAt) }, values }
}

/** A stream, to which a script adds with `XADD`. */
export function redisFailedList({ client }: RedisConnection, key: string): FailedList {
  return {
    isId: (id) => /^\d{1,16}-\d{1,16}$/.test(id),
    async read(from, to, limit) {
      const entries = await client.xrange(key, from ?? '-', to, 'COUNT', limit)
      return entries.map(([id, fields]) => fromFields(id, Number.parseInt(id, 10), fields))
    },
    newestId: async () => (await client.xrevrange(key, '+', '-', 'COUNT', 1))[0]?.[0],
    delete: async (id) => (await client.xdel(key, id)) === 1,
    async deleteOlderThan(ageMs) {
      while (await client.eval(DELETE_OLDER, 1, key, Date.now() - ageMs));
    },
    count: () => client.xlen(key),
  }
}

export function postgresFailedList({ query, name }: PostgresConnection): FailedList {
  const ours = 'from pair_failed where queue = $1'
  return {
    isId: (id) => /^\d{1,18}$/.test(id),
    async read(from, to, limit) {
      const select = `select id::text, fields, failed_at ${ours} and id between $2 and $3 order by pair_failed.id limit $4`
      const rows = await query<{ id: string; fields: string; failed_at: string }>(select, [name, from ?? 0, to, limit])
      return rows.map(({ id, fields, failed_at }) => fromFields(id, Number(failed_at), JSON.parse(fields)))
    },
    newestId: async () =>
      (await query<{ id: string }>(`select max(id)::text as id ${ours}`, [name]))[0]?.id ?? undefined,
    delete: async (id) => (await query(`delete ${ours} and id = $2 returning 1`, [name, id])).length > 0,
    async deleteOlderThan(ageMs) {
      await query(`delete ${ours} and failed_at < ${NOW_MS} - $2`, [name, ageMs])
    },
    count: async () => Number((await query(`select count(*) ${ours}`, [name]))[0]?.count),
  }
}

/** Adds to the list on PostgreSQL. */
export async function insertFailure(query: Query, queue: string, fields: FailureFields): Promise<void> {
  const insert = `insert into pair_failed (queue, fields, failed_at) values ($1, $2, ${NOW_MS})`
  // As JSON, which also carries the NUL that an error's message may hold.
  await query(insert, [queue, JSON.stringify(fields)])
}
