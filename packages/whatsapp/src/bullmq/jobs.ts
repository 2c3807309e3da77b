import type { Connection } from '@pair/core/jobs'

export const DEFAULT_NAME = 'pair-whatsapp'

/** "Handle this conversation's first event." */
export interface ConversationJob {
  version: 1
  conversation: string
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
      deduplication: { id: conversation, keepLastIfActive: true },
      // The worker decides when to give up on an event. A job that failed for good would strand those behind it.
      attempts: 1_000_000,
      backoff: { type: 'custom' },
      removeOnComplete: true,
      removeOnFail: true,
      stackTraceLimit: 1,
    },
  }))
  if (batch.length > 0) await (await connection.queue<ConversationJob>()).addBulk(batch)
}
