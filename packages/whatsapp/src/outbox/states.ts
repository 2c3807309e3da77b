// How a message moves from state to state. Nothing here touches the database.
import type { TraceContext } from '@pair/core/telemetry'
import { ACCOUNT_CODES, WhatsAppErrorCode } from '../client/error-codes.js'
import { groupAddress } from '../client/recipient.js'
import { latestStatus } from '../events/delivery.js'
import { type JsonObject, textOf } from '../json.js'
import type { OutboxError, OutboxMessage, OutboxState } from './types.js'

export const STATES: readonly OutboxState[] = [
  'queued',
  'sending',
  'sent',
  'delivered',
  'read',
  'failed',
  'unknown',
  'cancelled',
  'skipped',
]

/** Stored as JSON. A change of shape needs a new version. */
export interface Content {
  version: 1
  message: JsonObject
  key?: string | undefined
  campaign?: string | undefined
  trace?: TraceContext | undefined
}

export interface StoredMessage {
  seq: number
  id: string
  sender: string
  lane: string
  recipient: string
  content: Content
  state: OutboxState
  /** How long ago it became due. */
  ageMs: number
  attempt: string | null
  attempts: number
  messageId: string | null
  error: OutboxError | null
  revision: number
}

export interface Change extends Partial<Pick<StoredMessage, 'attempt' | 'messageId' | 'error'>> {
  state: OutboxState
  /** Sends it to the back of the line, as if it were new. */
  restart?: true
}

/** What Meta has said of one attempt, in the answer to the send or in a status. */
export interface Report {
  state: 'sent' | 'delivered' | 'read' | 'failed'
  attempt: string | null
  messageId: string | null
  error: OutboxError | null
}

const { TEMPLATE_NOT_FOUND, TEMPLATE_PAUSED, TEMPLATE_DISABLED } = WhatsAppErrorCode
const TEMPLATE_CODES: readonly unknown[] = [TEMPLATE_NOT_FOUND, TEMPLATE_PAUSED, TEMPLATE_DISABLED]

/** What an error holds up, if it is no fault of the message itself. Such a message waits, and does not fail. */
export function pauseFor({ code }: OutboxError, { content }: StoredMessage): 'number' | 'campaign' | undefined {
  // 200 to 299 are all missing permissions.
  if (typeof code === 'number' && (ACCOUNT_CODES.includes(code) || (code >= 200 && code < 300))) return 'number'
  return content.campaign !== undefined && TEMPLATE_CODES.includes(code) ? 'campaign' : undefined
}

/** Meta has not delivered it, and never will. Whatever else it says of that attempt is ignored. */
export function requeued(error: OutboxError | null): Change {
  return { state: 'queued', attempt: null, messageId: null, error }
}

export function afterReport(message: StoredMessage, report: Report): Change | undefined {
  const { state, messageId, error } = report
  // Of an earlier attempt, only a delivery still matters.
  if (report.attempt !== message.attempt && (state === 'sent' || state === 'failed')) return undefined
  if (state === message.state || latestStatus(message.state, state) !== state) return undefined
  return error && pauseFor(error, message) ? requeued(error) : { state, messageId, error }
}

export function afterRetry({ state }: StoredMessage): Change | undefined {
  if (state === 'failed') return { ...requeued(null), restart: true }
  // It keeps its attempt, whose status may yet come and spare the second send.
  return state === 'unknown' ? { state: 'queued', error: null, restart: true } : undefined
}

export function afterCancel({ state }: StoredMessage): Change | undefined {
  return state === 'queued' ? { state: 'cancelled', error: null } : undefined
}

/** Whether `onChange` hears of it. The same refusal again is no news. */
export function isNews(before: StoredMessage, { state, error, restart }: Change): boolean {
  if (state === 'queued' && !restart && before.state === 'sending') return error?.code !== before.error?.code
  return state !== 'sending'
}

/** Lets a status find its message before the answer to the send has given Meta's id, or when that answer was lost. */
export function callbackDataOf({ seq, id, attempt }: StoredMessage): string {
  return `pair:${seq}:${id}:${attempt}`
}

export function parseCallbackData(data: unknown): { seq: number; id: string; attempt: string } | undefined {
  const [, seq, id, attempt] = /^pair:(\d{1,15}):([\w-]{22}):([\w-]{22})$/.exec(textOf(data) ?? '') ?? []
  return id && attempt ? { seq: Number(seq), id, attempt } : undefined
}

export function describe({ id, state, messageId, error, sender, content }: StoredMessage): OutboxMessage {
  const { to, recipient, recipient_type: type, biz_opaque_callback_data: callbackData } = content.message
  return {
    id,
    state,
    messageId,
    error,
    from: sender,
    to: type === 'group' ? groupAddress(String(to)) : String(to ?? recipient).replace(/^\+/, ''),
    key: content.key ?? null,
    callbackData: textOf(callbackData),
    campaign: content.campaign ?? null,
  }
}
