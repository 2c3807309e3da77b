import { randomUUID } from 'node:crypto'
import { InvalidArgumentError } from '@pair/core/errors'
import { Producer, type ProducerOptions } from '@pair/core/jobs'
import { Settings } from '@pair/core/options'
import type { Queue } from 'bullmq'
import { OWNER } from '../errors.js'
import { type Batch, readAudience } from '../sender/audience.js'
import { toPayload } from '../sender/payload.js'
import { toUserId } from '../subscription/user-id.js'
import { type Plan, readEnqueueOptions } from './enqueue-options.js'
import { cancel, statusOf } from './job-control.js'
import { DEFAULT_NAME, JOB_OPTIONS, jobIdOf, KEEP_COMPLETED_SECONDS, type PushJob } from './jobs.js'
import { Ledger } from './ledger.js'
import type { PushQueue } from './push-queue.js'
import { UserLists } from './user-lists.js'

export type PushQueueOptions = ProducerOptions

const BATCH_SIZE = 100

function readJobId(jobId: unknown): string {
  if (typeof jobId === 'string') return jobId
  throw new InvalidArgumentError(`${OWNER}: a job's id is the text that the queue gave as jobId`)
}

/**
 * Hands notifications to the workers, through Redis. While Redis is away, calls reject at once or at the deadline.
 *
 * @example
 * const queue = createPushQueue({ redis: 'redis://127.0.0.1:6379' })
 * const { jobId } = await queue.broadcast({ title: 'We are back' })
 * await queue.status(jobId) // { state: 'running', sent: 1200, gone: 3, failed: 0 }
 */
export function createPushQueue(options: PushQueueOptions): PushQueue {
  const settings = new Settings(OWNER, options, ['redis', 'name', 'timeoutMs'])
  const producer = new Producer(settings, DEFAULT_NAME)
  const { connection } = producer
  const [ledger, lists] = [new Ledger(connection), new UserLists(connection)]
  const call = <T>(purpose: string, work: (queue: Queue<PushJob>) => Promise<T>): Promise<T> =>
    producer.call(purpose, () => connection.queue<PushJob>().then(work))
  const enqueue = <T>(work: (queue: Queue<PushJob>) => Promise<T>): Promise<T> => call('queue the notification', work)

  async function add(jobId: string, data: PushJob, timing: { timestamp: number; delay: number }): Promise<void> {
    await enqueue((queue) => queue.add(data.kind, data, { ...JOB_OPTIONS, ...timing, jobId }))
  }

  /** BullMQ keeps a repeated id out, but it may have dropped a bulk job whose parts are still running. */
  async function addBulk(
    kind: 'broadcast' | 'users',
    { idempotencyKey }: Plan,
    addJob: (jobId: string) => Promise<void>,
  ): Promise<{ jobId: string }> {
    const jobId = jobIdOf(kind, idempotencyKey ?? randomUUID())
    const earlier = idempotencyKey === undefined ? undefined : await enqueue(() => ledger.read(jobId))
    const isRepeat = earlier?.started && (earlier.endedAt ?? Infinity) > Date.now() - KEEP_COMPLETED_SECONDS * 1000
    if (!isRepeat) await addJob(jobId)
    return { jobId }
  }

  async function addUsers(jobId: string, plan: Plan, source: AsyncIterable<Batch>): Promise<void> {
    const list = randomUUID()
    // A list that cannot be removed expires.
    const discard = (): Promise<void> => enqueue(() => lists.remove(list)).catch(() => {})
    let batches = 0
    try {
      for await (const batch of source) await enqueue(() => lists.write(list, batches++, batch))
    } catch (error) {
      await discard()
      throw error
    }
    const { base, ...timing } = plan.schedule()
    await enqueue(() => lists.keepFor(list, timing.delay))
    await add(jobId, { ...base, kind: 'users', list, batches }, timing)
    if (plan.idempotencyKey === undefined) return
    const queued = await enqueue((queue) => queue.getJob(jobId))
    if (queued?.data.kind === 'users' && queued.data.list !== list) await discard()
  }

  return {
    async sendToUser(user, notification, options = {}) {
      const { idempotencyKey, schedule } = readEnqueueOptions(options)
      const [payload, userId] = [toPayload(notification).toString(), toUserId(user)]
      const jobId = jobIdOf('user', userId, idempotencyKey ?? randomUUID())
      const { base, ...timing } = schedule()
      await producer.operation(() => add(jobId, { ...base, kind: 'user', payload, userId }, timing))
      return { jobId }
    },
    async sendToUsers(userIds, notification, options = {}) {
      const plan = readEnqueueOptions(options)
      const read = readAudience(userIds, notification)
      return producer.operation(() => addBulk('users', plan, (jobId) => addUsers(jobId, plan, read(BATCH_SIZE))))
    },
    async broadcast(notification, options = {}) {
      const plan = readEnqueueOptions(options)
      const payload = toPayload(notification).toString()
      const { base, ...timing } = plan.schedule()
      const data: PushJob = { ...base, kind: 'broadcast', payload }
      return producer.operation(() => addBulk('broadcast', plan, (jobId) => add(jobId, data, timing)))
    },
    async status(given) {
      const jobId = readJobId(given)
      return producer.operation(() =>
        call("read the job's status", (queue) => statusOf({ queue, ledger, lists }, jobId)),
      )
    },
    async cancel(given) {
      const jobId = readJobId(given)
      return producer.operation(() => call('cancel the job', (queue) => cancel({ queue, ledger, lists }, jobId)))
    },
    close: () => producer.close(),
  }
}
