import type { WhatsAppMessageEvent } from '@pair/whatsapp'

/** What to show for a message: the first of the places where its types keep their words. */
export function textOf({ message, message_type: type }: WhatsAppMessageEvent): string {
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
