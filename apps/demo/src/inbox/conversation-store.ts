import type { Codec } from '@pair/openapi-schema'
import { type Expression, type ExpressionBuilder, type SqlBool, sql } from 'kysely'
import type { Conversation, Match } from '../api-types.js'
import { exclusively } from '../database/change-log.js'
import type { Database } from '../database/tables.js'
import type { DB } from '../model-types.js'
import { matchIn, matchingMessageId } from './search.js'
import type { Summarize } from './summarize.js'

type Builder = ExpressionBuilder<DB, 'conversations'>

export const FILTERS = {
  unread: (eb: Builder): Expression<SqlBool> => eb('unread_count', '>', 0),
  needsAnswer: (eb: Builder): Expression<SqlBool> => eb('needs_answer', '=', sql<number>`true`),
}

export type Filter = keyof typeof FILTERS

export type Marks = Partial<Pick<Conversation, 'readUpTo' | 'doneUpTo'>>

export interface ConversationQuery {
  filter?: Filter | undefined
  /** Only those whose last message has a lower id. */
  before?: number | undefined
}

export interface Found {
  conversation: Conversation
  /** None if the name or number matches. */
  match: Match | undefined
}

export interface ConversationStore {
  /** The most recently active first. */
  list(limit: number, query: ConversationQuery): Promise<Conversation[]>
  /** The same, of those that match. It gives up if `signal` aborts before its turn has come. */
  search(limit: number, search: string, query: ConversationQuery, signal: AbortSignal): Promise<Found[]>
  findAll(ids: number[]): Promise<Conversation[]>
  count(filter: Filter): Promise<number>
  mark(contact: string, marks: Marks): Promise<Conversation>
}

export function createConversationStore(
  db: Database,
  { columns, fromRow }: Codec<Conversation>,
  summarize: Summarize,
): ConversationStore {
  const conversations = db.selectFrom('conversations').select(columns)

  let lastSearch: Promise<unknown> = Promise.resolve()

  function pageOf(limit: number, { filter, before }: ConversationQuery): typeof conversations {
    let query = conversations.orderBy('last_message_id', 'desc').limit(limit)
    if (filter) query = query.where(FILTERS[filter])
    return before ? query.where('last_message_id', '<', before) : query
  }

  async function findMatching(page: typeof conversations, search: string): Promise<Found[]> {
    const rows = await page.where((eb) => eb(matchingMessageId(eb, search), 'is not', null)).execute()
    const found = rows.map(fromRow)
    if (found.length === 0) return []
    const ids = found.map(({ id }) => id)
    const matches = await db
      .selectFrom('conversations')
      .select((eb) => sql<number>`${matchingMessageId(eb, search)}`.as('id'))
      .where('id', 'in', ids)
      .execute()
    const messageIds = matches.map(({ id }) => id)
    const messages = await db
      .selectFrom('messages')
      .select(['id', 'contact', 'text'])
      .where('id', 'in', messageIds)
      .execute()
    return found.map((conversation) => {
      const message = messages.find(({ contact }) => contact === conversation.contact)
      return { conversation, match: message && matchIn(message, search) }
    })
  }

  return {
    list: async (limit, query) => (await pageOf(limit, query).execute()).map(fromRow),

    search(limit, search, query, signal) {
      // A search may read every message. They take turns, so that they hold one connection and not the whole pool.
      const result = lastSearch.then(() => (signal.aborted ? [] : findMatching(pageOf(limit, query), search)))
      lastSearch = result.catch(() => {})
      return result
    },

    async findAll(ids) {
      return ids.length === 0 ? [] : (await conversations.where('id', 'in', ids).execute()).map(fromRow)
    },

    async count(filter) {
      const query = db.selectFrom('conversations').select((eb) => eb.fn.countAll().as('count'))
      return Number((await query.where(FILTERS[filter]).executeTakeFirstOrThrow()).count)
    },

    mark: (contact, marks) => exclusively(db, (transaction) => summarize(transaction, contact, marks)),
  }
}
