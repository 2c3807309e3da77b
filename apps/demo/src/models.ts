import type { ModelDefinition } from '@pair/openapi-schema'
import { MESSAGE_STATUSES, type MessageStatus } from './database/tables.js'

/** The API's schemas come from these tables. The rules say what a client may write. */
export const models = {
  Faq: {
    table: 'faqs',
    createRules: { question: 'required|string', answer: 'required|string' },
  },
  Message: {
    table: 'messages',
    createRules: { text: 'required|string|max:4096' },
    overrides: { direction: { enum: ['in', 'out'] }, status: { enum: [...MESSAGE_STATUSES] } },
  },
} satisfies Record<string, ModelDefinition>

export interface Faq {
  id: number
  question: string
  answer: string
  createdAt: string
  updatedAt: string
}

export interface Message {
  id: number
  whatsappId: string | null
  direction: 'in' | 'out'
  /** A phone number's digits, or a business-scoped user id. */
  contact: string
  contactName: string | null
  type: string
  text: string
  status: MessageStatus
  error: string | null
  createdAt: string
}
