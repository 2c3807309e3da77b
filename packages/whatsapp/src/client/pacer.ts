import { setMaxListeners } from 'node:events'
import { Settings } from '@pair/core/options'
import { sleep, unlessAborted } from '@pair/core/retries'
import pLimit, { type LimitFunction } from 'p-limit'
import { Turns } from '../turns.js'

/** How fast a business number may send. The defaults are Meta's. */
export interface PaceOptions {
  /** Messages in any one second. Default: 80. */
  perSecond?: number | undefined
  /** Messages that one recipient may get in a row without a pause. Default: 45. */
  pairBurst?: number | undefined
  /** After that, the time between two messages to that recipient. Default: 6. */
  pairIntervalSeconds?: number | undefined
}

export type SendLimits = Record<keyof PaceOptions, number>

export function readSendLimits(owner: string, options: PaceOptions): SendLimits {
  const settings = new Settings(owner, options, ['perSecond', 'pairBurst', 'pairIntervalSeconds'])
  return {
    perSecond: settings.integer('perSecond', { min: 1, max: 10_000 }) ?? 80,
    pairBurst: settings.integer('pairBurst', { min: 1 }) ?? 45,
    pairIntervalSeconds: settings.number('pairIntervalSeconds', { max: 3600 }) ?? 6,
  }
}

type Signal = AbortSignal | undefined

/** Runs one attempt of a send as soon as the limits allow it. */
export type Paced = <T>(attempt: () => Promise<T>) => Promise<T>

/** Waits until `performance.now()` has passed `time`. A timer may fire a little early. */
async function waitUntil(time: number, signal: Signal): Promise<void> {
  while (performance.now() < time) await sleep(Math.ceil(time - performance.now()), signal)
}

/** Like `limit(work)`, but a call that is aborted while it waits for its turn rejects at once. */
function inTurn<T>(limit: LimitFunction, signal: Signal, work: () => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted()
    const abort = (): void => reject(signal?.reason)
    signal?.addEventListener('abort', abort, { once: true })
    limit(() => {
      signal?.removeEventListener('abort', abort)
      signal?.throwIfAborted()
      return work()
    }).then(resolve, reject)
  })
}

/** Meta's limit on the messages to one recipient. Times are those of `performance.now()`. */
export class PairLimit {
  /** When each recent recipient's whole burst will be available again; the least recent first. */
  readonly #restedAt = new Map<string, number>()

  /** When the recipient may get another message. */
  readyAt(recipient: string, { pairBurst, pairIntervalSeconds }: SendLimits): number {
    return (this.#restedAt.get(recipient) ?? 0) - (pairBurst - 1) * pairIntervalSeconds * 1000
  }

  /** Counts a send that has been answered, and gives the time until which it matters. */
  count(recipient: string, { pairIntervalSeconds }: SendLimits): number {
    const now = performance.now()
    const restedAt = Math.max(this.#restedAt.get(recipient) ?? 0, now) + pairIntervalSeconds * 1000
    this.#restedAt.delete(recipient)
    this.#restedAt.set(recipient, restedAt)
    for (const [other, time] of this.#restedAt) {
      if (time > now) break
      this.#restedAt.delete(other)
    }
    return restedAt
  }
}

/**
 * Keeps the sends of one business number within Meta's limits. A send counts from the moment that its answer came,
 * which is the latest that Meta can have counted it, so delays on the way cannot bunch sends up beyond a limit.
 */
export class Pacer {
  readonly #limits: SendLimits
  /** There are `perSecond` slots. A send holds one until a second after its answer. */
  readonly #slots: LimitFunction
  /** When each slot that no send is using becomes free, the earliest first. */
  readonly #slotsFreeAt: number[]
  readonly #recipients = new Turns()
  readonly #pairs = new PairLimit()

  constructor(limits: SendLimits) {
    this.#limits = limits
    this.#slots = pLimit(limits.perSecond)
    this.#slotsFreeAt = new Array(limits.perSecond).fill(0)
  }

  /** Runs `send` once the recipient's earlier sends have ended. It must pass each of its attempts to `paced`. */
  async send<T>(recipient: string, signal: Signal, send: (paced: Paced) => Promise<T>): Promise<T> {
    // A campaign's sends all wait on one signal.
    if (signal) setMaxListeners(0, signal)
    const turn = this.#recipients.take([recipient])
    try {
      if (turn.ready) await unlessAborted(turn.ready, signal)
      return await send((attempt) => this.#attempt(recipient, signal, attempt))
    } finally {
      this.#recipients.end(turn)
    }
  }

  async #attempt<T>(recipient: string, signal: Signal, attempt: () => Promise<T>): Promise<T> {
    await waitUntil(this.#pairs.readyAt(recipient, this.#limits), signal)
    return inTurn(this.#slots, signal, async () => {
      const freeAt = this.#slotsFreeAt.shift() ?? 0
      await waitUntil(freeAt, signal).catch((reason) => {
        this.#slotsFreeAt.unshift(freeAt)
        throw reason
      })
      try {
        return await attempt()
      } finally {
        this.#slotsFreeAt.push(performance.now() + 1000)
        this.#pairs.count(recipient, this.#limits)
      }
    })
  }
}
