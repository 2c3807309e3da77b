import { addAbortListener } from 'node:events'
import { messageOf } from '@pair/core/errors'
import { DelayedError, type Job } from 'bullmq'
import { hasExpired } from '../sender/message.js'
import { type FailureReason, isWorthRetrying, type Outcome, type PushResult, toResult } from '../sender/result.js'
import type { SenderParts } from '../sender/sender.js'
import type { StoredSubscription } from '../store/push-store.js'
import { type DeliveryJob, isLastAttempt, ticketOf } from './jobs.js'
import type { Ledger } from './ledger.js'
import { type Recipient, recipientsOf } from './recipients.js'
import type { ServiceGate } from './service-gate.js'

/** The final result of a queued message for one subscription. */
export interface QueuedResult extends Omit<PushResult, 'reason'> {
  /** As the queue gave it. */
  jobId: string
  userId: string | null
  deviceId: string
  /** Why it `failed`. `expired`: its `ttl` ran out before a push service took it. */
  reason?: FailureReason | 'expired'
}

export interface Deliverer {
  sender: SenderParts
  gate: ServiceGate
  ledger: Ledger
  onResult: ((result: QueuedResult) => unknown) | undefined
}

const CANCEL_CHECK_MS = 250
// For a recipient whose service stayed too slow to be tried.
const NEVER_TRIED: Outcome = { status: 'failed', reason: 'timeout' }

/** Makes BullMQ try the job again, no sooner than a service has asked. */
export class DeliveryError extends Error {
  readonly retryAfterMs: number

  constructor(failures: Outcome[]) {
    super(`Some pushes failed: ${[...new Set(failures.map(({ reason }) => reason))].join(', ')}`)
    this.retryAfterMs = failures.reduce((longest, { retryAfterMs = 0 }) => Math.max(longest, retryAfterMs), 0)
  }
}

/** Tries each recipient once. One that is not tried, because the job stops or its service is slow, gets no outcome. */
async function sendAll(
  job: Job<DeliveryJob>,
  recipients: Recipient[],
  { sender: { transport, closing }, gate, ledger }: Deliverer,
  onOutcome: (subscription: StoredSubscription, outcome: Outcome) => void,
): Promise<void> {
  const stopper = new AbortController()
  const { signal } = stopper
  const stop = (): void => stopper.abort()
  const listener = addAbortListener(closing, stop)
  // Trouble with Redis is reported by the worker.
  const check = async (): Promise<unknown> => (await ledger.isCancelled(ticketOf(job)).catch(() => false)) && stop()
  const timer = setInterval(check, CANCEL_CHECK_MS).unref()

  async function deliver({ subscription, message }: Recipient): Promise<void> {
    if (signal.aborted) return
    const outcome = await transport.deliver(subscription, {
      message,
      bulk: job.data.kind !== 'user',
      maxRetryDelayMs: 0,
      signal,
    })
    if (outcome) onOutcome(subscription, outcome)
  }

  const byService = new Map<string, Recipient[]>()
  for (const recipient of recipients) {
    const service = transport.serviceOf(recipient.subscription)
    if (!byService.get(service)?.push(recipient)) byService.set(service, [recipient])
  }
  try {
    await Promise.all(
      [...byService].map(([service, group]) => gate.pass(service, () => Promise.all(group.map(deliver)))),
    )
  } finally {
    clearInterval(timer)
    listener[Symbol.dispose]()
  }
}

/** The rest was not even tried, so this run does not count as an attempt. The older the job, the longer it rests. */
async function putOff(job: Job<DeliveryJob>): Promise<never> {
  const dueAt = job.timestamp + (job.opts.delay ?? 0)
  const restMs = Math.min(Math.max((Date.now() - dueAt) / 2, 1000), 60_000)
  await job.moveToDelayed(Date.now() + Math.round(restMs), job.token)
  throw new DelayedError()
}

/** Waiting for a retry is left to BullMQ, where it takes none of the worker's room. */
export async function deliverJob(job: Job<DeliveryJob>, deliverer: Deliverer): Promise<void> {
  const { sender, ledger, onResult } = deliverer
  const { store, warn } = sender.transport.options
  const recipients = await recipientsOf(job.data, store)
  const remaining = new Map(recipients.map(({ subscription }) => [subscription.id, subscription]))
  const counts = { sent: 0, gone: 0, failed: 0, ...job.data.counts }
  const saveProgress = (): Promise<void> => job.updateData({ ...job.data, remaining: [...remaining.keys()], counts })
  // The recipients are noted before the first send, so that those who are revoked before a crash are still counted.
  if (job.data.remaining) counts.gone += job.data.remaining.length - remaining.size
  else await saveProgress()

  const reports: Promise<void>[] = []
  async function report({ id, userId, endpoint }: StoredSubscription, outcome: Outcome): Promise<void> {
    try {
      await onResult?.({ jobId: ticketOf(job).jobId, userId, deviceId: id, ...toResult(endpoint, outcome) })
    } catch (error) {
      warn({ cause: messageOf(error) }, "The push worker's onResult failed")
    }
  }

  const toRetry = new Map<string, Outcome>()
  function note(subscription: StoredSubscription, outcome: Outcome): void {
    if (isWorthRetrying(outcome) && !job.data.once) return void toRetry.set(subscription.id, outcome)
    remaining.delete(subscription.id)
    counts[outcome.status]++
    reports.push(report(subscription, outcome))
  }

  if (hasExpired(job.data)) {
    warn({ jobId: ticketOf(job).jobId }, 'A push job expired before it was delivered')
    for (const { subscription } of recipients) note(subscription, { status: 'failed', reason: 'expired' })
  } else await sendAll(job, recipients, deliverer, note)
  if (toRetry.size > 0 && isLastAttempt(job)) {
    for (const [id, subscription] of remaining) reports.push(report(subscription, toRetry.get(id) ?? NEVER_TRIED))
  }
  await Promise.all(reports)

  await saveProgress()
  await ledger.record(job, counts, remaining.size === 0 ? 'closed' : 'open')
  if (toRetry.size > 0) throw new DeliveryError([...toRetry.values()])
  if (remaining.size > 0) await putOff(job)
}
