import { addAbortListener, setMaxListeners } from 'node:events'
import type { Subscription } from '../subscription/subscription.js'
import { countMessage, startPageSpan } from '../telemetry.js'
import type { Message, SendOptions } from './message.js'
import type { Outcome, PushCounts } from './result.js'
import type { Transport } from './transport.js'

/** The options of `broadcast` and `sendToUsers`. */
export interface BroadcastOptions extends SendOptions {
  /** Gets the counts so far after every 100 results, and at the end. If it throws, sending stops. */
  onProgress?: ((counts: PushCounts) => unknown) | undefined
  /** Stops the sending. The call then rejects with the signal's reason. */
  signal?: AbortSignal | undefined
}

export type Recipient = [Subscription, Message]

const PROGRESS_STEP = 100
const MAX_RETRY_DELAY_MS = 60_000

/** One call that sends to many: its counts, its progress reports, and what stops it. */
export class BulkSend {
  readonly transport: Transport
  readonly #onProgress: BroadcastOptions['onProgress']
  readonly #counts: PushCounts = { sent: 0, gone: 0, failed: 0 }
  readonly #stopper = new AbortController()
  readonly signal: AbortSignal = this.#stopper.signal
  readonly stop = (reason: unknown): undefined => void this.#stopper.abort(reason)
  #unreported = 0

  constructor(transport: Transport, onProgress: BroadcastOptions['onProgress']) {
    this.transport = transport
    this.#onProgress = onProgress
    setMaxListeners(0, this.signal)
  }

  /** `work` calls `sendAll`, and ends when all of those calls have. */
  async run(signals: AbortSignal[], work: () => Promise<void>): Promise<PushCounts> {
    for (const signal of signals) signal.throwIfAborted()
    const listeners = signals.map((signal) => addAbortListener(signal, () => this.stop(signal.reason)))
    try {
      await work()
    } finally {
      for (const listener of listeners) listener[Symbol.dispose]()
    }
    if (this.#unreported > 0) await this.#report()
    this.signal.throwIfAborted()
    return this.#counts
  }

  /** Reads on while fewer than `maxPending` messages are pending. Resolves when none is under way, and never rejects. */
  async sendAll(groups: AsyncIterable<Recipient[]>, maxPending: number): Promise<void> {
    const { signal } = this
    let pending = 0
    let wake = (): void => {}
    const oneEnds = (): Promise<void> =>
      new Promise((resolve) => {
        wake = resolve
      })
    const send = async ([subscription, message]: Recipient): Promise<void> => {
      const delivery = { message, bulk: true, maxRetryDelayMs: MAX_RETRY_DELAY_MS, signal }
      const outcome = await this.transport.deliver(subscription, delivery).catch(this.stop)
      if (outcome) this.#count(subscription, outcome)
      pending--
      wake()
    }

    try {
      for await (const group of groups) {
        const sending: Promise<void>[] = []
        const endSpan = group.length > 0 ? startPageSpan(group.length) : undefined
        for (const recipient of group) {
          if (signal.aborted) break
          sending.push(send(recipient))
          if (++pending >= maxPending) await oneEnds()
        }
        void Promise.all(sending).then(endSpan)
        signal.throwIfAborted()
      }
    } catch (error) {
      this.stop(error)
    }
    while (pending > 0) await oneEnds()
  }

  #count(subscription: Subscription, outcome: Outcome): void {
    countMessage(this.transport.serviceOf(subscription), outcome)
    this.#counts[outcome.status]++
    if (++this.#unreported === PROGRESS_STEP) void this.#report()
  }

  async #report(): Promise<void> {
    this.#unreported = 0
    try {
      await this.#onProgress?.({ ...this.#counts })
    } catch (error) {
      this.stop(error)
    }
  }
}
