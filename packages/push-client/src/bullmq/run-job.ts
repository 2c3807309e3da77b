import { messageOf } from '@pair/core/errors'
import { postpone } from '@pair/core/jobs'
import { withSpan } from '@pair/core/telemetry'
import { DelayedError, type Job } from 'bullmq'
import { type Deliverer, deliverJob } from './deliver-job.js'
import { giveUp, reportOf } from './failures.js'
import {
  type DeliveryJob,
  dueAtOf,
  isDelivery,
  isLastAttempt,
  NO_COUNTS,
  originOf,
  type PushJob,
  ticketOf,
} from './jobs.js'
import type { Ledger } from './ledger.js'
import { handOn, type Splitter, splitJob } from './split-job.js'

export type JobRunner = Deliverer & Splitter

const MAX_CRASHES = 10
const CRASHED = {
  error: `A worker died or hung more than ${MAX_CRASHES} times while it held this job`,
  code: 'PAIR_ERR_WORKER_CRASHED',
  mayHaveSucceeded: true,
}
// Longer than the queue's `timeoutMs` can be.
const MAX_UNOPENED_MS = 30 * 60_000

/** A job with a key counts only once it has taken the key over. Without that, its call has failed or is under way. */
async function hasTakenItsKey(job: Job<PushJob>, ledger: Ledger): Promise<boolean> {
  if (await ledger.read(String(job.id))) return true
  const ageMs = Date.now() - job.timestamp
  return ageMs < MAX_UNOPENED_MS && postpone(job, Math.max(ageMs, 20))
}

async function run(job: Job<PushJob>, runner: JobRunner): Promise<void> {
  const { ledger, sender } = runner
  const { data } = job
  if (data.key && !data.ticket && !(await hasTakenItsKey(job, ledger))) return
  const isWanted = data.ticket
    ? ledger.isWanted(data.ticket, String(job.id))
    : ledger.start(ticketOf(job), dueAtOf(job))
  if (!(await isWanted)) {
    if ('list' in data) await ledger.lists.remove(data.list)
    return ledger.record(reportOf(job, ('counts' in data && data.counts) || NO_COUNTS, true))
  }
  if (!data.ticket && data.kind !== 'user') return handOn(job, runner)
  if (!isDelivery(data)) return splitJob(job, runner)
  if (job.stalledCounter > MAX_CRASHES) return giveUp(job, CRASHED, ledger)
  return sender.track(() => deliverJob(job as Job<DeliveryJob>, runner))
}

/** Runs a job of the main queue or of the bulk queue. */
export async function runJob(job: Job<PushJob>, runner: JobRunner): Promise<void> {
  const attributes = { 'pair.queue.name': job.queueName, 'pair.push.job': job.data.kind }
  try {
    await withSpan(`process ${job.queueName}`, { kind: 'CONSUMER', parent: job.data.trace, attributes }, () =>
      run(job, runner),
    )
  } catch (error) {
    if (!isLastAttempt(job) || error instanceof DelayedError) throw error
    const failure = { error: messageOf(error), code: Object(error).code ?? null, mayHaveSucceeded: false }
    runner.sender.transport.options.warn({ jobId: originOf(job), cause: failure.error }, 'A push job was given up')
    await giveUp(job, failure, runner.ledger)
  }
}
