import pLimit, { type LimitFunction } from 'p-limit'
import type { Dispatcher } from 'undici'
import type { Target } from '../subscription/endpoint-guard.js'
import type { Subscription } from '../subscription/subscription.js'
import { recordRequest } from '../telemetry.js'
import { encryptInTurn } from './encrypt.js'
import { type ConnectionOptions, openConnections, post } from './http.js'
import { hasExpired, type Message } from './message.js'
import type { Outcome } from './result.js'
import { headersFor, interpretReply } from './service-rules.js'
import type { Signer } from './vapid.js'

export interface ServicePoolOptions extends ConnectionOptions {
  /** The current VAPID key's, then those of the previous keys. */
  signers: Signer[]
}

export interface Attempt {
  target: Target
  keys: Subscription['keys']
  message: Message
  /** One of many, which lets other messages go first. */
  bulk: boolean
  /** Drops the attempt if it is still waiting. */
  signal: AbortSignal | undefined
}

const BULK_SHARE = 0.9

/** One push service's connections and its share of the concurrency, so that it can hold up no other. */
export class ServicePool {
  readonly #options: ServicePoolOptions
  readonly #connections: Promise<Dispatcher>
  readonly #slots: LimitFunction
  /** Bulk attempts queue here first, so that some of `#slots` are always free for other messages. */
  readonly #bulkSlots: LimitFunction
  #lastHeardAt = 0

  constructor(options: ServicePoolOptions) {
    this.#options = options
    this.#slots = pLimit(options.concurrency)
    this.#bulkSlots = pLimit(Math.max(1, Math.floor(options.concurrency * BULK_SHARE)))
    this.#connections = openConnections(options)
  }

  /** Resolves to `undefined` when the signal fired before the request began. */
  send(attempt: Attempt): Promise<Outcome | undefined> {
    const queuedAt = performance.now()
    const run = (): Promise<Outcome | undefined> => this.#run(attempt, queuedAt)
    return attempt.bulk ? this.#bulkSlots(this.#slots, run) : this.#slots(run)
  }

  async close(): Promise<void> {
    await (await this.#connections).destroy()
  }

  async #run({ target, keys, message, signal }: Attempt, queuedAt: number): Promise<Outcome | undefined> {
    const { timeoutMs, signers } = this.#options
    if (signal?.aborted) return undefined
    if (hasExpired(message)) return { status: 'failed', reason: 'expired' }
    // Behind a silent service the queue would otherwise only grow, and each message wait longer than the last.
    const silentForMs = performance.now() - Math.max(queuedAt, this.#lastHeardAt)
    if (silentForMs > timeoutMs) return { status: 'failed', reason: 'timeout' }

    const body = await encryptInTurn(keys, message.payload)
    if (!body) return { status: 'failed', reason: 'invalid-keys' }
    const { service, origin, path } = target
    let refusal: Outcome | undefined
    // Services do not all say when the key is the trouble, so any refusal of the token tries the next key.
    for (const sign of signers) {
      const headers = headersFor(service, message, sign(origin))
      const startedAt = performance.now()
      const reply = await post(await this.#connections, { origin, path, method: 'POST', headers, body }, timeoutMs)
      const outcome: Outcome = 'reason' in reply ? { status: 'failed', ...reply } : interpretReply(service, reply)
      recordRequest(service, outcome, startedAt)
      if (outcome.statusCode !== undefined) this.#lastHeardAt = performance.now()
      if (outcome.reason !== 'key-mismatch' && outcome.reason !== 'unauthorized') return outcome
      // It is a mismatch only if every key is.
      if (refusal?.reason !== 'unauthorized') refusal = outcome
    }
    return refusal
  }
}
