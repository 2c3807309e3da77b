import { findContact, type WhatsAppEvent, type WhatsAppMessageEvent, type WhatsAppStatusEvent } from '@pair/whatsapp'
import { MESSAGE_STATUSES } from '../database/tables.js'
import type { MessageStore } from './message-store.js'
import type { Notifier } from './notifier.js'
import { textOf } from './text-of.js'

const stringOr = <Fallback>(value: unknown, fallback: Fallback): string | Fallback =>
  typeof value === 'string' ? value : fallback

/** The webhook is acknowledged only once this has resolved. If it throws, WhatsApp delivers the event again. */
export function createEventHandler(messages: MessageStore, notify: Notifier): (event: WhatsAppEvent) => Promise<void> {
  async function receive(event: WhatsAppMessageEvent): Promise<void> {
    const contact = event.sender ?? 'unknown'
    const contactName = stringOr(findContact(event)?.profile?.name, null)
    const text = textOf(event)
    const type = event.message_type ?? 'unknown'
    const id = await messages.add({
      whatsappId: event.message_id,
      direction: 'in',
      status: 'received',
      contact,
      contactName,
      type,
      text,
    })
    await notify(id, contactName?.trim() || contact, text)
  }

  async function track({ message_id, delivery_status, status: report }: WhatsAppStatusEvent): Promise<void> {
    const status = MESSAGE_STATUSES.find((each) => each === delivery_status)
    if (!status || !message_id) return
    const id = Number(/^reply:(\d{1,9})$/.exec(stringOr(report.biz_opaque_callback_data, ''))?.[1] ?? 0)
    await messages.advance({
      id,
      whatsappId: message_id,
      status,
      error: stringOr(report.errors?.[0]?.title, undefined),
    })
  }

  return async (event) => {
    if (event.event === 'message') await receive(event)
    if (event.event === 'status') await track(event)
  }
}
