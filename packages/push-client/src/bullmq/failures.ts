// A job that fails for anyone gets one entry on the failed list. Its parts wait in a list, cut down to those recipients.
import { type Failure, toFields } from '@pair/core/jobs'
import type { Job, Queue } from 'bullmq'
import type { PushCounts } from '../sender/result.js'
import { type DeliveryJob, isDelivery, NO_COUNTS, type PushJob, type Range, retryIdOf, ticketOf } from './jobs.js'
import { HOLD_ID_MS, KEEP_ENDED_MS, KEEP_FAILED_MS, type Ledger, type PartReport } from './ledger.js'

/** In such a list, the field of what a broadcast had not yet split. */
export const UNSPLIT = 'unsplit'

const CLEAN_LIMIT = 1000

export function reportOf(job: Job<PushJob>, counts: PushCounts, closed: boolean): PartReport {
  return { ticket: ticketOf(job), partId: String(job.id), counts, closed, parts: job.data.ticket ? job.data.parts : 1 }
}

/** What to run in order to reach those whom a part has not reached. */
function leftOver(data: PushJob): PushJob | undefined {
  const fresh = { ticket: undefined, parts: undefined, trace: undefined }
  if (data.kind === 'broadcast') return { ...data, ...fresh, latest: undefined }
  if (!isDelivery(data)) return undefined
  const { counts, failedIds = [], failure, unsureIds, ...part } = data
  return { ...part, ...fresh, remaining: part.remaining && [...failedIds, ...part.remaining] }
}

async function keepLeftOver(job: Job<PushJob>, failure: Failure, ledger: Ledger): Promise<string[]> {
  const { data } = job
  const { jobId } = ticketOf(job)
  const [retryId, part] = [retryIdOf(ticketOf(job)), leftOver(data)]
  const field = data.kind === 'broadcast' ? UNSPLIT : String(job.id)
  if (part) await ledger.lists.write(retryId, field, JSON.stringify(part), KEEP_FAILED_MS + KEEP_ENDED_MS)
  const userId = data.kind === 'user' ? data.userId : ''
  return toFields(failure, { jobId, origin: data.origin ?? jobId, retryId, userId, key: data.key ?? '' })
}

/** Closes a part that has a final result for all of its recipients, or is given up with `failure`. */
export async function closePart(
  job: Job<PushJob>,
  counts: PushCounts,
  failure: Failure | undefined,
  ledger: Ledger,
): Promise<void> {
  const fields = failure && (await keepLeftOver(job, failure, ledger))
  await ledger.record({ ...reportOf(job, counts, true), failure: fields && { ...failure, fields } })
}

/** Recipients that could not even be looked up count as one at least. */
function countUnreached(data: DeliveryJob): number {
  const size = data.kind === 'batch' ? data.groups.flatMap(([, userIds]) => userIds).length : (data as Range).size
  return data.remaining?.length ?? size ?? 1
}

/** Counts those whom the job has not reached as failed. */
export function giveUp(job: Job<PushJob>, failure: Failure, ledger: Ledger): Promise<void> {
  const { data } = job
  if (!isDelivery(data)) return closePart(job, { ...NO_COUNTS, failed: 1 }, failure, ledger)
  const { counts = NO_COUNTS, unsureIds = [] } = data
  const mayHaveSucceeded = failure.mayHaveSucceeded || unsureIds.length > 0
  return closePart(
    job,
    { ...counts, failed: counts.failed + countUnreached(data) },
    { ...failure, mayHaveSucceeded },
    ledger,
  )
}

/** Jobs that an earlier release queued stay in BullMQ when they have ended. Those that failed move to the failed list. */
export async function collectEndedJobs(queue: Queue<PushJob>, ledger: Ledger): Promise<void> {
  await queue.clean(HOLD_ID_MS, CLEAN_LIMIT, 'completed')
  await queue.clean(KEEP_FAILED_MS, CLEAN_LIMIT, 'failed')
  for (const job of await queue.getFailed(0, CLEAN_LIMIT)) {
    // As a job of its own, since the one that it was part of has ended.
    const data = {
      ...job.data,
      origin: ticketOf(job).jobId,
      ticket: { jobId: retryIdOf({ jobId: String(job.id), run: 0 }), run: 1 },
      parts: 1,
    }
    await giveUp(Object.assign(job, { data }), { error: job.failedReason, code: null, mayHaveSucceeded: false }, ledger)
    await job.remove()
  }
}
