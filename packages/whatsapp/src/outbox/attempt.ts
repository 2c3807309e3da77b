import { messageOf } from '@pair/core/errors'
import { backoffMs } from '@pair/core/retries'
import { withSpan } from '@pair/core/telemetry'
import type { WhatsAppClient } from '../client/client.js'
import { WhatsAppErrorCode } from '../client/error-codes.js'
import { objectOf } from '../json.js'
import { afterReport, type Change, callbackDataOf, pauseFor, requeued, type StoredMessage } from './states.js'
import type { OutboxError } from './types.js'

/** How one request to Meta ended. */
export interface Outcome {
  change: Change
  /** `account` pauses the number at once. `outage` does so when it repeats. */
  trouble?: 'account' | 'outage' | undefined
  /** How long the recipient's messages wait. */
  waitMs?: number
}

const BACKOFF = { firstMs: 1000, maxMs: 60_000 }
/** A message that keeps meeting temporary errors fails once it has had both. */
const MAX_AGE_MS = 86_400_000
const MIN_ATTEMPTS = 10

export function errorOf(thrown: unknown): OutboxError {
  const { code } = objectOf(thrown)
  const isCode = typeof code === 'number' || typeof code === 'string'
  return { code: isCode ? code : 'PAIR_ERR_WHATSAPP_UNEXPECTED', message: messageOf(thrown) }
}

// By its fields, since the client may come from another copy of this package, or be the app's wrapper.
function outcomeOf(thrown: unknown, message: StoredMessage): Outcome {
  const { mayHaveSucceeded, retryable, retryAfterSeconds } = objectOf(thrown)
  const error = errorOf(thrown)
  if (mayHaveSucceeded !== false) return { change: { state: 'unknown', error }, trouble: 'outage' }

  const pause = pauseFor(error, message)
  if (pause === 'campaign') return { change: requeued(error) }
  // It waits longer than its number does, so the next trial is another recipient's: the fault may be this message's.
  if (pause) return { change: requeued(error), trouble: 'account', waitMs: backoffMs(message.attempts + 1, BACKOFF) }
  if (!retryable || (message.ageMs > MAX_AGE_MS && message.attempts >= MIN_ATTEMPTS)) {
    return { change: { state: 'failed', error } }
  }

  const isPairLimit = error.code === WhatsAppErrorCode.PAIR_LIMIT
  const backoff = backoffMs(message.attempts, { ...BACKOFF, factor: isPairLimit ? 4 : 2 })
  const waitMs = Math.max(backoff, Number(retryAfterSeconds ?? 0) * 1000)
  return { change: requeued(error), trouble: isPairLimit ? undefined : 'outage', waitMs }
}

/** Makes one request, and never rejects. The outbox retries by itself, so that a crash between two tries loses nothing. */
export async function attemptSend(client: WhatsAppClient, message: StoredMessage): Promise<Outcome> {
  const body = { ...message.content.message, biz_opaque_callback_data: callbackDataOf(message) }
  try {
    const { messageId } = await withSpan('whatsapp outbox', { kind: 'CONSUMER', parent: message.content.trace }, () =>
      client.sendMessage(body, { maxRetries: 0 }),
    )
    return { change: { state: 'sent', messageId, error: null } }
  } catch (thrown) {
    return outcomeOf(thrown, message)
  }
}

/** What the outcome of `attempt` does to the message as it is now. Its status may have come first. */
export function afterOutcome(message: StoredMessage, attempt: string | null, change: Change): Change | undefined {
  if (message.attempt !== attempt) return undefined
  if (change.state === 'sent') {
    return afterReport(message, { state: 'sent', attempt, messageId: change.messageId ?? null, error: null })
  }
  // `unknown` is the guess of a process that took this one for dead.
  return message.state === 'sending' || message.state === 'unknown' ? change : undefined
}
