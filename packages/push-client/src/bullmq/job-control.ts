import { randomInt } from 'node:crypto'
import { type Connection, JOB_OPTIONS } from '@pair/core/jobs'
import type { Job } from 'bullmq'
import type { PushCounts } from '../sender/result.js'
import { JOB_ID, NO_COUNTS, type PushJob, retryIdOf, type Ticket, ticketOf } from './jobs.js'
import { holdsItsId, type Ledger, type LedgerEntry } from './ledger.js'

/** A job's state, and its counts so far. A subscription that is still to be retried is in none of them. */
export interface JobStatus extends PushCounts {
  /** `scheduled` until a worker takes it. `done` says that nothing more will be sent, not that it all arrived. */
  state: 'scheduled' | 'running' | 'done' | 'cancelled'
}

export interface NewJob {
  jobId: string
  data: PushJob
  timestamp: number
  delay: number
  /** Its id is not random, so another job may have it. */
  mayRepeat: boolean
}

interface Found {
  /** BullMQ drops it when it has completed, which a bulk job does as soon as it is handed on. */
  job: Job<PushJob> | undefined
  entry: LedgerEntry | undefined
}

/** Adds, finds and cancels the jobs that the app queues. Each is a job in BullMQ and an entry in the ledger. */
export class JobControl {
  readonly #connection: Connection
  readonly #ledger: Ledger

  constructor(connection: Connection, ledger: Ledger) {
    this.#connection = connection
    this.#ledger = ledger
  }

  /** Whether a job with this id has begun, and still keeps its duplicates out. BullMQ does that for one that waits. */
  async isHeld(jobId: string): Promise<boolean> {
    const entry = await this.#ledger.read(jobId)
    return entry !== undefined && holdsItsId(entry)
  }

  /** BullMQ comes first, so that a call which is cut off never cancels a job without leaving its replacement. */
  async add({ jobId, data, timestamp, delay, mayRepeat }: NewJob): Promise<{ duplicate: boolean }> {
    const ticket = { jobId, run: randomInt(1, 2 ** 48) }
    const queue = await this.#connection.queue<PushJob>()
    await queue.add(data.kind, { ...data, run: ticket.run }, { ...JOB_OPTIONS, jobId, timestamp, delay })
    if (mayRepeat && !(await this.#wasAdded(ticket))) return { duplicate: true }
    const { isNew, replaced } = await this.#ledger.open(ticket, timestamp + delay, data.key)
    // This only makes room: a worker would drop the job.
    if (replaced) await this.cancel(replaced).catch(() => {})
    return { duplicate: !isNew }
  }

  /** BullMQ does not say that it ignored a job whose id it has. One that has already left it is in the ledger. */
  async #wasAdded({ jobId, run }: Ticket): Promise<boolean> {
    const job = await (await this.#connection.queue<PushJob>()).getJob(jobId)
    return job?.data.run === run || (await this.#ledger.read(jobId))?.run === run
  }

  async status(jobId: string): Promise<JobStatus | null> {
    const { job, entry } = await this.#find(jobId)
    if (!entry) return job ? { state: job.finishedOn ? 'done' : 'scheduled', ...NO_COUNTS } : null
    const { run, started, cancelled, endedAt, sent, gone, failed } = entry
    if (cancelled) return { state: 'cancelled', sent, gone, failed }
    if (!endedAt) return { state: started ? 'running' : 'scheduled', sent, gone, failed }
    const retry = failed > 0 ? await this.status(retryIdOf({ jobId, run })) : null
    if (!retry) return { state: 'done', sent, gone, failed }
    const state = retry.state === 'scheduled' ? 'running' : retry.state
    return { state, sent: sent + retry.sent, gone: gone + retry.gone, failed: retry.failed }
  }

  async cancel(jobId: string): Promise<boolean> {
    const { job, entry } = await this.#find(jobId)
    const run = job ? ticketOf(job).run : entry?.run
    if (run === undefined || (job?.finishedOn && !entry)) return false
    const before = await this.#ledger.cancel({ jobId, run })
    if (before === 'done') return Boolean(entry?.failed) && this.cancel(retryIdOf({ jobId, run }))
    if (job && before === 'scheduled') await this.#remove(job, { jobId, run })
    return true
  }

  /**
   * A job that has sent nothing leaves the queue, which frees its idempotency key. On PostgreSQL a worker may have taken
   * it at that very moment, so the ledger goes on saying that it is cancelled.
   */
  async #remove({ data }: Job<PushJob>, ticket: Ticket): Promise<void> {
    if (!(await (await this.#connection.queue()).remove(ticket.jobId))) return
    await this.#ledger.release(ticket)
    if ('list' in data) await this.#ledger.lists.remove(data.list)
  }

  async #find(jobId: string): Promise<Found> {
    // Other text could name one of BullMQ's own keys.
    if (!JOB_ID.test(jobId)) return { job: undefined, entry: undefined }
    const job = await (await this.#connection.queue<PushJob>()).getJob(jobId)
    const entry = await this.#ledger.read(jobId)
    if (!job || !entry || ticketOf(job).run === entry.run) return { job, entry }
    // Either the job is a duplicate that a worker will drop, or the entry is left from an earlier one.
    return holdsItsId(entry) ? { job: undefined, entry } : { job, entry: undefined }
  }
}
