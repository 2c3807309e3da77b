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

export interface Page<Row> {
  data: Row[]
  meta: { nextCursor: number | null }
}

export interface Changes {
  revision: number
  conversations: Conversation[]
  messages: Message[]
  faqs: Faq[]
  deletedFaqIds: number[]
  counts: { unread: number; needsAnswer: number }
}
