import { randomUUID } from 'node:crypto'
import { InvalidArgumentError } from '@pair/core/errors'
import { CONNECTION_OPTIONS, Producer, type ProducerOptions, type StoredFailure } from '@pair/core/jobs'
import { Settings } from '@pair/core/options'
import { traceContext, withSpan } from '@pair/core/telemetry'
import { OWNER } from '../errors.js'
import { type Batch, readAudience } from '../sender/audience.js'
import { toPayload } from '../sender/payload.js'
import { toUserId } from '../subscription/user-id.js'
import { openLedger, PUSH_QUEUE } from './engines.js'
import { type Plan, readEnqueueOptions, readKey } from './enqueue-options.js'
import { JobControl } from './job-control.js'
import { type Groups, type JobBase, jobIdOf, type PushJob } from './jobs.js'
import { KEEP_FAILED_MS, KEEP_OPEN_MS } from './ledger.js'
import type { PushQueue, QueueCounts, QueuedJob } from './push-queue.js'

export type PushQueueOptions = ProducerOptions

const BATCH_SIZE = 100
// A list expires, in case this process dies before it has queued the job.
const STAGING_MS = 24 * 3_600_000

function readJobId(jobId: unknown): string {
  if (typeof jobId === 'string') return jobId
  throw new InvalidArgumentError(`${OWNER}: a job's id is the text that the queue gave as jobId`)
}

function toGroups(batch: Batch): Groups {
  const groups = new Map<string, string[]>()
  for (const [userId, bytes] of batch) {
    const payload = bytes.toString()
    if (!groups.get(payload)?.push(userId)) groups.set(payload, [userId])
  }
  return [...groups]
}

/**
 * Hands notifications to the workers, through Redis or PostgreSQL. While that is away, calls reject at once or at the
 * deadline.
 *
 * @example
 * const queue = createPushQueue({ postgres: process.env.DATABASE_URL })
 * const { jobId } = await queue.broadcast({ title: 'We are back' })
 * await queue.status(jobId) // { state: 'running', sent: 1200, gone: 3, failed: 0 }
 */
