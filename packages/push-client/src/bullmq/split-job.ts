import { UnreadableDataError } from '@pair/core/errors'
import { type Connection, JOB_OPTIONS, postpone } from '@pair/core/jobs'
import type { Job, Queue } from 'bullmq'
import { type PushStore, pages, type StoredSubscription } from '../store/push-store.js'
import { reportOf, UNSPLIT } from './failures.js'
import {
  type BroadcastJob,
  type DeliveryJob,
  type JobBase,
  jobIdOf,
  NO_COUNTS,
  type PushJob,
  type Range,
  type RetryJob,
  ticketOf,
  type UsersJob,
} from './jobs.js'
import type { Ledger } from './ledger.js'

export interface Splitter {
  connection: Connection
  bulkQueue: Queue<PushJob>
  ledger: Ledger
  store: PushStore
  pageSize: number
}

// In BullMQ any priority comes after none, so a job is split, and its recipients fixed, ahead of the waiting pages.
const PART_PRIORITY = 1
const WAIT_FOR_ROOM_MS = 1000

/** What ties a part to the job that the app queued. */
function lineageOf({ ticket, key, origin, trace }: JobBase): Partial<JobBase> {
  return { ticket, key, origin, trace }
}

function inherited(data: JobBase): JobBase {
  const { version, ttl, urgency, topic, receipt, expiresAt, once } = data
  return { version, ttl, urgency, topic, receipt, expiresAt, once, ...lineageOf(data) }
}

/** Adding a part again with the same `place` does nothing. If it has run meanwhile, the ledger has it as closed. */
async function addPart(bulkQueue: Queue<PushJob>, data: DeliveryJob, ...place: unknown[]): Promise<void> {
  const jobId = jobIdOf(data.kind, data.ticket, ...place)
  await bulkQueue.add(data.kind, data, { ...JOB_OPTIONS, jobId, priority: PART_PRIORITY })
}

/** Whether to add another part. In a Redis that is nearly full, the parts that are there must run first. */
async function mayGoOn(job: Job<PushJob>, { connection, bulkQueue, ledger }: Splitter): Promise<boolean> {
  if ((await connection.isNearlyFull()) && (await bulkQueue.getPrioritizedCount()) > 0)
    await postpone(job, WAIT_FOR_ROOM_MS)
  return ledger.isWanted(ticketOf(job), String(job.id))
}

async function readList<T>({ lists }: Ledger, list: string, field: string): Promise<T> {
  const text = await lists.read(list, field)
  if (text === null) throw new UnreadableDataError("The job's list of recipients has expired, or was deleted")
  return JSON.parse(text)
}

/** Moves bulk work out of the main queue, where it would take a place from messages to one user. */
export async function handOn(job: Job<PushJob>, { bulkQueue }: Splitter): Promise<void> {
  const data: PushJob = { ...job.data, version: 2, ticket: ticketOf(job), parts: 1 }
  if (data.kind === 'page') return addPart(bulkQueue, data)
  await bulkQueue.add(data.kind, data, { ...JOB_OPTIONS, jobId: jobIdOf(data.kind, data.ticket) })
}

/** Turns a broadcast into pages that workers share. After a crash it goes on from the last page that it noted. */
async function splitBroadcast(job: Job<BroadcastJob>, splitter: Splitter): Promise<void> {
  const { bulkQueue, store, pageSize } = splitter
  const { payload } = job.data
  const addPage = (range: Range): Promise<void> =>
    addPart(bulkQueue, { ...inherited(job.data), kind: 'page', payload, ...range }, range.after, range.upTo)

  if (job.data.latest) await addPage(job.data.latest)
  for await (const page of pages(store, { after: job.data.after, limit: pageSize })) {
    if (!(await mayGoOn(job, splitter))) return
    const { after, parts = 1 } = job.data
    const latest = { after, upTo: (page.at(-1) as StoredSubscription).id, size: page.length }
    // Noted first: a page made again from a store that has changed would overlap this one.
    await job.updateData({ ...job.data, after: latest.upTo, latest, parts: parts + 1 })
    await addPage(latest)
  }
}

/** Adds `count` parts. After a crash it goes on from the last one that it noted. */
async function addParts(
  job: Job<PushJob>,
  splitter: Splitter,
  count: number,
  partAt: (index: number) => Promise<DeliveryJob>,
): Promise<void> {
  for (let index = (job.data.parts ?? 1) - 1; index < count && (await mayGoOn(job, splitter)); index++) {
    await addPart(splitter.bulkQueue, await partAt(index), index)
    await job.updateData({ ...job.data, parts: index + 2 })
  }
}

function splitUsers(job: Job<UsersJob>, splitter: Splitter): Promise<void> {
  const { list, batches } = job.data
  return addParts(job, splitter, batches, async (index) => ({
    ...inherited(job.data),
    kind: 'batch',
    groups: await readList(splitter.ledger, list, String(index)),
  }))
}

/** Adds the parts that failed. If a broadcast had failed before it was all split, this job then becomes that one. */
async function splitRetry(job: Job<PushJob>, splitter: Splitter): Promise<void> {
  const { list } = job.data as RetryJob
  const read = async <Data extends PushJob>(field: string): Promise<Data> => ({
    ...(await readList<Data>(splitter.ledger, list, field)),
    ...lineageOf(job.data),
  })
  const all = await splitter.ledger.lists.fields(list)
  const fields = all.filter((field) => field !== UNSPLIT).sort()
  await addParts(job, splitter, fields.length, (index) => read(fields[index] as string))
  if (all.includes(UNSPLIT)) await job.updateData({ ...(await read<BroadcastJob>(UNSPLIT)), parts: job.data.parts })
}

/** Turns a bulk job into parts, each of which delivers to some of its recipients. */
export async function splitJob(job: Job<PushJob>, splitter: Splitter): Promise<void> {
  const { data } = job
  if (data.kind === 'users') await splitUsers(job as Job<UsersJob>, splitter)
  if (data.kind === 'retry') await splitRetry(job, splitter)
  if ('list' in data) await splitter.ledger.lists.remove(data.list)
  if (job.data.kind === 'broadcast') await splitBroadcast(job as Job<BroadcastJob>, splitter)
  await splitter.ledger.record(reportOf(job, NO_COUNTS, true))
}
