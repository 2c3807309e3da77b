import { setMaxListeners } from 'node:events'
import { DelayedError, type Job, type Worker } from 'bullmq'
import type { Settings } from '../options.js'
import { InFlight, withRetries } from '../retries.js'
import { countStoreError } from '../telemetry.js'
import { type Connection, openConnection, type QueueDefinition } from './engines.js'
import type { ConnectionOptions } from './options.js'
import { purgeTables } from './postgres-tables.js'

export interface WorkerOptions extends ConnectionOptions {
  /** How long a dead worker's jobs stay locked. Others take them over within about twice that. Default: 30,000. */
  lockMs?: number | undefined
}

export interface WorkerDefinition<Data> {
  /** The BullMQ queue. */
  name: string
  concurrency: number
  /** It decides when to give up, also after crashes, which `job.stalledCounter` counts. */
  process(job: Job<Data>): Promise<unknown>
  /** The wait before the job's next attempt, in milliseconds. */
  backoffMs(attemptsMade: number, error: Error | undefined, data: Data | undefined): number
  onFailed(job: Job<Data> | undefined, error: Error): void
}

/** With these BullMQ neither gives a job up nor keeps it, so that working off a backlog frees memory. */
export const JOB_OPTIONS = {
  attempts: 1_000_000,
  backoff: { type: 'custom' },
  removeOnComplete: true,
  removeOnFail: true,
  stackTraceLimit: 1,
} as const

const PING_EVERY_MS = 500
const RESTART_DELAY_MS = 500
// For the server to note how the last jobs ended.
const CLOSE_GRACE_MS = 5000
const PURGE_EVERY_MS = 60_000
// PostgreSQL takes no more.
const MAX_STALLED_COUNT = 2 ** 31 - 1

/** Ends a job's run without spending an attempt. */
export async function postpone<Data>(job: Job<Data>, delayMs: number): Promise<never> {
  await job.moveToDelayed(Date.now() + Math.round(delayMs), job.token)
  throw new DelayedError()
}

/** The BullMQ workers of one queue of ours, on one connection. */
export class WorkerGroup {
  readonly connection: Connection
  readonly #closer = new AbortController()
  readonly closing: AbortSignal = this.#closer.signal
  readonly #lockMs: number
  readonly #onError: (error: unknown) => void
  readonly #workers: Pick<Worker, 'pause' | 'close'>[] = []
  readonly #running = new InFlight()
  #closed: Promise<void> | undefined

  constructor(settings: Settings<WorkerOptions>, definition: QueueDefinition, onError: (error: unknown) => void) {
    this.#lockMs = settings.integer('lockMs', { min: 500, max: 3_600_000 }) ?? 30_000
    this.#onError = (error) => {
      // Closing the connections fails what was still using them.
      if (this.closing.aborted) return
      countStoreError(definition.defaultName, this.connection.kind)
      onError(error)
    }
    const connection = openConnection(settings, definition, 'worker', this.#onError)
    this.connection = connection
    setMaxListeners(0, this.closing)
    if (connection.kind === 'sql') this.purgeWith(() => purgeTables(connection.query, definition.tables))
  }

  add<Data>(definition: WorkerDefinition<Data>): void {
    void this.#running.track(this.#onceReady(() => this.#start(definition)))
  }

  /** Runs `purge` at the start, and a minute after each time, until `close`. */
  purgeWith(purge: () => Promise<unknown>): void {
    void this.#onceReady(() => purge().catch(this.#onError)).then(() => {
      setTimeout(() => this.closing.aborted || this.purgeWith(purge), PURGE_EVERY_MS).unref()
    })
  }

  /** Finishes the jobs under way, and closes the connections. `jobTimeoutMs` is the longest that a job can take. */
  close(jobTimeoutMs = Infinity): Promise<void> {
    this.#closed ??= this.#close(performance.now() + jobTimeoutMs + CLOSE_GRACE_MS)
    return this.#closed
  }

  /** Tries until it works or the group closes, and never rejects. */
  async #onceReady(work: () => Promise<unknown>): Promise<void> {
    const attempt = (): Promise<unknown> => this.connection.ready().then(() => this.closing.aborted || work())
    const delayAfter = (error: unknown): number => {
      this.#onError(error)
      return RESTART_DELAY_MS
    }
    await withRetries(attempt, delayAfter, this.closing).catch(() => {})
  }

  async #start<Data>({ name, concurrency, process, backoffMs, onFailed }: WorkerDefinition<Data>): Promise<void> {
    // A worker that is waiting for a job when it is closed may get one more.
    const run = (job: Job<Data>): Promise<unknown> => (this.closing.aborted ? postpone(job, 0) : process(job))
    const worker = this.connection.createWorker<Data>(name, (job) => this.#running.track(run(job)), {
      autorun: false,
      concurrency,
      lockDuration: this.#lockMs,
      stalledInterval: this.#lockMs,
      maxStalledCount: MAX_STALLED_COUNT,
      runRetryDelay: 1000,
      settings: { backoffStrategy: (attemptsMade, _type, error, job) => backoffMs(attemptsMade, error, job?.data) },
    })
    worker.on('error', this.#onError).on('failed', onFailed)
    // A worker never recovers from a start that failed. BullMQ 5 throws an uncaught error when one is closed before it
    // has connected, and leaves a timer behind when one is closed as it begins to run.
    await worker.waitUntilReady()
    this.#workers.push(worker)
    if (!this.closing.aborted) worker.run().catch(this.#onError)
  }

  async #close(deadline: number): Promise<void> {
    this.#closer.abort()
    // BullMQ's own graceful close cannot be given up once it has begun, so the long wait comes before it.
    await Promise.all(this.#workers.map((worker) => worker.pause(true)))
    await this.#whileReachable(this.#running.settled(), deadline)
    // Without the server no job can be finished. Its lock runs out, and another worker takes it.
    const force = performance.now() > deadline || !(await this.connection.isReachable())
    await this.#whileReachable(Promise.all(this.#workers.map((worker) => worker.close(force))), deadline)
    this.connection.close()
  }

  /** Waits for work that needs the server, but no longer than that is there. BullMQ would wait for it to come back. */
  #whileReachable(work: Promise<unknown>, deadline: number): Promise<void> {
    return new Promise((resolve) => {
      const mayWait = async (): Promise<boolean> => performance.now() < deadline && this.connection.isReachable()
      const timer = setInterval(async () => (await mayWait()) || end(), PING_EVERY_MS)
      function end(): void {
        clearInterval(timer)
        resolve()
      }
      work.then(end, end)
    })
  }
}
