import { addAbortListener } from 'node:events'
import { messageOf } from '@pair/core/errors'
import { type Failure, postpone } from '@pair/core/jobs'
import type { Job } from 'bullmq'
import { hasExpired } from '../sender/message.js'
import { type FailureReason, isWorthRetrying, type Outcome, type PushResult, toResult } from '../sender/result.js'
import type { SenderParts } from '../sender/sender.js'
import type { StoredSubscription } from '../store/push-store.js'
import { countMessage } from '../telemetry.js'
import { closePart, reportOf } from './failures.js'
import { type DeliveryJob, dueAtOf, isLastAttempt, NO_COUNTS, originOf, ticketOf } from './jobs.js'
import type { Ledger } from './ledger.js'
import { type Recipient, recipientsOf, usersWithoutDevices } from './recipients.js'
import type { ServiceGate } from './service-gate.js'

/** The final result of a queued message for one subscription. */
interface DeviceResult extends Omit<PushResult, 'reason'> {
  /** As the queue gave it. */
  jobId: string
  userId: string | null
  deviceId: string
  /** Why it `failed`. `expired`: its `ttl` ran out before a push service took it. */
  reason?: FailureReason | 'expired'
}

/** For a user whom the job names, and who has no subscription. It is in none of the job's counts. */
interface NoDeviceResult {
  jobId: string
  userId: string
  deviceId: null
  endpoint: null
  status: 'failed'
  statusCode?: undefined
  reason: 'no-device'
}

export type QueuedResult = DeviceResult | NoDeviceResult

export interface Deliverer {
  sender: SenderParts
  gate: ServiceGate
  ledger: Ledger
  onResult: ((result: QueuedResult) => unknown) | undefined
}

const CANCEL_CHECK_MS = 250
// For a recipient whose service stayed too slow to be tried.
const NEVER_TRIED: Outcome = { status: 'failed', reason: 'timeout' }
const EXPIRED: Outcome = { status: 'failed', reason: 'expired' }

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
  // Trouble with the queue's server is reported by the worker.
  const check = async (): Promise<unknown> =>
    (await ledger.isWanted(ticketOf(job), String(job.id)).catch(() => true)) || stop()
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

function toFailure({ reason, statusCode }: Outcome): Failure {
  const answer = statusCode === undefined ? '' : `; the push service answered ${statusCode}`
  return { error: `A push failed (${reason})${answer}`, code: reason ?? null, mayHaveSucceeded: false }
}

/** Waiting for a retry is left to BullMQ, where it takes none of the worker's room. */
export async function deliverJob(job: Job<DeliveryJob>, deliverer: Deliverer): Promise<void> {
  const {
    sender: { transport },
    ledger,
    onResult,
  } = deliverer
  const { store, warn } = transport.options
  const jobId = originOf(job)
  const recipients = await recipientsOf(job.data, store)
  const remaining = new Map(recipients.map(({ subscription }) => [subscription.id, subscription]))
  const counts = { ...NO_COUNTS, ...job.data.counts }
  const [failedIds, unsureIds] = [new Set(job.data.failedIds), new Set(job.data.unsureIds)]
  let { failure } = job.data
  const toRetry = new Map<string, Outcome>()
  const reports: Promise<void>[] = []

  function saveProgress(): Promise<void> {
    const lists = { remaining: [...remaining.keys()], failedIds: [...failedIds], unsureIds: [...unsureIds] }
    return job.updateData({ ...job.data, ...lists, counts, failure })
  }

  async function report(result: QueuedResult): Promise<void> {
    try {
      await onResult?.(result)
    } catch (error) {
      warn({ jobId, cause: messageOf(error) }, "The push worker's onResult failed")
    }
  }

  function finish(subscription: StoredSubscription, outcome: Outcome): void {
    const { id, userId, endpoint } = subscription
    remaining.delete(id)
    counts[outcome.status]++
    if (outcome.status === 'failed') {
      failedIds.add(id)
      failure = toFailure(outcome)
    } else unsureIds.delete(id)
    countMessage(transport.serviceOf(subscription), outcome)
    reports.push(report({ jobId, userId, deviceId: id, ...toResult(endpoint, outcome) }))
  }

  function note(subscription: StoredSubscription, outcome: Outcome): void {
    if (outcome.mayHaveSucceeded) unsureIds.add(subscription.id)
    if (isWorthRetrying(outcome) && !job.data.once) toRetry.set(subscription.id, outcome)
    else finish(subscription, outcome)
  }

  if (job.data.remaining) counts.gone += job.data.remaining.length - remaining.size
  else {
    const noDevice = { jobId, deviceId: null, endpoint: null, status: 'failed', reason: 'no-device' } as const
    await Promise.all(usersWithoutDevices(job.data, recipients).map((userId) => report({ ...noDevice, userId })))
    // The recipients are noted before the first send, so that those who are revoked before a crash are still counted.
    await saveProgress()
  }

  if (hasExpired(job.data)) for (const { subscription } of recipients) finish(subscription, EXPIRED)
  else await sendAll(job, recipients, deliverer, note)
  if (toRetry.size > 0 && isLastAttempt(job)) {
    for (const [id, subscription] of remaining) finish(subscription, toRetry.get(id) ?? NEVER_TRIED)
  }
  await Promise.all(reports)

  await saveProgress()
  if (remaining.size === 0) {
    if (failure) warn({ jobId, reason: failure.code }, 'A push job has not reached everyone', `job ${failure.code}`)
    return closePart(job, counts, failure && { ...failure, mayHaveSucceeded: unsureIds.size > 0 }, ledger)
  }
  await ledger.record(reportOf(job, counts, false))
  if (toRetry.size > 0) throw new DeliveryError([...toRetry.values()])
  // The rest was not even tried, so this run does not count as an attempt. The older the job, the longer it rests.
  await postpone(job, Math.min(Math.max((Date.now() - dueAtOf(job)) / 2, 1000), 60_000))
}
