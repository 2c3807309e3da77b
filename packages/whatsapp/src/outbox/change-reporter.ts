import { messageOf } from '@pair/core/errors'
import { type Log, rateLimitedWarn } from '@pair/core/logging'
import { InFlight, withDeadline } from '@pair/core/retries'
import type { Database } from '@pair/core/sql'
import { parseRow, selectMessages } from './sql.js'
import { describe, type StoredMessage } from './states.js'
import { MESSAGES } from './tables.js'
import type { OutboxMessage } from './types.js'

/** A change that `onChange` has not taken within this time is reported again, by any process. */
export const REPORT_AGAIN_MS = 30_000
const SWEEP_EVERY_MS = 5000
const SWEEP_SIZE = 200

/** Tells `onChange` of each change at least once. For one message, the last call has its latest state. */
export class ChangeReporter {
  readonly #database: Database
  readonly #onChange: (message: OutboxMessage) => unknown
  readonly #warn: ReturnType<typeof rateLimitedWarn>
  /** For each message, the changes that are being reported or wait for that. */
  readonly #pending = new Map<string, StoredMessage[]>()
  readonly #calls = new InFlight()
  readonly #timer: NodeJS.Timeout

  constructor(database: Database, onChange: (message: OutboxMessage) => unknown, log: Log) {
    this.#database = database
    this.#onChange = onChange
    this.#warn = rateLimitedWarn(log)
    this.#timer = setInterval(() => this.#calls.track(this.#sweep()), SWEEP_EVERY_MS).unref()
  }

  get backlog(): number {
    return this.#pending.size
  }

  /** Does not wait for a message that is already being reported, since `onChange` itself may have changed it. */
  report(messages: readonly StoredMessage[]): Promise<void> {
    const fresh: StoredMessage[][] = []
    for (const message of messages) {
      const changes = this.#pending.get(message.id) ?? []
      if (changes.push(message) === 1) fresh.push(changes)
      this.#pending.set(message.id, changes)
    }
    return this.#calls.track(this.#reportAll(fresh))
  }

  close(): Promise<void> {
    clearInterval(this.#timer)
    return this.#calls.settled()
  }

  async #reportAll(messages: StoredMessage[][]): Promise<void> {
    for (const changes of messages) {
      for (let [change] = changes; change; [change] = changes) {
        await this.#reportOne(change, changes).catch((err) => {
          // A driver's error may carry its query, which here holds no customer's data.
          this.#warn({ err, id: changes[0]?.id }, "The WhatsApp outbox's onChange failed, and will be called again")
        })
        changes.shift()
        if (changes.length === 0) this.#pending.delete(change.id)
      }
    }
  }

  async #reportOne(change: StoredMessage, changes: StoredMessage[]): Promise<void> {
    await withDeadline(Promise.resolve(this.#onChange(describe(change))), REPORT_AGAIN_MS, 'onChange')
    if (changes.length > 1) return
    const { numAffectedRows } = await this.#database.query(
      `update ${this.#database.table(MESSAGES.name)} set report_at = null where seq = ? and revision = ?`,
      [change.seq, change.revision],
    )
    if (numAffectedRows) return
    // Another process has changed it, and its call may have ended before ours.
    const [latest] = await this.#select(`seq = ${change.seq} and revision > ${change.revision}`)
    if (latest && changes.length === 1) changes.push(latest)
  }

  async #sweep(): Promise<void> {
    const { nowMs } = this.#database.dialect
    try {
      const missed = await this.#select(`report_at < ${nowMs} order by report_at limit ${SWEEP_SIZE}`)
      if (missed.length === 0) return
      await this.#database.query(
        `update ${this.#database.table(MESSAGES.name)} set report_at = ${nowMs} + ${REPORT_AGAIN_MS}
         where seq in (${missed.map(({ seq }) => seq).join(', ')}) and report_at is not null`,
      )
      await this.report(missed.filter(({ id }) => !this.#pending.has(id)))
    } catch (error) {
      this.#warn({ cause: messageOf(error) }, 'The WhatsApp outbox cannot look for changes that onChange has missed')
    }
  }

  async #select(where: string): Promise<StoredMessage[]> {
    return (await this.#database.query(`${selectMessages(this.#database)} where ${where}`)).rows.map(parseRow)
  }
}
