import {
  insertFailure,
  NOW_MS,
  type PostgresConnection,
  postgresFailedList,
  type Query,
  type QueueTables,
} from '@pair/core/jobs'
import type { Ticket } from './jobs.js'
import {
  holdsItsId,
  KEEP_ENDED_MS,
  KEEP_OPEN_MS,
  type Ledger,
  type LedgerEntry,
  type Lists,
  type PartReport,
} from './ledger.js'

// Released: never edit what this makes.
export const LEDGER_TABLES: QueueTables = {
  create: `
    create table if not exists pair_push_jobs (
      queue text collate "C" not null,
      id text collate "C" not null,
      run bigint not null,
      key text collate "C",
      opened boolean not null default false,
      started boolean not null default false,
      cancelled boolean not null default false,
      due_at bigint,
      ended_at bigint,
      parts integer,
      closed integer not null default 0,
      sent integer not null default 0,
      gone integer not null default 0,
      failed integer not null default 0,
      failure text,
      expires_at bigint not null,
      primary key (id, queue)
    );
    create unique index if not exists pair_push_jobs_key on pair_push_jobs (key, queue) where key is not null;
    create index if not exists pair_push_jobs_due_at on pair_push_jobs (due_at) where due_at is not null;
    create index if not exists pair_push_jobs_expires_at on pair_push_jobs (expires_at);
    create table if not exists pair_push_parts (
      queue text collate "C" not null,
      job_id text collate "C" not null,
      id text collate "C" not null,
      sent integer not null,
      gone integer not null,
      failed integer not null,
      closed boolean not null,
      primary key (job_id, queue, id),
      foreign key (job_id, queue) references pair_push_jobs on delete cascade
    );
    create table if not exists pair_push_lists (
      list text collate "C" not null,
      queue text collate "C" not null,
      field text collate "C" not null,
      value text not null,
      expires_at bigint not null,
      primary key (list, queue, field)
    );
    create index if not exists pair_push_lists_expires_at on pair_push_lists (expires_at)`,
  probe: 'pair_push_jobs',
  expiring: ['pair_push_jobs', 'pair_push_lists'],
}

/** `due_at` is set only while the job is unfinished. */
interface JobRow {
  run: string
  opened: boolean
  started: boolean
  cancelled: boolean
  ended_at: string | null
  parts: number | null
  closed: number
  sent: number
  gone: number
  failed: number
  failure: string | null
}

const THE_JOB = 'queue = $1 and id = $2'
const THE_PART = 'queue = $1 and job_id = $2 and id = $3'
const THE_LIST = 'queue = $1 and list = $2'
const OPEN_EXPIRY = `${NOW_MS} + ${KEEP_OPEN_MS}`
const ENDED_EXPIRY = `${NOW_MS} + ${KEEP_ENDED_MS}`
// The first key is "papu".
const LOCK_KEY = `select pg_advisory_xact_lock(${0x70617075}, hashtext($1))`

const LOCK_JOB = `
  insert into pair_push_jobs (queue, id, run, expires_at) values ($1, $2, $3, ${OPEN_EXPIRY})
  on conflict (id, queue) do update set run = pair_push_jobs.run returning *`

const TAKE_KEY = `
  update pair_push_jobs set key = null, due_at = null, cancelled = cancelled or ended_at is null
  where queue = $1 and key = $2 returning id, cancelled`

// The statement's own SELECT sees the part as it was before.
const ADD_PART = `
  with before as (
    select * from pair_push_parts where ${THE_PART}
  ), saved as (
    insert into pair_push_parts values ($1, $2, $3, $4, $5, $6, $7)
    on conflict (job_id, queue, id) do update set sent = $4, gone = $5, failed = $6, closed = $7
    where not pair_push_parts.closed returning 1
  )
  update pair_push_jobs set
    sent = sent + $4 - coalesce((select sent from before), 0),
    gone = gone + $5 - coalesce((select gone from before), 0),
    failed = failed + $6 - coalesce((select failed from before), 0),
    closed = closed + $7::integer,
    parts = coalesce($8, parts),
    failure = case when $10 then $9 else coalesce(failure, $9) end,
    expires_at = ${OPEN_EXPIRY}
  where ${THE_JOB} and exists (select from saved) returning *`

const END_JOB = `
  update pair_push_jobs
  set ended_at = $3, due_at = null, failure = null, key = case when $4 then key end, expires_at = ${ENDED_EXPIRY}
  where ${THE_JOB}`

function toEntry({ run, started, cancelled, ended_at, sent, gone, failed }: JobRow): LedgerEntry {
  return { run: Number(run), started, cancelled, endedAt: Number(ended_at) || undefined, sent, gone, failed }
}

