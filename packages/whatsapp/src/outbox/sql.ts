import type { Database, Row } from '@pair/core/sql'
import type { Content, StoredMessage } from './states.js'
import { fromBytes, MESSAGES } from './tables.js'
import type { OutboxState } from './types.js'

/** A transaction of the outbox's database, whatever the app's types. */
export type Trx = Parameters<Parameters<Database['transaction']>[0]>[0]

/** Ends an insert, so that a row whose `id` exists is left out. An error would abort the app's transaction. */
export function unlessIdExists({ dialect }: Database): string {
  return dialect.name === 'mysql' ? 'on duplicate key update id = id' : 'on conflict (id) do nothing'
}

/** Locks the rows until the end of `trx`. On SQLite, a transaction holds the only write lock anyway. */
export async function selectLocked(database: Database, select: string, values: unknown[], trx: Trx): Promise<Row[]> {
  return (await database.query(database.dialect.rowLocks ? `${select} for update` : select, values, trx)).rows
}

/** `time`, or the database's present if that is later. */
export function notBeforeNow({ dialect: { nowMs } }: Database, time: number | undefined): string {
  return time === undefined ? nowMs : `case when ${time} > ${nowMs} then ${time} else ${nowMs} end`
}

/** The start of a query whose rows `parseRow` reads. */
export function selectMessages(database: Database): string {
  return `select m.*, ${database.dialect.nowMs} - due_at as age_ms from ${database.table(MESSAGES.name)} m`
}

export function parseRow(row: Row): StoredMessage {
  return {
    seq: Number(row.seq),
    id: String(row.id),
    sender: String(row.sender),
    lane: String(row.lane),
    recipient: String(row.recipient),
    content: fromBytes(row.content) as Content,
    state: String(row.state) as OutboxState,
    ageMs: Number(row.age_ms),
    attempt: row.attempt === null ? null : String(row.attempt),
    attempts: Number(row.attempts),
    messageId: fromBytes(row.message_id),
    error: fromBytes(row.error),
    revision: Number(row.revision),
  }
}
