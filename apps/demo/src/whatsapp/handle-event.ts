import { findContact, type WhatsAppEvent, type WhatsAppMessageEvent, windowClosesAt } from '@pair/whatsapp'
import type { MessageStore } from '../inbox/message-store.js'
import type { Notifier } from '../notifier.js'
import type { Replies } from './replies.js'

export type EventHandler = (event: WhatsAppEvent) => Promise<void>

/** What to show for a message: the first of the places where its types keep their words. */
function textOf({ message, message_type: type }: WhatsAppMessageEvent): string {
  const content = Object(Reflect.get(message, type ?? ''))
  const choice = content.button_reply ?? content.list_reply
  const words = [
    content.body,
    content.caption,
    content.text,
    choice?.title,
    content.emoji,
    content.filename,
    content.name,
  ]
  const text: string | undefined = words.find((each) => typeof each === 'string' && each !== '')
  if (text !== undefined && ['text', 'button', 'interactive'].includes(type ?? '')) return text
  return `[${type ?? 'unknown'}] ${text ?? ''}`.trim()
}

/** The event with a time that can be stored: the one at which the customer wrote, or else the present. */
function withSaneTime(event: WhatsAppMessageEvent): WhatsAppMessageEvent {
  const now = Math.floor(Date.now() / 1000)
  const seconds = Number(event.timestamp)
  return seconds > 0 && seconds <= now ? event : { ...event, timestamp: String(now) }
}

/** If the handler throws, the event comes again: from WhatsApp, or from the queue. */
export function createEventHandler(messages: MessageStore, replies: Replies, notify: Notifier): EventHandler {
  async function receive(event: WhatsAppMessageEvent): Promise<void> {
    const name = findContact(event)?.profile?.name
    const contactName = (typeof name === 'string' && name.trim()) || null
    const text = textOf(event)
    const isGroup = event.conversation !== event.sender
    const { message, conversation } = await messages.add(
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
    await notify({ messageId: message.id, conversationId: conversation.id, sender, text })
  }

  return async (event) => {
    if (event.event === 'message') await receive(withSaneTime(event))
    await replies.record(event)
  }
}
