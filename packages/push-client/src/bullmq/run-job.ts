import { DelayedError, type Job } from 'bullmq'
import { type Deliverer, deliverJob } from './deliver-job.js'
import {
  type BroadcastJob,
  countsOnGivingUp,
  type DeliveryJob,
  isLastAttempt,
  type PushJob,
  ticketOf,
  type UsersJob,
} from './jobs.js'
import type { Ledger } from './ledger.js'
import { handOn, type Splitter, splitBroadcast, splitUsers } from './split-job.js'

export type JobRunner = Deliverer & Splitter

const NOTHING = { sent: 0, gone: 0, failed: 0 }

async function run(job: Job<PushJob>, runner: JobRunner): Promise<void> {
  const { ledger, sender } = runner
  const { data } = job
  const isWanted = data.ticket ? !(await ledger.isCancelled(data.ticket)) : await ledger.start(ticketOf(job))
  if (!isWanted) {
    if (data.kind === 'users') await runner.lists.remove(data.list)
    return ledger.record(job, ('counts' in data && data.counts) || NOTHING, 'closed')
  }
  if (!data.ticket && data.kind !== 'user') return handOn(job, runner)
  if (data.kind === 'broadcast') await splitBroadcast(job as Job<BroadcastJob>, runner)
  else if (data.kind === 'users') await splitUsers(job as Job<UsersJob>, runner)
  else return sender.track(() => deliverJob(job as Job<DeliveryJob>, runner))
  await ledger.record(job, NOTHING, 'closed')
}

/** Counts those whom the job has not reached as failed. It may be called twice for one job. */
export async function giveUp(job: Job<PushJob>, ledger: Ledger): Promise<void> {
  await ledger.record(job, countsOnGivingUp(job.data), 'closed')
}

/** Runs a job of the main queue or of the bulk queue. */
export async function runJob(job: Job<PushJob>, runner: JobRunner): Promise<void> {
  try {
    await run(job, runner)
  } catch (error) {
    if (isLastAttempt(job) && !(error instanceof DelayedError)) await giveUp(job, runner.ledger)
    throw error
  }
}
