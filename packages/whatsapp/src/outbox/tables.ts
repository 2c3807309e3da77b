// A stored format: once released, nothing here changes. Times are Unix milliseconds by the database's clock. Text from
// outside is stored as a hash where it is looked up, and as JSON in bytes where it is read back.
import { createHash } from 'node:crypto'
import { claimsMigrations } from '@pair/core/claims'
import { migrationOf, type Table } from '@pair/core/sql'
import type { Migration } from '../webhook/options.js'

export const OWNER = 'createWhatsAppOutbox'

export const MESSAGES: Table = {
  name: 'pair_whatsapp_outbox',
  columns: ({ serial, ascii, bytes }) => [
    `seq ${serial}`,
    `id ${ascii} not null unique`,
    `sender ${ascii} not null`,
    // The line that it waits in: its campaign's id, or else its sender.
    `lane ${ascii} not null`,
    'in_campaign smallint not null',
    `recipient ${ascii} not null`,
    `content ${bytes} not null`,
    `state ${ascii} not null`,
    'due_at bigint not null',
    // Random for each request to Meta, and echoed in its statuses.
    `attempt ${ascii}`,
    'attempts integer not null default 0',
    `message_id ${bytes}`,
    `message_hash ${ascii}`,
    `error ${bytes}`,
    // These two count the changes for `onChange`, and say when one that it has missed is reported again.
    'revision integer not null default 0',
    'report_at bigint',
    'expires_at bigint',
  ],
  indexes: {
    lane: 'lane, state, due_at, seq',
    due: 'state, in_campaign, due_at, sender',
    message_hash: 'message_hash',
    report_at: 'report_at',
    expires_at: 'expires_at',
  },
}

/** Never purged, so that an old id cannot be sent again by mistake. */
export const CAMPAIGNS: Table = {
  name: 'pair_whatsapp_campaigns',
  columns: ({ ascii, bytes }) => [
    `id ${ascii} not null primary key`,
    `name ${ascii} not null`,
    `sender ${ascii} not null`,
    `template ${ascii} not null`,
    'cancelled smallint not null default 0',
    'starts_at bigint not null',
    // NULL while it has nothing queued.
    'due_at bigint',
    `error ${bytes}`,
  ],
  indexes: { name: 'name', due_at: 'due_at' },
}

export const OPT_OUTS: Table = {
  name: 'pair_whatsapp_opt_outs',
  columns: ({ ascii }) => [
    `id ${ascii} not null primary key`,
    'opted_out smallint not null',
    'changed_at bigint not null',
  ],
}

export const PAUSES: Table = {
  name: 'pair_whatsapp_pauses',
  columns: ({ ascii, bytes }) => [
    `sender ${ascii} not null primary key`,
    'failures integer not null',
    'resume_at bigint not null',
    `error ${bytes} not null`,
  ],
}

export const TABLES: readonly Table[] = [MESSAGES, CAMPAIGNS, OPT_OUTS, PAUSES]

/** The outbox's tables, for an app that makes its tables in its own Kysely migrations. */
export const migrations: Readonly<Record<string, Migration>> = Object.freeze({
  ...claimsMigrations,
  pair_whatsapp_001_outbox: migrationOf(TABLES, OWNER),
})

/** 22 characters, as a random id has. */
export function hashOf(...parts: string[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest().toString('base64url', 0, 16)
}

export function toBytes(value: unknown): Buffer | null {
  return value === null ? null : Buffer.from(JSON.stringify(value))
}

export function fromBytes<T>(bytes: unknown): T | null {
  return bytes === null ? null : JSON.parse(Buffer.from(bytes as Buffer).toString())
}
