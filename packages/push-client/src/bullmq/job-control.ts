import type { Job, Queue } from 'bullmq'
import type { PushCounts } from '../sender/result.js'
import { countsOnGivingUp, JOB_ID, type PushJob } from './jobs.js'
import { KEEP_ENDED_SECONDS, type Ledger, type LedgerEntry } from './ledger.js'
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

/** A worker of release 1.0 finishes jobs without a word to the ledger. */
function hasEnded({ job, entry }: Found): boolean {
  if (entry?.endedAt !== undefined) return true
  return Boolean(job?.finishedOn) && (!entry || job?.data.kind === 'user')
}

export async function statusOf(parts: QueueParts, jobId: string): Promise<JobStatus | null> {
  const found = await find(parts, jobId)
  const { job, entry } = found
  if (entry) {
    const { cancelled, sent, gone, failed } = entry
    return { state: cancelled ? 'cancelled' : hasEnded(found) ? 'done' : 'running', sent, gone, failed }
  }
  if (!job) return null
  if (!job.finishedOn) return { state: 'scheduled', ...NOTHING_YET }
  if (Date.now() - job.finishedOn >= KEEP_ENDED_SECONDS * 1000) return null
  return { state: 'done', ...((await job.isFailed()) ? countsOnGivingUp(job.data) : NOTHING_YET) }
}

export async function cancel(parts: QueueParts, jobId: string): Promise<boolean> {
  const { queue, ledger, lists } = parts
  const found = await find(parts, jobId)
  const { job, entry } = found
  const run = job?.timestamp ?? entry?.run
  if (run === undefined || (hasEnded(found) && !entry?.cancelled)) return false
  const before = await ledger.cancel({ jobId, run })
  // A job that has sent nothing leaves the queue, which frees its idempotency key. If a worker holds it, it stays.
  if (job && before === 'scheduled' && (await queue.remove(jobId))) {
    await ledger.release({ jobId, run })
    if (job.data.kind === 'users') await lists.remove(job.data.list)
  }
  return before !== 'done'
}
