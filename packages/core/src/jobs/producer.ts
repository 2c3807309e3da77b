import pLimit from 'p-limit'
import {
  ClosedError,
  MissingTableError,
  messageOf,
  StoreFullError,
  StoreUnavailableError,
  TimeoutError,
} from '../errors/coded-errors.js'
import { Settings } from '../options.js'
import { InFlight, withDeadline } from '../retries.js'
import { countStoreError, observeQueue, type QueueCounts } from '../telemetry.js'
import { type Connection, openConnection, type QueueDefinition } from './engines.js'
import type { FailedList, StoredFailure } from './failed-list.js'
import type { ConnectionOptions } from './options.js'

export interface ProducerOptions extends ConnectionOptions {
  /** How long a call waits for the server to connect, and to answer, before it rejects. Default: 2000. */
  timeoutMs?: number | undefined
}

export interface RetryOptions {
  /** Retries it even if it `mayHaveSucceeded`, and so may send a message twice. */
  force?: boolean | undefined
}

// The deadline is for the server to answer, not for this process to get through a burst of calls.
const MAX_CONCURRENT_CALLS = { redis: 64, sql: 16 }
const FAILED_PAGE_SIZE = 100

/** The side of a queue that an app calls. While the server is away, calls reject at once or at the deadline. */
export class Producer {
  readonly connection: Connection
  readonly #owner: string
  readonly #part: string
  readonly #timeoutMs: number
  readonly #limit: ReturnType<typeof pLimit>
  readonly #running = new InFlight()
  #stopObserving: (() => void) | undefined
  #lastTimeout: { at: number; error: unknown } | undefined
  #closed: Promise<void> | undefined

  constructor(settings: Settings<ProducerOptions>, definition: QueueDefinition) {
    this.#owner = settings.owner
    this.#part = definition.defaultName
    this.#timeoutMs = settings.integer('timeoutMs', { min: 1, max: 600_000 }) ?? 2000
    this.connection = openConnection(settings, definition, 'producer')
    this.#limit = pLimit(MAX_CONCURRENT_CALLS[this.connection.kind])
    // So that the tables are made at the start. The first call reports a failure.
    this.connection.ready().catch(() => {})
  }

  /** Reports the counts as gauges, until `close`. */
  observe(counts: () => Promise<QueueCounts>): void {
    this.#stopObserving = observeQueue(this.connection.name, counts)
  }

  /** One call of the app's, which may make several of `call`. `close` waits for it, and refuses later ones. */
  async operation<T>(work: () => Promise<T>): Promise<T> {
    if (this.#closed) throw new ClosedError(`${this.#owner}: the queue is closed`)
    return this.#running.track(work())
  }

  /** Runs `work`, which uses the server, within the deadline. `purpose` ends the error's "could not …". */
  async call<T>(purpose: string, work: () => Promise<T>): Promise<T> {
    const queuedAt = performance.now()
    try {
      return await this.#limit(() => this.#run(work, queuedAt))
    } catch (error) {
      countStoreError(this.#part, this.connection.kind)
      if (error instanceof MissingTableError || error instanceof StoreFullError) throw error
      throw new StoreUnavailableError(`${this.#owner}: could not ${purpose}: ${messageOf(error)}`)
    }
  }

  /** An operation of one call. */
  run<T>(purpose: string, work: () => Promise<T>): Promise<T> {
    return this.operation(() => this.call(purpose, work))
  }

  /** For a `call` that adds new work. A Redis that is quite full refuses the workers too, and then never drains. */
  async assertRoom(): Promise<void> {
    if (!(await this.connection.isNearlyFull())) return
    throw new StoreFullError(`${this.#owner}: Redis is near its maxmemory; run a worker, or raise that limit`)
  }

  /** The entries that were there when the loop began. One that retries each would otherwise never end. */
  async *listFailed(list: FailedList): AsyncGenerator<StoredFailure> {
    const last = await this.run('read the failed list', () => list.newestId())
    let previous: string | undefined
    while (last !== undefined) {
      const page = await this.run('read the failed list', () => list.read(previous, last, FAILED_PAGE_SIZE))
      yield* page.filter(({ entry }) => entry.id !== previous)
      if (page.length < FAILED_PAGE_SIZE) return
      previous = page.at(-1)?.entry.id
    }
  }

  /** `requeue` must do nothing when it is repeated: the entry is deleted only afterwards. It gives `false` for one that is void. */
  async retry(
    list: FailedList,
    id: string,
    options: RetryOptions,
    requeue: (failure: StoredFailure) => Promise<boolean>,
  ): Promise<boolean> {
    const force = new Settings(this.#owner, options, ['force']).boolean('force')
    return this.#withFailed('retry it', list, id, async (failure) => {
      if (failure.entry.mayHaveSucceeded && !force) return false
      const isQueued = await requeue(failure)
      return (await list.delete(id)) && isQueued
    })
  }

  discard(list: FailedList, id: string, cleanUp?: (failure: StoredFailure) => Promise<unknown>): Promise<boolean> {
    return this.#withFailed('discard it', list, id, async (failure) => {
      const isDeleted = await list.delete(id)
      if (isDeleted) await cleanUp?.(failure)
      return isDeleted
    })
  }

  close(): Promise<void> {
    if (!this.#closed) this.#stopObserving?.()
    this.#closed ??= this.#running.settled().then(() => this.connection.close())
    return this.#closed
  }

  #withFailed(
    purpose: string,
    list: FailedList,
    id: string,
    work: (failure: StoredFailure) => Promise<boolean>,
  ): Promise<boolean> {
    return this.run(purpose, async () => {
      const [failure] = list.isId(id) ? await list.read(id, id, 1) : []
      return failure !== undefined && work(failure)
    })
  }

  async #run<T>(work: () => Promise<T>, queuedAt: number): Promise<T> {
    // Those that waited behind a call which timed out fail with it, not one deadline after the other.
    if (this.#lastTimeout && this.#lastTimeout.at > queuedAt) throw this.#lastTimeout.error
    await this.#inTime(this.connection.ready())
    return this.#inTime(work())
  }

  #inTime<T>(answer: Promise<T>): Promise<T> {
    return withDeadline(answer, this.#timeoutMs, this.connection.subject).catch((error) => {
      if (error instanceof TimeoutError) this.#lastTimeout = { at: performance.now(), error }
      throw error
    })
  }
}
