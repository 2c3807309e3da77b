import { type Database, placeholders } from '@pair/core/sql'
import { type ChangeReporter, REPORT_AGAIN_MS } from './change-reporter.js'
import { notBeforeNow, parseRow, selectLocked, selectMessages, type Trx, unlessIdExists } from './sql.js'
import { type Change, isNews, type StoredMessage } from './states.js'
import { CAMPAIGNS, hashOf, MESSAGES, toBytes } from './tables.js'
import type { OutboxCounts, OutboxState } from './types.js'

export type NewMessage = Pick<StoredMessage, 'id' | 'sender' | 'lane' | 'recipient' | 'content'>

/** Enough to choose what is sent next. */
export type Candidate = Pick<StoredMessage, 'seq' | 'recipient'>

export interface ChangeResult {
  changed: StoredMessage[]
  /** Resolves when `onChange` has heard of them. It never rejects. */
  reported: Promise<void>
}

export const PAGE_SIZE = 500

export class MessageStore {
  readonly #database: Database
  readonly #table: string
  readonly #now: string
  readonly #select: string
  readonly #keepMs: number
  readonly #reporter: ChangeReporter | undefined

  constructor(database: Database, keepMs: number, reporter: ChangeReporter | undefined) {
    this.#database = database
    this.#table = database.table(MESSAGES.name)
    this.#now = database.dialect.nowMs
    this.#select = selectMessages(database)
    this.#keepMs = keepMs
    this.#reporter = reporter
  }

