import type { Job, Queue, Worker, WorkerOptions } from 'bullmq'
import { withDeadline } from '../retries.js'

/** While the server is away, a `producer`'s commands fail and a `worker`'s wait for it. */
export type Role = 'producer' | 'worker'

export type BullWorkerOptions = Omit<WorkerOptions, 'connection'>

const PING_TIMEOUT_MS = 2000

/** Always connections of our own: a queue and a worker need opposite settings, and neither needs the app's. */
export abstract class BaseConnection {
  abstract readonly kind: 'redis' | 'sql'
  /** Starts a message about the server. */
  abstract readonly subject: string
  readonly name: string
  readonly #queues = new Map<string, Promise<Queue>>()

  constructor(name: string) {
    this.name = name
  }

  /** Resolves once commands can be sent. After a failure, the next call tries again. */
  abstract ready(): Promise<void>
  /** Whether what room is left must be kept for the workers, which need some in order to free any. */
  abstract isNearlyFull(): Promise<boolean>
  abstract createWorker<Data>(
    name: string,
    process: (job: Job<Data>) => Promise<unknown>,
    options: BullWorkerOptions,
  ): Worker<Data>
  /** Does not wait for the server. */
  abstract close(): void
  protected abstract createQueue(name: string): Queue
  protected abstract ping(): Promise<unknown>

  /**
   * Call it after `ready`. BullMQ's own start-up would wait without end, and never recover from failing once. Such a
   * queue holds nothing but our connection, so it needs no closing.
   */
  queue<Data>(name = this.name): Promise<Queue<Data>> {
    if (!this.#queues.has(name)) {
      const queue = this.createQueue(name).on('error', () => {})
      const opening = queue.waitUntilReady().then(() => queue)
      opening.catch(() => this.#queues.delete(name))
      this.#queues.set(name, opening)
    }
    return this.#queues.get(name) as Promise<Queue<Data>>
  }

  isReachable(): Promise<boolean> {
    return withDeadline(this.ping(), PING_TIMEOUT_MS, this.subject).then(Boolean, () => false)
  }
}
