import type { Codec } from '@pair/openapi-schema'
import { type Expression, type ExpressionBuilder, type SqlBool, sql } from 'kysely'
import type { Conversation } from '../api-types.js'
import { exclusively } from '../database/change-log.js'
import { contains } from '../database/contains.js'
import { storable } from '../database/storable.js'
import type { Database, DialectName, Tables } from '../database/tables.js'
import type { Summarize } from './summarize.js'

type Builder = ExpressionBuilder<Tables, 'conversations'>

export const FILTERS = {
  unread: (eb: Builder): Expression<SqlBool> => eb('unread_count', '>', 0),
  needsAnswer: (eb: Builder): Expression<SqlBool> => eb('needs_answer', '=', sql.lit(true)),
}

export type Filter = keyof typeof FILTERS

export type Marks = Partial<Pick<Conversation, 'readUpTo' | 'doneUpTo'>>

export interface ConversationQuery {
  search?: string | undefined
  filter?: Filter | undefined
  /** Only those whose last message has a lower id. */
  before?: number | undefined
}

export interface ConversationStore {
  /** The most recently active first. */
  list(limit: number, query: ConversationQuery): Promise<Conversation[]>
  findAll(ids: number[]): Promise<Conversation[]>
  count(filter: Filter): Promise<number>
  mark(contact: string, marks: Marks): Promise<Conversation>
}

export function createConversationStore(
  db: Database,
  dialect: DialectName,
  { columns, fromRow }: Codec<Conversation>,
  summarize: Summarize,
): ConversationStore {
  const conversations = db.selectFrom('conversations').select(columns)

  function matches(eb: Builder, search: string): Expression<SqlBool> {
    // People type a number with a plus, spaces and dashes. It is stored as digits.
    const digits = /^[\d\s\p{Pd}\p{Cf}+()./]+$/u.test(search) && search.replace(/\D/g, '').replace(/^0+/, '')
    const texts = eb
      .selectFrom('messages')
      .select('messages.id')
      .whereRef('messages.contact', '=', 'conversations.contact')
      .where(contains(dialect, 'messages.text', search))
    return eb.or([contains(dialect, 'name', search), contains(dialect, 'contact', digits || search), eb.exists(texts)])
  }

  return {
    async list(limit, { search = '', filter, before }) {
      const words = storable(search.trim().normalize())
      let query = conversations.orderBy('last_message_id', 'desc').limit(limit)
      if (words) query = query.where((eb) => matches(eb, words))
      if (filter) query = query.where(FILTERS[filter])
      if (before) query = query.where('last_message_id', '<', before)
      return (await query.execute()).map(fromRow)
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
