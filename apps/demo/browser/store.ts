// All that the page knows. Views read it, and are drawn again whenever it changes.
import type { Changes, Conversation, Faq, Message } from './types.js'

export const conversations = new Map<number, Conversation>()
export const messages = new Map<number, Message>()
/** `null` stands for a deleted one, so that a slow list cannot bring it back. */
export const faqs = new Map<number, Faq | null>()
export const counts = { unread: 0, needsAnswer: 0 }

const views: (() => void)[] = []

export function addView(render: () => void): void {
  views.push(render)
}

export function renderViews(): void {
  for (const render of views) render()
}

/** For the answer to a request, which may be older than a change that has already been applied. */
export function addMissing<Row extends { id: number }>(known: Map<number, Row | null>, rows: Row[]): void {
  for (const row of rows) if (!known.has(row.id)) known.set(row.id, row)
  renderViews()
}

export function applyChanges(changes: Changes): void {
  for (const conversation of changes.conversations) conversations.set(conversation.id, conversation)
  for (const message of changes.messages) messages.set(message.id, message)
  for (const faq of changes.faqs) faqs.set(faq.id, faq)
  for (const id of changes.deletedFaqIds) faqs.set(id, null)
  Object.assign(counts, changes.counts)
  renderViews()
}
