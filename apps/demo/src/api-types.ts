// What the API answers with. The page is checked against these too.
import type { Conversation, Faq, Message } from './model-types.js'

export type { Conversation, Faq, Message }

export type MessageStatus = Message['status']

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
