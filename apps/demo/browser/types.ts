// The parts of the API's answers that the page uses. /docs has them in full.

export interface Conversation {
  id: number
  contact: string
  name: string | null
  lastMessageId: number
  lastMessageAt: string
  lastDirection: 'in' | 'out'
  preview: string
  unreadCount: number
  needsAnswer: boolean
  windowClosesAt: string | null
}

export interface Message {
  id: number
  whatsappId: string | null
  direction: 'in' | 'out'
  contact: string
  contactName: string | null
  type: string
  text: string
  status: 'received' | 'pending' | 'sent' | 'failed' | 'delivered' | 'read' | 'played'
  error: string | null
  idempotencyKey: string | null
  createdAt: string
}

export interface Faq {
  id: number
  question: string
  answer: string
  version: number
}

export interface Template {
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
