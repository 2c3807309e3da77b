import { addAbortListener } from 'node:events'
import { setTimeout as delay } from 'node:timers/promises'
import { TimeoutError } from './errors/coded-errors.js'

export interface Backoff {
  firstMs: number
  maxMs: number
  /** Default: 2. */
  factor?: number
}

const JITTER = 0.25

/** The wait before retry number `retry`, counted from 0. Up to a quarter is added, so that callers do not return together. */
export function backoffMs(retry: number, { firstMs, maxMs, factor = 2 }: Backoff): number {
  const base = Math.min(firstMs * factor ** Math.min(retry, 40), maxMs / (1 + JITTER))
  return Math.ceil(base * (1 + Math.random() * JITTER))
}

/** An abort ends the wait with the signal's own reason. */
export async function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  await delay(ms, undefined, { signal }).catch(() => signal?.throwIfAborted())
}

/** Repeats `attempt` for as long as `delayAfter` gives a wait in milliseconds. Retries are counted from 0. */
export async function withRetries<T>(
  attempt: () => Promise<T>,
  delayAfter: (error: unknown, retry: number) => number | undefined,
  signal?: AbortSignal,
): Promise<T> {
  for (let retry = 0; ; retry++) {
    signal?.throwIfAborted()
    try {
      return await attempt()
    } catch (error) {
      const ms = delayAfter(error, retry)
      if (ms === undefined) throw error
      await sleep(ms, signal)
    }
  }
}

/** Stops waiting when the signal aborts. The work itself goes on. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work
  return new Promise((resolve, reject) => {
    const listener = addAbortListener(signal, () => reject(signal.reason))
    work.then(resolve, reject).finally(() => listener[Symbol.dispose]())
  })
}

/** Rejects when `subject` has not answered in time. A frozen server keeps its connections, so drivers wait for ever. */
export function withDeadline<T>(answer: Promise<T>, timeoutMs: number, subject: string): Promise<T> {
  return new Promise((resolve, reject) => {
    // Timers fire before sockets are read: after a busy spell, let an answer that has already arrived win.
    const giveUp = (): unknown =>
      setImmediate(reject, new TimeoutError(`${subject} did not answer within ${timeoutMs} ms`))
    const timer = setTimeout(giveUp, timeoutMs).unref()
    answer.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

/** Work under way, for a `close` that must wait for it. */
export class InFlight {
  readonly #promises = new Set<Promise<unknown>>()

  async track<T>(promise: Promise<T>): Promise<T> {
    this.#promises.add(promise)
    try {
      return await promise
    } finally {
      this.#promises.delete(promise)
    }
  }

  async settled(): Promise<void> {
    while (this.#promises.size > 0) await Promise.allSettled(this.#promises)
  }
}
