import { setMaxListeners } from 'node:events'
import { pages } from '../store/pages.js'
import type { StoredSubscription } from '../store/push-store.js'
import type { Courier } from './courier.js'
import type { Message, SendOptions } from './message.js'
import type { Outcome, PushCounts } from './result.js'

export interface BroadcastOptions extends SendOptions {
  /** Gets the counts so far after every 100 results, and at the end. If it throws, the broadcast stops. */
  onProgress?: ((counts: PushCounts) => unknown) | undefined
  /** Stops the broadcast, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined
}

const PAGE_SIZE = 250
const PROGRESS_STEP = 100
const PATIENCE_MS = 60_000
// Messages that wait for a retry hold no connection, so more are kept going than the concurrency allows.
const OPEN_MESSAGES_A_SLOT = 5

/**
 * Each service walks the store on its own, at its own pace. One walk for all would have to wait for the slowest
 * service, or hold its backlog in memory.
 */
export class Broadcast {
  readonly #courier: Courier
  readonly #message: Message
  readonly #onProgress: BroadcastOptions['onProgress']
  readonly #counts: PushCounts = { sent: 0, gone: 0, failed: 0 }
  readonly #stopper = new AbortController()
  readonly #stop = (reason: unknown): undefined => void this.#stopper.abort(reason)
  #unreported = 0

  constructor(courier: Courier, message: Message, onProgress: BroadcastOptions['onProgress']) {
    this.#courier = courier
    this.#message = message
    this.#onProgress = onProgress
    setMaxListeners(0, this.#stopper.signal)
  }

  /** Settles only when no request is under way any more. */
  async run(signals: AbortSignal[]): Promise<PushCounts> {
    const onAbort = (event: Event): void => this.#stop((event.target as AbortSignal).reason)
    for (const signal of signals) signal.throwIfAborted()
    for (const signal of signals) signal.addEventListener('abort', onAbort)
    const walks = new Map<string, Promise<void>>()
    await this.#findServices(walks).catch(this.#stop)
    await Promise.all(walks.values())
    for (const signal of signals) signal.removeEventListener('abort', onAbort)
    if (this.#unreported > 0) await this.#report()
    this.#stopper.signal.throwIfAborted()
    return this.#counts
  }

  async #findServices(walks: Map<string, Promise<void>>): Promise<void> {
    let after: string | undefined
    for await (const subscription of this.#subscriptions(undefined)) {
      const service = this.#courier.serviceOf(subscription)
      if (!walks.has(service)) walks.set(service, this.#walk(service, after))
      after = subscription.id
    }
  }

  async *#subscriptions(after: string | undefined): AsyncGenerator<StoredSubscription> {
    for await (const page of pages(this.#courier.options.store, { after, limit: PAGE_SIZE })) {
      for (const subscription of page) {
        if (this.#stopper.signal.aborted) return
        yield subscription
      }
    }
  }

  async #walk(service: string, after: string | undefined): Promise<void> {
    const delivery = { message: this.#message, bulk: true, patienceMs: PATIENCE_MS, signal: this.#stopper.signal }
    const maxOpen = this.#courier.options.concurrency * OPEN_MESSAGES_A_SLOT
    let open = 0
    let wake = (): void => {}
    const oneEnds = (): Promise<void> =>
      new Promise((resolve) => {
        wake = resolve
      })
    const end = (outcome: Outcome | undefined): void => {
      if (outcome) this.#count(outcome)
      open--
      wake()
    }

    try {
      for await (const subscription of this.#subscriptions(after)) {
        if (this.#courier.serviceOf(subscription) !== service) continue
        void this.#courier.deliver(subscription, delivery).catch(this.#stop).then(end)
        if (++open >= maxOpen) await oneEnds()
      }
    } catch (error) {
      this.#stop(error)
    }
    while (open > 0) await oneEnds()
  }

  #count({ status }: Outcome): void {
    this.#counts[status]++
    if (++this.#unreported === PROGRESS_STEP) void this.#report()
  }

  async #report(): Promise<void> {
    this.#unreported = 0
    try {
      await this.#onProgress?.({ ...this.#counts })
    } catch (error) {
      this.#stop(error)
    }
  }
}
