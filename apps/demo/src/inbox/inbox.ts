import type { SchemaGenerator } from '@pair/openapi-schema'
import type { Database } from '../database/tables.js'
import { type ConversationStore, createConversationStore } from './conversation-store.js'
import { createMessageStore, type MessageStore } from './message-store.js'
import { createSummarizer } from './summarize.js'

export interface Inbox {
  conversations: ConversationStore
  messages: MessageStore
}

export async function openInbox(db: Database, schemas: SchemaGenerator): Promise<Inbox> {
  const conversationCodec = await schemas.codec('Conversation')
  const messageCodec = await schemas.codec('Message')
  const summarize = createSummarizer(conversationCodec, messageCodec)
  return {
    conversations: createConversationStore(db, conversationCodec, summarize),
    messages: createMessageStore(db, messageCodec, summarize),
  }
}
