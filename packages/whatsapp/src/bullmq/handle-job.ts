import { inspect } from 'node:util'
import type { Connection } from '@pair/core/jobs'
import type { Log } from '@pair/core/logging'
import type { Job } from 'bullmq'
import type { WhatsAppEvent } from '../events/event-types.js'
import { objectOf } from '../json.js'
import type { EventStore } from './event-store.js'
import { type ConversationJob, schedule } from './jobs.js'
import { parseEvent } from './stored-event.js'

/** `attempt` is 1 the first time, and grows with each retry or takeover from a worker that died. */
export type QueuedEventHandler = (event: WhatsAppEvent, context: { attempt: number }) => unknown

export interface JobContext {
  store: EventStore
  connection: Connection
  onEvent: QueuedEventHandler
  maxRetries: number
  logger: Log
}

/** So that an event which kills its worker does not kill workers for ever. */
const MAX_CRASHES = 5

/** Another try would fail in the same way, or send a message twice. By name, as an app may hold two copies of either. */
function isFinal(thrown: unknown): boolean {
  const { name, retryable } = objectOf(thrown)
  return name === 'UnrecoverableError' || (name === 'WhatsAppError' && retryable === false)
}

/** Gives the reason if the event is to be set aside. Throws to have BullMQ try it again. */
async function handleEvent(
  job: Job<ConversationJob>,
  event: WhatsAppEvent,
  context: JobContext,
): Promise<string | undefined> {
  const { onEvent, maxRetries, logger } = context
  const attempt = job.attemptsStarted
  const crashedTooOften = job.stalledCounter >= MAX_CRASHES
  try {
    if (crashedTooOften) throw new Error(`A worker died or hung ${MAX_CRASHES} times while it handled this event`)
    await onEvent(event, { attempt })
    return undefined
  } catch (err) {
    const reason = err instanceof Error ? err.message : `The handler threw ${inspect(err)}`
    const fields = { err, event: event.event, messageId: event.event === 'raw' ? null : event.message_id, attempt }
    if (crashedTooOften || isFinal(err) || job.attemptsMade >= maxRetries) {
      logger.error(fields, 'onEvent failed; the event is set aside')
      return reason
    }
    logger.warn(fields, 'onEvent failed; the event will be tried again')
    throw new RetryLater()
  }
}

/** Stands in for the handler's error, to which BullMQ might give a meaning of its own. */
export class RetryLater extends Error {
  override readonly message = 'onEvent failed'
}

/** A job handles one event, so BullMQ's count of attempts is that event's, and busy conversations take turns. */
export async function handleJob(job: Job<ConversationJob>, context: JobContext): Promise<void> {
  const { store, connection } = context
  const { conversation } = job.data
  const text = await store.first(conversation)
  if (text === null) return
  const failure = await handleEvent(job, parseEvent(text), context)
  if ((await store.removeFirst(conversation, text, failure)) > 0) await schedule(connection, [conversation])
}
