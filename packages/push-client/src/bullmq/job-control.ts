import type { Job, Queue } from 'bullmq'
import type { PushCounts } from '../sender/result.js'
import { JOB_ID, type PushJob } from './jobs.js'
import type { Ledger, LedgerEntry } from './ledger.js'
import type { UserLists } from './user-lists.js'

/** A job's state, and its counts so far. A subscription that is still to be retried is in none of them. */
export interface JobStatus extends PushCounts {
  /** `scheduled` until a worker takes it. `done` says that nothing more will be sent, not that it all arrived. */
  state: 'scheduled' | 'running' | 'done' | 'cancelled'
}

export interface QueueParts {
  queue: Queue<PushJob>
  ledger: Ledger
  lists: UserLists
}

interface Found {
  /** BullMQ drops it an hour after it has completed, which a bulk job does as soon as it is handed on. */
  job: Job<PushJob> | undefined
  entry: LedgerEntry | undefined
}

const NOTHING_YET = { sent: 0, gone: 0, failed: 0 }

async function find({ queue, ledger }: QueueParts, jobId: string): Promise<Found> {
  // Other text could name one of BullMQ's own keys.
  if (!JOB_ID.test(jobId)) return { job: undefined, entry: undefined }
  const job = await queue.getJob(jobId)
  const entry = await ledger.read(jobId)
  return { job, entry: !job || job.timestamp === entry?.run ? entry : undefined }
}

export async function statusOf(parts: QueueParts, jobId: string): Promise<JobStatus | null> {
  const { job, entry } = await find(parts, jobId)
  if (entry) {
    const { cancelled, sent, gone, failed } = entry
    return { state: cancelled ? 'cancelled' : entry?.endedAt ? 'done' : 'running', sent, gone, failed }
  }
  return job ? { state: 'scheduled', ...NOTHING_YET } : null
}

export async function cancel(parts: QueueParts, jobId: string): Promise<boolean> {
  const { queue, ledger, lists } = parts
  const { job, entry } = await find(parts, jobId)
  const run = job?.timestamp ?? entry?.run
  if (run === undefined || (entry?.endedAt && !entry?.cancelled)) return false
  const before = await ledger.cancel({ jobId, run })
  // A job that has sent nothing leaves the queue, which frees its idempotency key. If a worker holds it, it stays.
  if (job && before === 'scheduled' && (await queue.remove(jobId))) {
    await ledger.release({ jobId, run })
    if (job.data.kind === 'users') await lists.remove(job.data.list)
  }
  return before !== 'done'
}
