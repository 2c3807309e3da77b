// Written by pair-schema. Run it again in place of editing this file.
import type {} from '@pair/openapi-schema'
import type * as $ from 'kysely'

/** The tables, for Kysely. */
export interface DB {
  change_counter: {
    id: $.ColumnType<number, number | bigint | undefined, number | bigint>
    revision: $.ColumnType<number, number | bigint, number | bigint>
  }
  changes: {
    revision: $.ColumnType<number, number | bigint | undefined, number | bigint>
    kind: string
    row_id: $.ColumnType<number, number | bigint, number | bigint>
  }
  conversations: {
    id: $.ColumnType<number, number | bigint | undefined, number | bigint>
    contact: string
    name: string | null
    last_message_id: $.ColumnType<number, number | bigint, number | bigint>
    last_message_at: string
    last_direction: string
    preview: string
    read_up_to: $.ColumnType<number, number | bigint, number | bigint>
    done_up_to: $.ColumnType<number, number | bigint, number | bigint>
    unread_count: $.ColumnType<number, number | bigint, number | bigint>
    needs_answer: number
    window_closes_at: string | null
  }
  faqs: {
    id: $.ColumnType<number, number | bigint | undefined, number | bigint>
    question: string
    answer: string
    created_at: string
    updated_at: string
    version: $.ColumnType<number, number | bigint | undefined, number | bigint>
  }
  kysely_migration: {
    name: string
    timestamp: string
  }
  kysely_migration_lock: {
    id: string
    is_locked: $.ColumnType<number, number | bigint | undefined, number | bigint>
  }
  messages: {
    id: $.ColumnType<number, number | bigint | undefined, number | bigint>
    whatsapp_id: string | null
    direction: string
    contact: string
    contact_name: string | null
    type: string
    text: string
    status: string
    error: string | null
    created_at: string
    idempotency_key: string | null
    outbox_id: string | null
    waiting_reason: string | null
  }
  push_subscriptions: {
    id: $.ColumnType<number, number | bigint | undefined, number | bigint>
    user_id: string | null
    endpoint: string
    endpoint_hash: string
    p256dh: string
    auth: string
    user_agent: string | null
    created_at: string
    updated_at: string
    last_seen_at: string
    revoked_at: string | null
  }
  search_texts: {
    conversation_id: $.ColumnType<number, number | bigint, number | bigint>
    message_id: $.ColumnType<number, number | bigint, number | bigint>
    text: string
  }
  sign_in_devices: {
    device_id: string
    sign_in_id: string
  }
  sign_ins: {
    id: string
    token_hash: string
    expires_at_ms: $.ColumnType<number, number | bigint, number | bigint>
  }
}

export interface Conversation {
  id: number
  /** A phone number's digits, a business-scoped user id, or a group's id */
  contact: string
  name: string | null
  lastMessageId: number
  lastMessageAt: string
  lastDirection: "in" | "out"
  preview: string
  /** The id of the newest message that the staff have read */
  readUpTo: number
  /** Messages up to this id need no answer */
  doneUpTo: number
  unreadCount: number
  needsAnswer: boolean
  /** After this time, WhatsApp delivers only templates */
  windowClosesAt: string | null
}

export interface ConversationCreate {
  /** The id of the newest message that the staff have read */
  readUpTo?: number
  /** Messages up to this id need no answer */
  doneUpTo?: number
}

export interface ConversationUpdate {
  /** The id of the newest message that the staff have read */
  readUpTo?: number
  /** Messages up to this id need no answer */
  doneUpTo?: number
}

export interface Faq {
  id: number
  question: string
  answer: string
  createdAt: string
  updatedAt: string
  version: number
}

export interface FaqCreate {
  question: string
  answer: string
}

export interface FaqUpdate {
  question?: string
  answer?: string
}

export interface Message {
  id: number
  whatsappId: string | null
  direction: "in" | "out"
  contact: string
  contactName: string | null
  type: string
  text: string
  status: "received" | "pending" | "sent" | "failed" | "delivered" | "read" | "played"
  /** Why a reply failed or, while it is `pending`, why it is not confirmed */
  error: string | null
  createdAt: string
  idempotencyKey: string | null
  /** Why a `pending` reply has not left yet. It goes by itself once that has passed */
  waitingReason: string | null
}

export interface MessageCreate {
  text: string
}

export interface MessageUpdate {
  text?: string
}

interface $Models {
  Conversation: { row: Conversation; input: Conversation; create: ConversationCreate; update: ConversationUpdate; table: "conversations"; key: "id"; parents: never; unique: ["contact"] | ["id"] }
  Faq: { row: Faq; input: Faq; create: FaqCreate; update: FaqUpdate; table: "faqs"; key: "id"; parents: never; unique: ["id"] }
  Message: { row: Message; input: Message & {
    outboxId?: string | null
  }; create: MessageCreate; update: MessageUpdate; table: "messages"; key: "id"; parents: never; unique: ["id"] | ["whatsappId" | "type"] }
}

declare module '@pair/openapi-schema' {
  interface ModelTypes extends $Models {}
  interface DatabaseTables extends DB {}
}
