import pLimit, { type LimitFunction } from 'p-limit'
// Not from 'undici': importing that replaces the dispatcher behind the host's own `fetch`.
import Agent from 'undici/lib/dispatcher/agent.js'
import type { Target } from '../subscription/endpoint-guard.js'
import type { Subscription } from '../subscription/subscription.js'
import { encryptInTurn } from './encrypt.js'
import type { Message } from './message.js'
import { post } from './post.js'
import type { Outcome } from './result.js'
import { headersFor, interpretReply } from './service-rules.js'

export interface LaneOptions {
  concurrency: number
  timeoutMs: number
  ca: string | undefined
  tokenFor(origin: string): string
}

export interface Attempt {
  target: Target
  keys: Subscription['keys']
  message: Message
  /** Part of a broadcast, which lets other messages go first. */
  bulk: boolean
  /** Drops the attempt if it is still waiting. */
  signal: AbortSignal | undefined
}

/** One push service's connections and its share of the concurrency, so that it can hold up no other. */
export class Lane {
  readonly #options: LaneOptions
  readonly #agent: Agent
  readonly #slots: LimitFunction
  /** Bulk attempts queue here first, so that they never form a queue at `#slots`. */
  readonly #bulkSlots: LimitFunction
  #lastHeardAt = 0

  constructor(options: LaneOptions) {
    const { concurrency, timeoutMs, ca } = options
    this.#options = options
    this.#slots = pLimit(concurrency)
    this.#bulkSlots = pLimit(concurrency)
    // `post` has one deadline for all of a request.
    const timeouts = { headersTimeout: 0, bodyTimeout: 0 }
    this.#agent = new Agent({ ...timeouts, connections: concurrency, connect: { ca, timeout: timeoutMs } })
  }

  /** Resolves to `undefined` when the signal fired before the request began. */
  send(attempt: Attempt): Promise<Outcome | undefined> {
    const queuedAt = performance.now()
    const run = (): Promise<Outcome | undefined> => this.#run(attempt, queuedAt)
    return attempt.bulk ? this.#bulkSlots(this.#slots, run) : this.#slots(run)
  }

  close(): Promise<void> {
    return this.#agent.destroy()
  }

  async #run({ target, keys, message, signal }: Attempt, queuedAt: number): Promise<Outcome | undefined> {
    const { timeoutMs, tokenFor } = this.#options
    if (signal?.aborted) return undefined
    // Behind a silent service the queue would otherwise only grow, and each message wait longer than the last.
    const silentForMs = performance.now() - Math.max(queuedAt, this.#lastHeardAt)
    if (silentForMs > timeoutMs) return { status: 'failed', reason: 'timeout' }

    const body = await encryptInTurn(keys, message.payload)
    if (!body) return { status: 'failed', reason: 'invalid-keys' }
    const { service, origin, path } = target
    const headers = headersFor(service, message, tokenFor(origin))
    const reply = await post(this.#agent, { origin, path, method: 'POST', headers, body }, timeoutMs)
    if ('reason' in reply) return { status: 'failed', ...reply }
    this.#lastHeardAt = performance.now()
    return interpretReply(service, reply)
  }
}
