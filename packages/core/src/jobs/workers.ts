import { type Job, Worker } from 'bullmq'
import type { Redis } from 'ioredis'
import type { Settings } from '../options.js'
import { InFlight } from '../retries.js'
import { Connection, type ConnectionOptions } from './connection.js'

export interface WorkerOptions extends ConnectionOptions {
  /** How long a dead worker's jobs stay locked. Others take them over within about twice that. Default: 30,000. */
  lockMs?: number | undefined
}

export interface WorkerDefinition<Data> {
  /** The BullMQ queue. */
  name: string
  concurrency: number
  /** How often a job may be under way in a worker that dies. */
  maxCrashes: number
  process(job: Job<Data>): Promise<unknown>
  /** The wait before the job's next attempt, in milliseconds. */
  backoffMs(attemptsMade: number, error: Error | undefined, data: Data | undefined): number
  onFailed(job: Job<Data> | undefined, error: Error): unknown
}

const PING_EVERY_MS = 500

/**
 * BullMQ duplicates the client for each worker. If it was reconnecting a copy to a silent Redis when the worker closed,
 * it opens that copy again, and the process never ends. The function that this returns shuts the copies for good.
 */
function trackCopies(client: Redis): () => void {
  const copies: Redis[] = []
  const duplicate = client.duplicate.bind(client) as (overrides?: object) => Redis
  Object.assign(client, {
    duplicate(overrides?: object): Redis {
      const copy = duplicate(overrides).on('error', () => {})
      copies.push(copy)
      return copy
    },
  })
  return () => {
    for (const copy of copies) copy.on('connecting', () => copy.disconnect())
    for (const copy of copies) if (copy.status !== 'end') copy.disconnect()
  }
}

/** The BullMQ workers of one queue of ours, on one connection. */
export class WorkerGroup {
  readonly connection: Connection
  readonly #lockMs: number
  readonly #onError: (error: unknown) => void
  readonly #shutCopies: () => void
  readonly #workers: Pick<Worker, 'pause' | 'close'>[] = []
  readonly #running = new InFlight()
  #closed: Promise<void> | undefined

  constructor(settings: Settings<WorkerOptions>, defaultName: string, onError: (error: unknown) => void) {
    this.#lockMs = settings.integer('lockMs', { min: 500, max: 3_600_000 }) ?? 30_000
    this.#onError = onError
    this.connection = new Connection(settings, defaultName, { enableOfflineQueue: true, maxRetriesPerRequest: null })
    this.#shutCopies = trackCopies(this.connection.client.on('error', onError))
  }

  /** Call it right after the constructor. */
  add<Data>(definition: WorkerDefinition<Data>): void {
    // Not sooner: BullMQ 5 throws an uncaught error when a worker is closed before it has ever connected.
    this.connection.client.once('ready', () => this.#closed || this.#start(definition))
  }

  /** Finishes the jobs under way, and closes the connections. */
  close(): Promise<void> {
    this.#closed ??= this.#close()
    return this.#closed
  }

  #start<Data>({ name, concurrency, maxCrashes, process, backoffMs, onFailed }: WorkerDefinition<Data>): void {
    const worker = new Worker<Data>(name, (job) => this.#running.track(process(job)), {
      ...this.connection.bullOptions,
      concurrency,
      lockDuration: this.#lockMs,
      stalledInterval: this.#lockMs,
      maxStalledCount: maxCrashes,
      runRetryDelay: 1000,
      settings: { backoffStrategy: (attemptsMade, _type, error, job) => backoffMs(attemptsMade, error, job?.data) },
    })
    worker.on('error', this.#onError).on('failed', (job, error) => {
      this.#running.track(Promise.resolve(onFailed(job, error))).catch(this.#onError)
    })
    this.#workers.push(worker)
  }

  async #close(): Promise<void> {
    // BullMQ's own graceful close cannot be given up once it has begun, so the long wait comes before it.
    await Promise.all(this.#workers.map((worker) => worker.pause(true)))
    await this.#whileReachable(this.#running.settled())
    // Without Redis no job can be finished. Its lock runs out, and another worker takes it.
    const force = !(await this.connection.isReachable())
    await this.#whileReachable(Promise.all(this.#workers.map((worker) => worker.close(force))))
    this.#shutCopies()
    this.connection.client.disconnect()
  }

  /** Waits for work that needs Redis, but no longer than Redis is there. BullMQ would wait for it to come back. */
  #whileReachable(work: Promise<unknown>): Promise<void> {
    return new Promise((resolve) => {
      const timer = setInterval(async () => (await this.connection.isReachable()) || end(), PING_EVERY_MS)
      function end(): void {
        clearInterval(timer)
        resolve()
      }
      work.then(end, end)
    })
  }
}
