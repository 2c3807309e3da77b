import { Queue } from 'bullmq'
import type { Connection } from './connection.js'

/** "Handle this conversation's first event." */
export interface ConversationJob {
  version: 1
  conversation: string
}

export type Jobs = Queue<ConversationJob>

export function bullOptions({ client, keyPrefix }: Connection) {
  return { connection: client, prefix: `${keyPrefix}bull` }
}

export function openJobs(connection: Connection): Jobs {
  // BullMQ would wait for Redis without end, and never recover if its start-up failed once.
  const jobs: Jobs = new Queue(connection.name, {
    ...bullOptions(connection),
    skipWaitingForReady: true,
    skipVersionCheck: true,
  })
  return jobs.on('error', () => {})
}

/**
 * Makes sure that each conversation has a job to come. BullMQ keeps one job for a deduplication id, and holds back one
 * more while that is active, so a conversation is never worked on twice at once.
 */
export async function schedule(jobs: Jobs, conversations: Iterable<string>): Promise<void> {
  const batch = Array.from(conversations, (conversation) => ({
    name: 'conversation',
    data: { version: 1 as const, conversation },
    opts: {
      deduplication: { id: conversation, keepLastIfActive: true },
      // The worker decides when to give up on an event. A job that failed for good would strand those behind it.
      attempts: 1_000_000,
      backoff: { type: 'custom' },
      removeOnComplete: true,
      removeOnFail: true,
      stackTraceLimit: 1,
    },
  }))
  if (batch.length > 0) await jobs.addBulk(batch)
}
