import { WhatsAppErrorCode } from '../client/error-codes.js'
import { parseGraphId } from '../client/options.js'
import { parsePhoneNumber, parseUserId } from '../client/recipient.js'
import { isChange } from '../events/changes.js'
import { isGroupStatus } from '../events/conversation.js'
import type { WhatsAppEvent, WhatsAppStatusEvent } from '../events/event-types.js'
import { listOf, objectOf, textOf } from '../json.js'
import { recipientKey } from './opt-outs.js'
import { afterReport, parseCallbackData, pauseFor, type Report } from './states.js'
import type { Stores } from './stores.js'
import { hashOf } from './tables.js'
import type { OutboxError } from './types.js'

const STATES = new Map<unknown, Report['state']>([
  ['sent', 'sent'],
  ['delivered', 'delivered'],
  ['read', 'read'],
  ['played', 'read'],
  ['failed', 'failed'],
])
/** Meta accepts each trial send before it reports such an error, so the number takes its longest pause at once. */
const MANY_FAILURES = 10

/** The recipient keys of someone whom a webhook names by number, by user id or by both. */
export function keysOf(phone: unknown, userId: unknown): string[] {
  const digits = parsePhoneNumber(textOf(phone) ?? '')
  const recipient = parseUserId(textOf(userId) ?? '')
  return [...(digits ? [recipientKey({ to: `+${digits}` })] : []), ...(recipient ? [recipientKey({ recipient })] : [])]
}

function errorOf({ status }: WhatsAppStatusEvent): OutboxError {
  const { code, title, error_data } = objectOf(listOf(status.errors)[0])
  const reasons = [textOf(title), textOf(objectOf(error_data).details)].filter(Boolean)
  return {
    code: /^\d+$/.test(textOf(code) ?? '') ? Number(code) : 'PAIR_ERR_WHATSAPP_UNEXPECTED',
    message: reasons.join(': ') || 'Meta could not deliver the message',
  }
}

async function recordStatus(stores: Stores, event: WhatsAppStatusEvent, sender: string | undefined): Promise<void> {
  const state = STATES.get(event.delivery_status)
  const { message_id: messageId, timestamp } = event
  if (!state || !messageId) return
  const error = state === 'failed' ? errorOf(event) : null
  if (sender && error?.code === WhatsAppErrorCode.OPTED_OUT && !isGroupStatus(event.status)) {
    await stores.optOuts.set(sender, keysOf(event.recipient_id, event.recipient_user_id), true, timestamp)
  }

  const echoed = parseCallbackData(event.status.biz_opaque_callback_data)
  const found = await (echoed
    ? stores.messages.findOne('seq', echoed.seq)
    : stores.messages.findOne('message_hash', hashOf(messageId)))
  // Another app that is subscribed to the account may have an outbox too.
  if (!found || (echoed && echoed.id !== found.id)) return
  const report = { state, messageId, error, attempt: echoed?.attempt ?? found.attempt }
  if (!afterReport(found, report)) return

  // First, so that a message which returns to the line finds the pause in place.
  if (error) await stores.learn(found, error, timestamp)
  if (error && pauseFor(error, found) === 'number') await stores.pauses.pause(found.sender, error, MANY_FAILURES)
  await (await stores.messages.change([found], (message) => afterReport(message, report))).reported
}

/** `onlyNumber` stands in where an event does not name its business number. */
export async function recordEvent(stores: Stores, event: WhatsAppEvent, onlyNumber: string | undefined): Promise<void> {
  const sender = parseGraphId(event.metadata?.phone_number_id) ?? onlyNumber
  if (event.event === 'status') await recordStatus(stores, event, sender)
  else if (isChange(event, 'message_template_status_update')) {
    if (['APPROVED', 'REINSTATED'].includes(event.value.event)) await stores.campaigns.tryAgain(objectOf(event.value))
  } else if (isChange(event, 'user_preferences') && sender) {
    for (const { wa_id, user_id, category, value, timestamp } of event.value.user_preferences.map(objectOf)) {
      if (category !== 'marketing_messages' || (value !== 'stop' && value !== 'resume')) continue
      // The contact may have the customer's other id.
      const contact = event.contacts?.find((each) =>
        wa_id ? each.wa_id === wa_id : user_id && each.user_id === user_id,
      )
      await stores.optOuts.set(
        sender,
        keysOf(wa_id ?? contact?.wa_id, user_id ?? contact?.user_id),
        value === 'stop',
        timestamp,
      )
    }
  }
}
