import { EventEmitter, once } from 'node:events'

// A job that has been sending for this long shows that the service is slow.
const SLOW_MS = 2000

/** Keeps one push service from taking all of a worker's jobs, which would stop delivery to the others. */
export class ServiceGate {
  readonly #maxJobsPerService: number
  /** The jobs that are sending to each service, the oldest first. */
  readonly #sending = new Map<string, Set<{ since: number }>>()
  readonly #departures = new EventEmitter().setMaxListeners(0)

  constructor(maxJobsPerService: number) {
    this.#maxJobsPerService = maxJobsPerService
  }

  /** Waits its turn and runs `send`. Leaves it unsent when the service is full and slow. */
  async pass(service: string, send: () => Promise<unknown>): Promise<void> {
    const jobs = this.#sending.get(service) ?? new Set()
    this.#sending.set(service, jobs)
    while (jobs.size >= this.#maxJobsPerService) {
      const [oldest] = jobs
      const waitMs = Math.ceil((oldest?.since ?? 0) + SLOW_MS - performance.now())
      if (waitMs <= 0) return
      await once(this.#departures, service, { signal: AbortSignal.timeout(waitMs) }).catch(() => {})
    }
    const job = { since: performance.now() }
    jobs.add(job)
    try {
      await send()
    } finally {
      jobs.delete(job)
      this.#departures.emit(service)
    }
  }
}
