import {
  findContact,
  WhatsAppErrorCode,
  type WhatsAppEvent,
  type WhatsAppMessageEvent,
  type WhatsAppStatusEvent,
  windowClosesAt,
} from '@pair/whatsapp'
import { MESSAGE_STATUSES } from '../api-types.js'
import type { MessageStore } from '../inbox/message-store.js'
import type { Notifier } from '../notifier.js'
import { textOf } from './text-of.js'

export type EventHandler = (event: WhatsAppEvent) => Promise<void>

const stringOr = <Fallback>(value: unknown, fallback: Fallback): string | Fallback =>
  typeof value === 'string' ? value : fallback

/** The event with a time that can be stored: the one at which the customer wrote, or else the present. */
function withSaneTime(event: WhatsAppMessageEvent): WhatsAppMessageEvent {
  const now = Math.floor(Date.now() / 1000)
  const seconds = Number(event.timestamp)
  return seconds > 0 && seconds <= now ? event : { ...event, timestamp: String(now) }
}

/** If the handler throws, the event comes again: from WhatsApp, or from the queue. */
export function createEventHandler(messages: MessageStore, notify: Notifier): EventHandler {
  async function receive(event: WhatsAppMessageEvent): Promise<void> {
    const contactName = stringOr(findContact(event)?.profile?.name, '').trim() || null
    const text = textOf(event)
    const isGroup = event.conversation !== event.sender
    const { id, conversation } = await messages.add(
      {
        whatsappId: event.message_id,
        direction: 'in',
        status: 'received',
        contact: event.conversation ?? 'unknown',
        contactName,
        type: event.message_type ?? 'unknown',
        text,
        idempotencyKey: null,
        createdAt: new Date(Number(event.timestamp) * 1000),
      },
      { name: isGroup ? undefined : (contactName ?? undefined), windowOpenUntil: windowClosesAt(event) ?? undefined },
    )
    const sender = contactName ?? conversation.name ?? conversation.contact
    await notify({ messageId: id, conversationId: conversation.id, sender, text })
  }

  async function track({ message_id, delivery_status, status: report }: WhatsAppStatusEvent): Promise<void> {
    const status = MESSAGE_STATUSES.find((each) => each === delivery_status)
    if (!status || !message_id) return
    const error = report.errors?.[0]
    await messages.advance({
      id: Number(/^reply:(\d{1,9})$/.exec(stringOr(report.biz_opaque_callback_data, ''))?.[1] ?? 0),
      whatsappId: message_id,
      status,
      error: stringOr(error?.title, undefined),
      isWindowClosed: error?.code === WhatsAppErrorCode.WINDOW_CLOSED,
    })
  }

  return async (event) => {
    if (event.event === 'message') await receive(withSaneTime(event))
    if (event.event === 'status') await track(event)
  }
}