  /** Leaves out those whose id exists. */
  async insert(messages: readonly NewMessage[], at: number | undefined, trx?: Trx): Promise<void> {
    const values = `(?, ?, ?, ?, ?, ?, 'queued', ${notBeforeNow(this.#database, at)})`
    await this.#database.query(
      `insert into ${this.#table} (id, sender, lane, in_campaign, recipient, content, state, due_at)
       values ${placeholders(messages, values)} ${unlessIdExists(this.#database)}`,
      messages.flatMap(({ id, sender, lane, recipient, content }) => [
        id,
        sender,
        lane,
        Number(lane !== sender),
        recipient,
        toBytes(content),
      ]),
      trx,
    )
  }

  /** The messages whose columns have these values, the oldest first. */
  async *find(columns: Record<string, string | number>): AsyncGenerator<StoredMessage[]> {
    const where = Object.keys(columns).map((name) => `${name} = ?`)
    for (let after = 0; ; ) {
      const select = `${this.#select} where ${where.join(' and ')} and seq > ${after} order by seq limit ${PAGE_SIZE}`
      const page = (await this.#database.query(select, Object.values(columns))).rows.map(parseRow)
      yield page
      if (page.length < PAGE_SIZE) return
      after = page.at(-1)?.seq ?? 0
    }
  }

  async findOne(column: 'seq' | 'id' | 'message_hash', value: string | number): Promise<StoredMessage | undefined> {
    return (await this.#database.query(`${this.#select} where ${column} = ?`, [value])).rows.map(parseRow)[0]
  }

  /** The first in line, but none for the recipients in `except`. With `scheduled`, also those that are not due yet. */
  async queued(lane: string, limit: number, except: string[], scheduled = false): Promise<Candidate[]> {
    const due = scheduled ? '' : `and due_at <= ${this.#now}`
    const others = except.length === 0 ? '' : `and recipient not in (${placeholders(except)})`
    const { rows } = await this.#database.query(
      `select seq, recipient from ${this.#table} where lane = ? and state = 'queued' ${due} ${others}
       order by due_at, seq limit ${limit}`,
      [lane, ...except],
    )
    return rows.map(({ seq, recipient }) => ({ seq: Number(seq), recipient: String(recipient) }))
  }

  /** The only way to a new state: it locks the messages, and applies what `decide` gives for each. */
  async change(
    targets: readonly { seq: number }[],
    decide: (message: StoredMessage) => Change | undefined,
  ): Promise<ChangeResult> {
    if (targets.length === 0) return { changed: [], reported: Promise.resolve() }
    const select = `${this.#select} where seq in (${targets.map(({ seq }) => seq).join(', ')}) order by seq`
    const { changed, news } = await this.#database.transaction(async (trx) => {
      const result = { changed: [] as StoredMessage[], news: [] as StoredMessage[] }
      // Messages that change alike share a statement.
      const groups = new Map<string, { change: Change; isReported: boolean; seqs: number[] }>()
      for (const before of (await selectLocked(this.#database, select, [], trx)).map(parseRow)) {
        const change = decide(before)
        if (!change) continue
        const isReported = this.#reporter !== undefined && isNews(before, change)
        const key = JSON.stringify([change, isReported])
        const group = groups.get(key) ?? { change, isReported, seqs: [] }
        groups.set(key, group)
        group.seqs.push(before.seq)
        const after = { ...before, ...change, revision: before.revision + Number(isReported) }
        result.changed.push(after)
        if (isReported) result.news.push(after)
      }
      for (const { change, isReported, seqs } of groups.values()) await this.#update(seqs, change, isReported, trx)
      await this.#wakeCampaigns(result.changed, trx)
      return result
    })
    return { changed, reported: this.#reporter?.report(news) ?? Promise.resolve() }
  }

  async countByState(lane: string): Promise<[OutboxState, number][]> {
    const select = `select state, count(*) as n from ${this.#table} where lane = ? group by state`
    return (await this.#database.query(select, [lane])).rows.map(({ state, n }) => [state as OutboxState, Number(n)])
  }

  async counts(): Promise<OutboxCounts> {
    const { rows } = await this.#database.query(
      `select state, count(*) as n, ${this.#now} - min(due_at) as age_ms from ${this.#table}
       where state in ('queued', 'sending', 'failed', 'unknown') and (state <> 'queued' or due_at <= ${this.#now})
       group by state`,
    )
    const of = (state: OutboxState, column: string): number =>
      Number(rows.find((row) => row.state === state)?.[column] ?? 0)
    return {
      waiting: of('queued', 'n') + of('sending', 'n'),
      failed: of('failed', 'n'),
      unknown: of('unknown', 'n'),
      oldestWaitingSeconds: Math.max(of('queued', 'age_ms'), of('sending', 'age_ms')) / 1000,
    }
  }

  async #update(seqs: number[], change: Change, isReported: boolean, trx: Trx): Promise<void> {
    const { state, attempt, messageId, error } = change
    const values = Object.entries({
      state,
      attempt,
      message_id: messageId === undefined ? undefined : toBytes(messageId),
      message_hash: messageId && hashOf(messageId),
      error: error === undefined ? undefined : toBytes(error),
    }).filter(([, value]) => value !== undefined)
    const isFinished = state !== 'queued' && state !== 'sending'
    const assignments = [
      ...values.map(([name]) => `${name} = ?`),
      `expires_at = ${isFinished ? `${this.#now} + ${this.#keepMs}` : 'null'}`,
    ]
    if (state === 'sending') assignments.push('attempts = attempts + 1')
    if (change.restart) assignments.push('attempts = 0', `due_at = ${this.#now}`)
    if (isReported) assignments.push('revision = revision + 1', `report_at = ${this.#now} + ${REPORT_AGAIN_MS}`)
    await this.#database.query(
      `update ${this.#table} set ${assignments.join(', ')} where seq in (${seqs.join(', ')})`,
      values.map(([, value]) => value),
      trx,
    )
  }

  /** A campaign that had run dry has work again when one of its messages returns to the line. */
  async #wakeCampaigns(changed: StoredMessage[], trx: Trx): Promise<void> {
    const returned = changed.filter(({ state, lane, sender }) => state === 'queued' && lane !== sender)
    const update = `update ${this.#database.table(CAMPAIGNS.name)} set due_at = coalesce(due_at, ${this.#now}) where id = ?`
    for (const lane of new Set(returned.map(({ lane }) => lane))) await this.#database.query(update, [lane], trx)
  }
}
