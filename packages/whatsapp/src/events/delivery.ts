import type { WhatsAppEvent } from './event-types.js'

const WINDOW_MS = 24 * 60 * 60 * 1000
// `failed` ends a message that was only sent, but cannot undo a delivery.
const PROGRESS = ['sent', 'failed', 'delivered', 'read', 'played']

/**
 * The status that is further along, whichever arrived first. One that is not Meta's, such as an app's own `pending`,
 * comes before all of those.
 */
export function latestStatus<A extends string, B extends string>(a: A, b: B | null | undefined): A | B
export function latestStatus<A extends string, B extends string>(a: A | null | undefined, b: B): A | B
export function latestStatus<A extends string, B extends string>(
  a: A | null | undefined,
  b: B | null | undefined,
): A | B | null
export function latestStatus(a: string | null | undefined, b: string | null | undefined): string | null {
  if (!a || !b) return a || b || null
  return PROGRESS.indexOf(b) > PROGRESS.indexOf(a) ? b : a
}

/**
 * When the 24-hour window that this message opened will close; after that, Meta delivers only templates. It counts
 * from the time that the customer wrote. It is `null` for any event that is not a message from a customer.
 *
 * @example
 * const closesAt = windowClosesAt(event)
 * if (closesAt && closesAt > new Date()) await whatsapp.sendText(to, 'Hello')
 */
export function windowClosesAt(event: WhatsAppEvent): Date | null {
  // WhatsApp writes a system message, such as the news of a changed number.
  if (event.event !== 'message' || event.message_type === 'system') return null
  const closesAt = new Date(Number(event.timestamp ?? Number.NaN) * 1000 + WINDOW_MS)
  return Number.isNaN(closesAt.getTime()) ? null : closesAt
}
