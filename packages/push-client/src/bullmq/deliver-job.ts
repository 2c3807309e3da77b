import { DelayedError, type Job } from 'bullmq'
import { type FailureReason, isWorthRetrying } from '../sender/result.js'
import type { SenderParts } from '../sender/sender.js'
import { pages } from '../store/pages.js'
import type { PushStore, StoredSubscription } from '../store/push-store.js'
import { type PageJob, toMessage, type UserJob } from './jobs.js'
import type { ServiceGate } from './service-gate.js'

const READ_LIMIT = 1000

/** Makes BullMQ try the job again, no sooner than a service has asked. */
export class DeliveryError extends Error {
  readonly retryAfterMs: number

  constructor(reasons: Iterable<FailureReason | undefined>, retryAfterMs: number) {
    super(`Some pushes failed: ${[...reasons].join(', ')}`)
    this.retryAfterMs = retryAfterMs
  }
}

/** Read on every run, so that nobody who has unsubscribed or signed out since gets the message. */
async function recipientsOf(job: UserJob | PageJob, store: PushStore): Promise<StoredSubscription[]> {
  const all = job.kind === 'user' ? await store.listByUser(job.userId) : []
  if (job.kind === 'page') {
    for await (const page of pages(store, { after: job.after, upTo: job.upTo, limit: READ_LIMIT })) all.push(...page)
  }
  const remaining = job.remaining && new Set(job.remaining)
  return remaining ? all.filter(({ id }) => remaining.has(id)) : all
}

/** Tries each recipient once. Waiting for a retry is left to BullMQ, where it takes none of the worker's room. */
export async function deliverJob(job: Job<UserJob | PageJob>, sender: SenderParts, gate: ServiceGate): Promise<void> {
  const { courier, closing } = sender
  const delivery = { message: toMessage(job.data), bulk: job.data.kind === 'page', patienceMs: 0, signal: closing }
  const recipients = await recipientsOf(job.data, courier.options.store)
  const remaining = new Set(recipients.map(({ id }) => id))
  const reasons = new Set<FailureReason | undefined>()
  let retryAfterMs = 0

  async function deliver(subscription: StoredSubscription): Promise<void> {
    const outcome = await courier.deliver(subscription, delivery)
    if (!outcome) return
    if (!isWorthRetrying(outcome)) return void remaining.delete(subscription.id)
    reasons.add(outcome.reason)
    retryAfterMs = Math.max(retryAfterMs, outcome.retryAfterMs ?? 0)
  }

  const byService = new Map<string, StoredSubscription[]>()
  for (const subscription of recipients) {
    const service = courier.serviceOf(subscription)
    if (!byService.get(service)?.push(subscription)) byService.set(service, [subscription])
  }
  await Promise.all([...byService].map(([service, group]) => gate.pass(service, () => Promise.all(group.map(deliver)))))
  if (remaining.size === 0) return

  await job.updateData({ ...job.data, remaining: [...remaining] })
  if (reasons.size > 0) throw new DeliveryError(reasons, retryAfterMs)
  // The rest was not even tried, so this run does not count as an attempt. The older the job, the longer it rests.
  const restMs = Math.min(Math.max((Date.now() - job.timestamp) / 2, 1000), 60_000)
  await job.moveToDelayed(Date.now() + Math.round(restMs), job.token)
  throw new DelayedError()
}
