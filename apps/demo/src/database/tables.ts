import type { Generated, Kysely } from 'kysely'

export const MESSAGE_STATUSES = ['received', 'pending', 'sent', 'failed', 'delivered', 'read', 'played'] as const

export type MessageStatus = (typeof MESSAGE_STATUSES)[number]

interface Tables {
  faqs: {
    id: Generated<number>
    question: string
    answer: string
    created_at: string
    updated_at: string
  }
  messages: {
    id: Generated<number>
    whatsapp_id: string | null
    direction: 'in' | 'out'
    contact: string
    contact_name: string | null
    type: string
    text: string
    status: MessageStatus
    error: string | null
    created_at: string
  }
}

export type Database = Kysely<Tables>
