import { setTimeout as sleep } from 'node:timers/promises'
import type { PushStore } from '../store/push-store.js'
import { type EndpointGuard, isKnownService, type Target } from '../subscription/endpoint-guard.js'
import type { Subscription } from '../subscription/subscription.js'
import { type Attempt, Lane, type LaneOptions } from './lane.js'
import type { Message } from './message.js'
import { backoffMs, isWorthRetrying, type Outcome } from './result.js'
import { messageOf, type Warn } from './trouble-log.js'

export interface CourierOptions extends LaneOptions {
  store: PushStore
  guard: EndpointGuard
  retries: number
  warn: Warn
}

export interface Delivery {
  message: Message
  bulk: boolean
  /** A failure that asks for a longer wait than this is final. With 0, nothing is retried. */
  patienceMs: number
  /** Ends the retries. Bulk messages that have not left yet are dropped too. */
  signal: AbortSignal
}

/** Takes one message to one subscription: checks the endpoint, sends, retries, and revokes what is gone. */
export class Courier {
  readonly options: CourierOptions
  readonly #lanes = new Map<string, Lane>()

  constructor(options: CourierOptions) {
    this.options = options
  }

  /** All refused endpoints count as one service. */
  serviceOf({ endpoint }: Subscription): string {
    return this.options.guard(endpoint)?.service ?? 'none'
  }

  /** Never rejects. Resolves to `undefined` for a bulk message that was dropped unsent. */
  async deliver({ endpoint, keys }: Subscription, delivery: Delivery): Promise<Outcome | undefined> {
    const { guard, warn } = this.options
    const target = guard(endpoint)
    const outcome: Outcome | undefined = target
      ? await this.#sendWithRetries(target, keys, delivery)
      : { status: 'failed', reason: 'endpoint-not-allowed' }
    if (outcome?.status === 'gone') await this.#revoke(endpoint)
    if (outcome?.status === 'failed') {
      const { reason, statusCode, errorCode } = outcome
      warn('A push failed', { service: target?.service, reason, statusCode, errorCode })
    }
    return outcome
  }

  async close(): Promise<void> {
    await Promise.all([...this.#lanes.values()].map((lane) => lane.close()))
    this.#lanes.clear()
  }

  async #sendWithRetries(target: Target, keys: Subscription['keys'], delivery: Delivery): Promise<Outcome | undefined> {
    const { message, bulk, patienceMs, signal } = delivery
    const lane = this.#laneFor(target.service)
    const attempt: Attempt = { target, keys, message, bulk, signal: bulk ? signal : undefined }
    let outcome = await lane.send(attempt)
    for (let retry = 0; retry < this.options.retries && outcome && isWorthRetrying(outcome); retry++) {
      const { retryAfterMs = 0 } = outcome
      if (patienceMs === 0 || retryAfterMs > patienceMs) break
      await sleep(retryAfterMs + backoffMs(retry, patienceMs), undefined, { signal }).catch(() => {})
      if (signal.aborted) break
      outcome = (await lane.send(attempt)) ?? outcome
    }
    return outcome
  }

  #laneFor(service: string): Lane {
    let lane = this.#lanes.get(service)
    if (!lane) {
      // The user's own authority is never trusted for the public services.
      lane = new Lane({ ...this.options, ca: isKnownService(service) ? undefined : this.options.ca })
      this.#lanes.set(service, lane)
    }
    return lane
  }

  async #revoke(endpoint: string): Promise<void> {
    try {
      await this.options.store.revoke(endpoint)
    } catch (error) {
      // The next message to it gets the same answer, and tries again.
      this.options.warn('Could not revoke a push subscription', { cause: messageOf(error) })
    }
  }
}
