import type { ClaimStore } from '@pair/core/claims'
import { sleep, withDeadline } from '@pair/core/retries'
import type { Database } from '@pair/core/sql'
import { Alarm } from './alarm.js'
import { NumberSender, type SenderContext } from './number-sender.js'
import { CAMPAIGNS, MESSAGES, PAUSES } from './tables.js'

export interface DispatcherContext extends SenderContext {
  database: Database
  claims: ClaimStore
  ready(): Promise<void>
  /** With a single client, the one number that this process can send for. */
  onlyNumber: string | undefined
}

const POLL_MS = 250
const MIN_POLL_MS = 20
/** How long `close` waits for a database that is away. */
const CLOSE_TIMEOUT_MS = 5000

/** One query for all numbers, which reads no more than their indexes. */
function selectDueNumbers(database: Database): string {
  const { nowMs } = database.dialect
  const messages = database.table(MESSAGES.name)
  return `select sender from (
      select sender from ${messages} where state = 'queued' and in_campaign = 0 and due_at <= ${nowMs}
      union select sender from ${messages} where state = 'sending'
      union select sender from ${database.table(CAMPAIGNS.name)} where due_at <= ${nowMs}
    ) due where sender not in (select sender from ${database.table(PAUSES.name)} where resume_at > ${nowMs})`
}

/** Looks for numbers with work, and starts a sender for each whose lease it can get. An idle number has neither. */
export class Dispatcher {
  readonly #context: DispatcherContext
  readonly #select: string
  readonly #senders = new Map<string, { sender: NumberSender; ended: Promise<unknown> }>()
  readonly #alarm = new Alarm()
  readonly #ended: Promise<void>
  #due: string[] = []
  #isClosed = false

  constructor(context: DispatcherContext) {
    this.#context = context
    this.#select = selectDueNumbers(context.database)
    this.#ended = this.#run()
  }

  /** This process has stored something for the number, and need not wait for the next poll. */
  wake(number: string): void {
    const running = this.#senders.get(number)
    if (running) running.sender.wake()
    else if (!this.#due.includes(number)) this.#alarm.ring()
  }

  async close(): Promise<void> {
    this.#isClosed = true
    this.#alarm.ring()
    const running = [...this.#senders.values()]
    await Promise.all(running.map(({ sender }) => sender.stop()))
    const ended = Promise.all([this.#ended, ...running.map((each) => each.ended)])
    await withDeadline(ended, CLOSE_TIMEOUT_MS, 'The database').catch(this.#context.onError)
    for (const { sender } of running) sender.abandon()
  }

  async #run(): Promise<void> {
    while (!this.#isClosed) {
      await this.#poll().catch(this.#context.onError)
      await sleep(MIN_POLL_MS)
      await this.#alarm.wait(this.#isClosed ? 0 : POLL_MS - MIN_POLL_MS)
    }
  }

  async #poll(): Promise<void> {
    const { database, ready, onlyNumber } = this.#context
    await ready()
    const numbers = (await database.query(this.#select)).rows.map(({ sender }) => String(sender))
    this.#due = numbers.filter((number) => onlyNumber === undefined || number === onlyNumber)
    for (const number of this.#due) this.#senders.get(number)?.sender.wake()
    for (const number of this.#due) if (!this.#senders.has(number) && !this.#isClosed) await this.#startSender(number)
  }

  async #startSender(number: string): Promise<void> {
    const lease = await this.#context.claims.claim(number)
    if (lease.state !== 'claimed') return
    if (this.#isClosed) return lease.release()
    const sender = new NumberSender(number, lease, this.#context)
    this.#senders.set(number, { sender, ended: sender.run().finally(() => this.#senders.delete(number)) })
  }
}
