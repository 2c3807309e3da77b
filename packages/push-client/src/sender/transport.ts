import { messageOf } from '@pair/core/errors'
import type { rateLimitedWarn } from '@pair/core/logging'
import { backoffMs, sleep } from '@pair/core/retries'
import { withSpan } from '@pair/core/telemetry'
import type { ReceiptTokens } from '../receipts.js'
import type { PushStore, StoredSubscription } from '../store/push-store.js'
import { type EndpointGuard, isKnownService, type Target } from '../subscription/endpoint-guard.js'
import type { Subscription } from '../subscription/subscription.js'
import { attributesOf, serviceAttribute } from '../telemetry.js'
import type { Message } from './message.js'
import { withReceiptToken } from './payload.js'
import { isWorthRetrying, type Outcome } from './result.js'
import { type Attempt, ServicePool, type ServicePoolOptions } from './service-pool.js'

export interface TransportOptions extends ServicePoolOptions {
  store: PushStore
  guard: EndpointGuard
  retries: number
  receipts: ReceiptTokens
  warn: ReturnType<typeof rateLimitedWarn>
}

/** One that is in the store has its id and user too. */
export type Addressee = Subscription & Partial<StoredSubscription>

export interface Delivery {
  message: Message
  bulk: boolean
  /** A failure that asks for a longer wait than this is final. With 0, nothing is retried. */
  maxRetryDelayMs: number
  /** Ends the retries. Bulk messages that have not left yet are dropped too. */
  signal: AbortSignal
}

// OpenTelemetry's `SpanStatusCode.ERROR`.
const SPAN_ERROR = 2

/** Takes one message to one subscription: checks the endpoint, sends, retries, and revokes what is gone. */
export class Transport {
  readonly options: TransportOptions
  readonly #pools = new Map<string, ServicePool>()

  constructor(options: TransportOptions) {
    this.options = options
  }

  /** All refused endpoints count as one service. */
  serviceOf({ endpoint }: Subscription): string {
    return this.options.guard(endpoint)?.service ?? 'none'
  }

  /** Never rejects. Resolves to `undefined` for a bulk message that was dropped unsent. */
  async deliver(addressee: Addressee, delivery: Delivery): Promise<Outcome | undefined> {
    const { guard, warn } = this.options
    const { endpoint, keys } = addressee
    const target = guard(endpoint)
    const message = this.#messageFor(addressee, delivery.message)
    const outcome: Outcome | undefined = target
      ? await this.#sendInSpan(target, keys, { ...delivery, message })
      : { status: 'failed', reason: 'endpoint-not-allowed' }
    if (outcome?.status === 'gone') await this.#revoke(endpoint)
    if (outcome?.status === 'failed') {
      const { reason, statusCode, errorCode } = outcome
      warn({ service: target?.service, reason, statusCode, errorCode }, 'A push failed', `${target?.service} ${reason}`)
    }
    return outcome
  }

  async close(): Promise<void> {
    await Promise.all([...this.#pools.values()].map((pool) => pool.close()))
    this.#pools.clear()
  }

  #messageFor({ userId = null, id }: Addressee, message: Message): Message {
    const { receipt } = message
    if (receipt === undefined) return message
    const payload = withReceiptToken(
      message.payload,
      this.options.receipts.create({ receipt, userId, deviceId: id ?? null }),
    )
    if (!payload) this.options.warn({ receipt }, "A push goes without its receipt: the user's id leaves no room for it")
    return payload ? { ...message, payload } : message
  }

  /** A bulk send has a span for each page instead. */
  #sendInSpan(target: Target, keys: Subscription['keys'], delivery: Delivery): Promise<Outcome | undefined> {
    if (delivery.bulk) return this.#sendWithRetries(target, keys, delivery)
    return withSpan('push', { kind: 'CLIENT', attributes: serviceAttribute(target.service) }, async (span) => {
      const outcome = (await this.#sendWithRetries(target, keys, delivery)) as Outcome
      span.setAttributes({ ...attributesOf(target.service, outcome), 'http.response.status_code': outcome.statusCode })
      if (outcome.reason) span.setAttribute('error.type', outcome.reason).setStatus({ code: SPAN_ERROR })
      return outcome
    })
  }

  async #sendWithRetries(target: Target, keys: Subscription['keys'], delivery: Delivery): Promise<Outcome | undefined> {
    const { message, bulk, maxRetryDelayMs, signal } = delivery
    const pool = this.#poolFor(target.service)
    const attempt: Attempt = { target, keys, message, bulk, signal: bulk ? signal : undefined }
    let outcome = await pool.send(attempt)
    for (let retry = 0; retry < this.options.retries && outcome && isWorthRetrying(outcome); retry++) {
      const { retryAfterMs = 0 } = outcome
      if (maxRetryDelayMs === 0 || retryAfterMs > maxRetryDelayMs) break
      await sleep(retryAfterMs + backoffMs(retry, { firstMs: 750, maxMs: maxRetryDelayMs }), signal).catch(() => {})
      if (signal.aborted) break
      outcome = (await pool.send(attempt)) ?? outcome
    }
    return outcome
  }

  #poolFor(service: string): ServicePool {
    let pool = this.#pools.get(service)
    if (!pool) {
      // The user's own authority is never trusted for the public services.
      pool = new ServicePool({ ...this.options, ca: isKnownService(service) ? undefined : this.options.ca })
      this.#pools.set(service, pool)
    }
    return pool
  }

  async #revoke(endpoint: string): Promise<void> {
    try {
      await this.options.store.revoke(endpoint)
    } catch (error) {
      // The next message to it gets the same answer, and tries again.
      this.options.warn({ cause: messageOf(error) }, 'Could not revoke a push subscription')
    }
  }
}
