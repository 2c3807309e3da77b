import type { WhatsAppEvent } from './event-types.js'

const WINDOW_MS = 24 * 60 * 60 * 1000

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
