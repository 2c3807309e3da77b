import type { Generated, Kysely } from 'kysely'
import type { MessageStatus } from '../api-types.js'

export type ChangeKind = 'conversation' | 'message' | 'faq'

export interface Tables {
  faqs: {
    id: Generated<number>
    question: string
    answer: string
    version: Generated<number>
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
    idempotency_key: string | null
    outbox_id: string | null
    waiting_reason: string | null
    created_at: string
  }
  conversations: {
    id: Generated<number>
    contact: string
    name: string | null
    last_message_id: number
    last_message_at: string
    last_direction: 'in' | 'out'
    preview: string
    read_up_to: number
    done_up_to: number
    unread_count: number
    needs_answer: boolean
    window_closes_at: string | null
  }
  search_texts: { conversation_id: number; message_id: number; text: string }
  changes: { revision: number; kind: ChangeKind; row_id: number }
  /** One row, which holds the newest revision. */
  change_counter: { id: number; revision: number }
  sign_ins: { id: string; token_hash: string; expires_at_ms: number }
  sign_in_devices: { device_id: string; sign_in_id: string }
}

export type Database = Kysely<Tables>

export type DialectName = 'mysql' | 'postgres' | 'sqlite'

/** Cuts text to fit its column, and replaces the characters that some databases refuse. */
export function storable(text: string, maxLength = 255): string {
  return text.slice(0, maxLength).replace(/\0|\p{Surrogate}/gu, '\ufffd')
}
