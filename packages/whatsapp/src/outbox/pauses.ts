import type { Log } from '@pair/core/logging'
import { backoffMs } from '@pair/core/retries'
import type { Database } from '@pair/core/sql'
import { fromBytes, PAUSES, toBytes } from './tables.js'
import type { OutboxError, PausedNumber } from './types.js'

export interface Pause {
  /** How many trial sends have failed. */
  failures: number
  isTrialDue: boolean
}

const BACKOFF = { firstMs: 1000, maxMs: 30_000 }

/** A paused number makes one trial send now and then, until one works. */
export class Pauses {
  readonly #database: Database
  readonly #table: string
  readonly #log: Log

  constructor(database: Database, log: Log) {
    this.#database = database
    this.#table = database.table(PAUSES.name)
    this.#log = log
  }

  async find(sender: string): Promise<Pause | undefined> {
    const select = `select failures, resume_at - ${this.#database.dialect.nowMs} as left_ms from ${this.#table}`
    const [row] = (await this.#database.query(`${select} where sender = ?`, [sender])).rows
    return row && { failures: Number(row.failures), isTrialDue: Number(row.left_ms) <= 0 }
  }

  /** `failures` sets the wait before the next trial. */
  async pause(sender: string, error: OutboxError, failures: number): Promise<void> {
    const { dialect } = this.#database
    const isNew = !(await this.find(sender))
    await this.#database.query(
      `insert into ${this.#table} (sender, failures, resume_at, error)
       values (?, ?, ${dialect.nowMs} + ${backoffMs(failures, BACKOFF)}, ?)
       ${dialect.upsert('sender', ['failures', 'resume_at', 'error'])}`,
      [sender, failures, toBytes(error)],
    )
    // Not Meta's message, which may quote a customer.
    const fields = { phoneNumberId: sender, code: error.code }
    if (isNew) this.#log.error(fields, `The WhatsApp outbox has paused ${sender} after the error ${error.code}`)
  }

  async resume(sender: string): Promise<void> {
    await this.#database.query(`delete from ${this.#table} where sender = ?`, [sender])
    this.#log.info({ phoneNumberId: sender }, `The WhatsApp outbox sends from ${sender} again`)
  }

  async list(): Promise<PausedNumber[]> {
    const { rows } = await this.#database.query(`select sender, error from ${this.#table} order by sender`)
    return rows.map(({ sender, error }) => ({ from: String(sender), error: fromBytes(error) as OutboxError }))
  }
}
