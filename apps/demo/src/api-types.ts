// What the API answers with. The page is checked against these too, so this file imports nothing of Node's.

export const MESSAGE_STATUSES = ['received', 'pending', 'sent', 'failed', 'delivered', 'read', 'played'] as const

export type MessageStatus = (typeof MESSAGE_STATUSES)[number]

export interface Conversation {
  id: number
  /** A phone number's digits, a business-scoped user id, or a group's id. */
  contact: string
  name: string | null
  lastMessageId: number
  lastMessageAt: string
  lastDirection: 'in' | 'out'
  preview: string
  readUpTo: number
  doneUpTo: number
  unreadCount: number
  needsAnswer: boolean
  windowClosesAt: string | null
}

export interface Message {
  id: number
  whatsappId: string | null
  direction: 'in' | 'out'
  /** The same as its conversation's. */
  contact: string
  contactName: string | null
  type: string
  text: string
  status: MessageStatus
  error: string | null
  idempotencyKey: string | null
  waitingReason: string | null
  createdAt: string
}

export interface Faq {
  id: number
  question: string
  answer: string
  version: number
  createdAt: string
  updatedAt: string
}

/** An approved template whose only variables are in its body. */
export interface TextTemplate {
  name: string
  language: string
  text: string
  variables: string[]
}

export interface TemplateChoice {
  name: string
  language: string
  values?: Record<string, string>
}

export interface Page<Row> {
  data: Row[]
  meta: { nextCursor: number | null }
}

/** Where a search found its words: a part of one message. */
export interface Match {
  messageId: number
  before: string
  found: string
  after: string
}

export interface ConversationPage extends Page<Conversation> {
  /** For a search: by conversation id, unless the name or number matched. */
  matches?: Record<number, Match>
}

export interface Changes {
  revision: number
  conversations: Conversation[]
  messages: Message[]
  faqs: Faq[]
  deletedFaqIds: number[]
  counts: { unread: number; needsAnswer: number }
}