export function createPushQueue(options: PushQueueOptions): PushQueue {
  const producer = new Producer(new Settings(OWNER, options, [...CONNECTION_OPTIONS, 'timeoutMs']), PUSH_QUEUE)
  const { connection } = producer
  const ledger = openLedger(connection)
  const { lists, failed } = ledger
  const jobs = new JobControl(connection, ledger)
  const call = <T>(work: () => Promise<T>): Promise<T> => producer.call('queue the notification', work)
  const callWithRoom = <T>(work: () => Promise<T>): Promise<T> => call(() => producer.assertRoom().then(work))

  /** One of the three sends. `add` runs unless the job is known to be a duplicate. */
  function enqueue(jobId: string, plan: Plan, add: () => Promise<{ duplicate: boolean }>): Promise<QueuedJob> {
    const span = { kind: 'PRODUCER', attributes: { 'pair.queue.name': connection.name } } as const
    return producer.operation(() =>
      withSpan(`send ${connection.name}`, span, async () => {
        const isRepeat = plan.idempotencyKey !== undefined && (await call(() => jobs.isHeld(jobId)))
        return { jobId, duplicate: isRepeat || (await add()).duplicate }
      }),
    )
  }

  function addJob(jobId: string, plan: Plan, toData: (base: JobBase) => PushJob): Promise<{ duplicate: boolean }> {
    const { base, ...timing } = plan.schedule()
    const data = toData({ ...base, trace: traceContext() })
    return callWithRoom(async () => {
      if (data.kind === 'users') await lists.keepFor(data.list, timing.delay + KEEP_OPEN_MS)
      return jobs.add({ jobId, data, ...timing, mayRepeat: plan.idempotencyKey !== undefined })
    })
  }

  /** The users wait in a list until all have been read, so that a call which fails sends to nobody. */
  async function addUsers(jobId: string, plan: Plan, source: AsyncIterable<Batch>): Promise<{ duplicate: boolean }> {
    const list = randomUUID()
    // A list that cannot be removed expires.
    const discard = (): Promise<void> => call(() => lists.remove(list)).catch(() => {})
    let batches = 0
    try {
      for await (const batch of source) {
        await callWithRoom(() => lists.write(list, String(batches++), JSON.stringify(toGroups(batch)), STAGING_MS))
      }
    } catch (error) {
      await discard()
      throw error
    }
    const result = await addJob(jobId, plan, (base) => ({ ...base, kind: 'users', list, batches }))
    if (result.duplicate) await discard()
    return result
  }

  /** Gives `false` for a push whose key has had a later word. */
  async function requeue({ values: { jobId, origin, retryId = '', key } }: StoredFailure): Promise<boolean> {
    if (await jobs.isHeld(retryId)) return true
    if (key && ![jobId, retryId].includes((await ledger.findByKey(key)) ?? '')) return false
    await lists.keepFor(retryId, KEEP_OPEN_MS)
    const data: PushJob = {
      version: 2,
      kind: 'retry',
      list: retryId,
      ttl: 0,
      origin,
      key: key || undefined,
      trace: traceContext(),
    }
    await jobs.add({ jobId: retryId, data, timestamp: Date.now(), delay: 0, mayRepeat: true })
    return true
  }

  const counts = (): Promise<QueueCounts> =>
    producer.run('count the jobs', async () => {
      await failed.deleteOlderThan(KEEP_FAILED_MS)
      return { ...(await ledger.countWaiting()), failed: await failed.count() }
    })
  producer.observe(counts)

  return {
    async sendToUser(user, notification, options = {}) {
      const plan = readEnqueueOptions(options)
      const [payload, userId] = [toPayload(notification, plan.message).toString(), toUserId(user)]
      const jobId = jobIdOf('user', userId, plan.idempotencyKey ?? randomUUID())
      return enqueue(jobId, plan, () => addJob(jobId, plan, (base) => ({ ...base, kind: 'user', payload, userId })))
    },
    async sendToUsers(userIds, notification, options = {}) {
      const plan = readEnqueueOptions(options)
      const read = readAudience(userIds, notification, plan.message)
      const jobId = jobIdOf('users', plan.idempotencyKey ?? randomUUID())
      return enqueue(jobId, plan, () => addUsers(jobId, plan, read(BATCH_SIZE)))
    },
    async broadcast(notification, options = {}) {
      const plan = readEnqueueOptions(options)
      const payload = toPayload(notification, plan.message).toString()
      const jobId = jobIdOf('broadcast', plan.idempotencyKey ?? randomUUID())
      return enqueue(jobId, plan, () => addJob(jobId, plan, (base) => ({ ...base, kind: 'broadcast', payload })))
    },
    async status(given) {
      const jobId = readJobId(given)
      return producer.run("read the job's status", () => jobs.status(jobId))
    },
    async cancel(given) {
      if (typeof given !== 'object') {
        const jobId = readJobId(given)
        return producer.run('cancel the job', () => jobs.cancel(jobId))
      }
      const settings = new Settings(OWNER, given, ['key'])
      const key = readKey(settings) ?? settings.missing('key')
      return producer.run('cancel the job', async () => jobs.cancel((await ledger.findByKey(key)) ?? ''))
    },
    counts,
    async *listFailed() {
      for await (const { entry, values } of producer.listFailed(failed)) {
        yield { ...entry, jobId: values.origin ?? '', userId: values.userId || null, failed: Number(values.failed) }
      }
    },
    retry: (id, options = {}) => producer.retry(failed, id, options, requeue),
    discard: (id) => producer.discard(failed, id, ({ values }) => lists.remove(values.retryId ?? '')),
    close: () => producer.close(),
  }
}