function postgresLists({ name, query }: PostgresConnection): Lists {
  return {
    async write(list, field, text, keepMs) {
      const insert = `
        insert into pair_push_lists (queue, list, field, value, expires_at) values ($1, $2, $3, $4, ${NOW_MS} + $5)
        on conflict (list, queue, field) do update set value = excluded.value`
      await query(insert, [name, list, field, text, keepMs])
    },
    async keepFor(list, keepMs) {
      await query(`update pair_push_lists set expires_at = ${NOW_MS} + $3 where ${THE_LIST}`, [name, list, keepMs])
    },
    async read(list, field) {
      const select = `select value from pair_push_lists where ${THE_LIST} and field = $3`
      return (await query<{ value: string }>(select, [name, list, field]))[0]?.value ?? null
    },
    async fields(list) {
      const rows = await query<{ field: string }>(`select field from pair_push_lists where ${THE_LIST}`, [name, list])
      return rows.map(({ field }) => field)
    },
    async remove(list) {
      await query(`delete from pair_push_lists where ${THE_LIST}`, [name, list])
    },
  }
}

export function postgresLedger(connection: PostgresConnection): Ledger {
  const { name, query } = connection

  async function lock(query: Query, { jobId, run }: Ticket): Promise<JobRow> {
    return (await query<JobRow>(LOCK_JOB, [name, jobId, run]))[0] as JobRow
  }

  /** Locks the entry of this run. Gives nothing if another run holds the id. */
  async function takeOver(query: Query, ticket: Ticket): Promise<JobRow | undefined> {
    const row = await lock(query, ticket)
    if (Number(row.run) === ticket.run) return row
    if (holdsItsId(toEntry(row))) return undefined
    await query(`delete from pair_push_jobs where ${THE_JOB}`, [name, ticket.jobId])
    return lock(query, ticket)
  }

  function update(query: Query, { jobId }: Ticket, changes: string, ...values: unknown[]): Promise<unknown> {
    return query(`update pair_push_jobs set ${changes} where ${THE_JOB}`, [name, jobId, ...values])
  }

  async function record(query: Query, { ticket, partId, counts, closed, parts, failure }: PartReport): Promise<void> {
    if (Number((await lock(query, ticket)).run) !== ticket.run) return
    const part = [partId, counts.sent, counts.gone, counts.failed, closed, parts]
    const failed = [failure && JSON.stringify(failure.fields), failure?.mayHaveSucceeded]
    const [job] = await query<JobRow>(ADD_PART, [name, ticket.jobId, ...part, ...failed])
    if (!job || job.closed < (job.parts ?? Infinity)) return
    const fields = job.cancelled ? null : job.failure
    if (fields) await insertFailure(query, name, ['failed', String(job.failed), ...JSON.parse(fields)])
    await query(END_JOB, [name, ticket.jobId, Date.now(), fields !== null])
  }

  return {
    failed: postgresFailedList(connection),
    lists: postgresLists(connection),
    open: (ticket, dueAt, key) =>
      connection.transaction(async (query) => {
        const row = await takeOver(query, ticket)
        if (!row || row.opened) return { isNew: false, replaced: null }
        if (row.ended_at || row.cancelled) {
          await update(query, ticket, 'opened = true')
          return { isNew: true, replaced: null }
        }
        if (key) await query(LOCK_KEY, [key])
        const [previous] = key ? await query<{ id: string; cancelled: boolean }>(TAKE_KEY, [name, key]) : []
        const expiry = `greatest($3, ${NOW_MS}) + ${KEEP_OPEN_MS}`
        await update(query, ticket, `opened = true, due_at = $3, key = $4, expires_at = ${expiry}`, dueAt, key)
        return { isNew: true, replaced: previous?.cancelled ? previous.id : null }
      }),
    start: (ticket, dueAt) =>
      connection.transaction(async (query) => {
        const row = await takeOver(query, ticket)
        if (!row || row.ended_at || row.cancelled) return false
        await update(query, ticket, `started = true, due_at = $3, expires_at = ${OPEN_EXPIRY}`, dueAt)
        return true
      }),
    async isWanted({ jobId, run }, partId) {
      const select = `
        select 1 from pair_push_jobs where ${THE_JOB} and (cancelled or run <> $4)
        union all select 1 from pair_push_parts where ${THE_PART} and closed`
      return (await query(select, [name, jobId, partId, run])).length === 0
    },
    record: (report) => connection.transaction((query) => record(query, report)),
    cancel: (ticket) =>
      connection.transaction(async (query) => {
        const row = await takeOver(query, ticket)
        if (!row) return 'done'
        await update(query, ticket, 'key = null, due_at = null, cancelled = cancelled or ended_at is null')
        if (row.ended_at && !row.cancelled) return 'done'
        return row.started ? 'running' : 'scheduled'
      }),
    async release({ jobId, run }) {
      const shorten = `update pair_push_jobs set expires_at = ${ENDED_EXPIRY} where ${THE_JOB} and run = $3 and cancelled`
      await query(shorten, [name, jobId, run])
    },
    async read(jobId) {
      const [row] = await query<JobRow>(`select * from pair_push_jobs where ${THE_JOB}`, [name, jobId])
      return row && toEntry(row)
    },
    async findByKey(key) {
      const select = 'select id from pair_push_jobs where queue = $1 and key = $2'
      return (await query<{ id: string }>(select, [name, key]))[0]?.id ?? null
    },
    async countWaiting() {
      const now = Date.now()
      const select = 'select count(*), min(due_at) from pair_push_jobs where queue = $1 and due_at <= $2'
      const [row] = await query(select, [name, now])
      return { waiting: Number(row?.count), oldestWaitingSeconds: (now - Number(row?.min ?? now)) / 1000 }
    },
  }
}
