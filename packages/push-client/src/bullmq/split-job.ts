import type { Job, Queue } from 'bullmq'
import { pages } from '../store/pages.js'
import type { PushStore, StoredSubscription } from '../store/push-store.js'
import { type BroadcastJob, JOB_OPTIONS, jobIdOf, type PageJob, type PushJob } from './jobs.js'

// In BullMQ any priority comes after none, so a message to a user overtakes the pages that are waiting.
const PAGE_PRIORITY = 1

/** Turns a broadcast into pages that workers share. After a crash it goes on from the last page that it noted. */
export async function splitJob(
  job: Job<BroadcastJob>,
  store: PushStore,
  queue: Queue<PushJob>,
  pageSize: number,
): Promise<void> {
  for await (const page of pages(store, { after: job.data.after, limit: pageSize })) {
    const { after } = job.data
    const upTo = (page.at(-1) as StoredSubscription).id
    const data: PageJob = { ...job.data, kind: 'page', after, upTo }
    // The id holds the range: a page made again is dropped if it is the same, and leaves no gap if it is not.
    const jobId = jobIdOf('page', job.id, job.timestamp, after, upTo)
    await queue.add(data.kind, data, { ...JOB_OPTIONS, jobId, priority: PAGE_PRIORITY })
    await job.updateData({ ...job.data, after: upTo })
  }
}
