import { once } from 'node:events'
import pLimit from 'p-limit'
import { ClosedError, messageOf, StoreUnavailableError, TimeoutError } from '../errors/coded-errors.js'
import type { Settings } from '../options.js'
import { isDisconnected } from '../redis.js'
import { InFlight, withDeadline } from '../retries.js'
import { countStoreError } from '../telemetry.js'
import { Connection, type ConnectionOptions } from './connection.js'

export interface ProducerOptions extends ConnectionOptions {
  /** How long a call waits for Redis to connect, and to answer, before it rejects. Default: 2000. */
  timeoutMs?: number | undefined
}

// The deadline is for Redis to answer, not for this process to get through a burst of calls.
const MAX_CONCURRENT_CALLS = 64

/** The side of a queue that an app calls. While Redis is away, calls reject at once or at the deadline. */
export class Producer {
  readonly connection: Connection
  readonly #owner: string
  readonly #part: string
  readonly #timeoutMs: number
  readonly #limit = pLimit(MAX_CONCURRENT_CALLS)
  readonly #running = new InFlight()
  #connecting: Promise<unknown> | undefined
  #lastTimeout: { at: number; error: unknown } | undefined
  #closed: Promise<void> | undefined

  constructor(settings: Settings<ProducerOptions>, defaultName: string) {
    this.#owner = settings.owner
    this.#part = defaultName
    this.#timeoutMs = settings.integer('timeoutMs', { min: 1, max: 600_000 }) ?? 2000
    this.connection = new Connection(settings, defaultName, { enableOfflineQueue: false, maxRetriesPerRequest: 0 })
  }

  /** One call of the app's, which may make several of `call`. `close` waits for it, and refuses later ones. */
  async operation<T>(work: () => Promise<T>): Promise<T> {
    if (this.#closed) throw new ClosedError(`${this.#owner}: the queue is closed`)
    return this.#running.track(work())
  }

  /** Runs `work`, which uses Redis, within the deadline. `purpose` ends the error's "could not …". */
  async call<T>(purpose: string, work: () => Promise<T>): Promise<T> {
    const queuedAt = performance.now()
    try {
      return await this.#limit(() => this.#run(work, queuedAt))
    } catch (error) {
      countStoreError(this.#part, 'redis')
      throw new StoreUnavailableError(`${this.#owner}: could not ${purpose}: ${messageOf(error)}`)
    }
  }

  close(): Promise<void> {
    this.#closed ??= this.#running.settled().then(() => this.connection.client.disconnect())
    return this.#closed
  }

  async #run<T>(work: () => Promise<T>, queuedAt: number): Promise<T> {
    const { client } = this.connection
    if (isDisconnected(client)) throw new Error('Redis is not connected')
    // Those that waited behind a call which timed out fail with it, not one deadline after the other.
    if (this.#lastTimeout && this.#lastTimeout.at > queuedAt) throw this.#lastTimeout.error
    if (client.status !== 'ready') {
      this.#connecting ??= this.#connect()
      await this.#connecting
    }
    return this.#inTime(work())
  }

  async #connect(): Promise<void> {
    const listening = new AbortController()
    try {
      await this.#inTime(once(this.connection.client, 'ready', { signal: listening.signal }))
    } finally {
      listening.abort()
      this.#connecting = undefined
    }
  }

  #inTime<T>(answer: Promise<T>): Promise<T> {
    return withDeadline(answer, this.#timeoutMs, 'Redis').catch((error) => {
      if (error instanceof TimeoutError) this.#lastTimeout = { at: performance.now(), error }
      throw error
    })
  }
}
