import type { Job, Queue } from 'bullmq'
import type { PushStore, StoredSubscription } from '../store/push-store.js'
import { pages } from '../store/push-store.js'
import {
  type BatchJob,
  type BroadcastJob,
  JOB_OPTIONS,
  type JobBase,
  jobIdOf,
  type PageJob,
  type PushJob,
  type Range,
  ticketOf,
  type UsersJob,
} from './jobs.js'
import type { Ledger } from './ledger.js'
import type { UserLists } from './user-lists.js'

export interface Splitter {
  bulkQueue: Queue<PushJob>
  ledger: Ledger
  lists: UserLists
  store: PushStore
  pageSize: number
}

// In BullMQ any priority comes after none, so a job is split, and its recipients fixed, ahead of the waiting pages.
const PART_PRIORITY = 1

function inherited({ version, ttl, urgency, topic, expiresAt, once, ticket }: JobBase): JobBase {
  return { version, ttl, urgency, topic, expiresAt, once, ticket }
}

/** Adding a part again with the same `place` does nothing. */
async function addPart(bulkQueue: Queue<PushJob>, data: PageJob | BatchJob, ...place: unknown[]): Promise<void> {
  const jobId = jobIdOf(data.kind, data.ticket, ...place)
  await bulkQueue.add(data.kind, data, { ...JOB_OPTIONS, jobId, priority: PART_PRIORITY })
}

/** Moves bulk work out of the main queue, where it would take a place from messages to one user. */
export async function handOn(job: Job<PushJob>, { bulkQueue }: Splitter): Promise<void> {
  const data: PushJob = { ...job.data, version: 2, ticket: ticketOf(job), parts: 1 }
  if (data.kind === 'page') return addPart(bulkQueue, data)
  await bulkQueue.add(data.kind, data, { ...JOB_OPTIONS, jobId: jobIdOf(data.kind, data.ticket) })
}

/** Turns a broadcast into pages that workers share. After a crash it goes on from the last page that it noted. */
export async function splitBroadcast(job: Job<BroadcastJob>, splitter: Splitter): Promise<void> {
  const { bulkQueue, ledger, store, pageSize } = splitter
  const { payload } = job.data
  const addPage = (range: Range): Promise<void> =>
    addPart(bulkQueue, { ...inherited(job.data), kind: 'page', payload, ...range }, range.after, range.upTo)

  if (job.data.latest) await addPage(job.data.latest)
  for await (const page of pages(store, { after: job.data.after, limit: pageSize })) {
    if (await ledger.isCancelled(ticketOf(job))) return
    const { after, parts = 1 } = job.data
    const latest = { after, upTo: (page.at(-1) as StoredSubscription).id, size: page.length }
    // Noted first: a page made again from a store that has changed would overlap this one.
    await job.updateData({ ...job.data, after: latest.upTo, latest, parts: parts + 1 })
    await addPage(latest)
  }
}

export async function splitUsers(job: Job<UsersJob>, { bulkQueue, ledger, lists }: Splitter): Promise<void> {
  const { list, batches, parts = 1 } = job.data
  for (let index = parts - 1; index < batches && !(await ledger.isCancelled(ticketOf(job))); index++) {
    await addPart(bulkQueue, { ...inherited(job.data), kind: 'batch', groups: await lists.read(list, index) }, index)
    await job.updateData({ ...job.data, parts: index + 2 })
  }
  await lists.remove(list)
}
