import { randomUUID } from 'node:crypto'
import { type Connection, JOB_OPTIONS } from '@pair/core/jobs'

export const DEFAULT_NAME = 'pair-whatsapp'

/** "Handle this conversation's first event." */
export interface ConversationJob {
  version: 1
  conversation: string
  /** How many times a worker has begun the event with no other beside it, and not lived to the end. */
  crashesAlone?: number
}

/**
 * Makes sure that each conversation has a job to come. BullMQ keeps one job for a deduplication id, and holds back one
 * more while that is active, so a conversation is never worked on twice at once.
 */
export async function schedule(connection: Connection, conversations: Iterable<string>): Promise<void> {
  const batch = Array.from(conversations, (conversation) => ({
    name: 'conversation',
    data: { version: 1 as const, conversation },
    opts: {
      ...JOB_OPTIONS,
      deduplication: { id: conversation, keepLastIfActive: true },
      // To number a queue's jobs on PostgreSQL, BullMQ would create a sequence, which the app's role may not.
      jobId: connection.kind === 'sql' ? randomUUID() : undefined,
    },
  }))
  if (batch.length > 0) await (await connection.queue<ConversationJob>()).addBulk(batch)
}
