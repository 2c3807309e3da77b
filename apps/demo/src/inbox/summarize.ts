import type { Codec } from '@pair/openapi-schema'
import type { Conversation, Message } from '../api-types.js'
import { recordChange } from '../database/change-log.js'
import { type Database, storable } from '../database/tables.js'
import { indexName } from './search.js'

/** What a conversation's messages cannot tell. */
export interface News {
  name?: string | undefined
  readUpTo?: number | undefined
  doneUpTo?: number | undefined
  /** From a customer's message. A late one never shortens the window. */
  windowOpenUntil?: Date | undefined
  /** WhatsApp has refused the reply with this id, because the window was closed. */
  windowClosedFor?: number | undefined
}

/** Brings a contact's row of `conversations` up to date with their messages. Call it inside `exclusively`. */
export type Summarize = (transaction: Database, contact: string, news?: News) => Promise<Conversation>

function windowEnd(known: string | null | undefined, news: News, lastReceivedId: number): Date | null {
  const ends = known ? new Date(known) : null
  if (news.windowOpenUntil && (!ends || news.windowOpenUntil > ends)) return news.windowOpenUntil
  const isRefused = (news.windowClosedFor ?? 0) > lastReceivedId
  return isRefused && ends && ends > new Date() ? new Date() : ends
}

export function createSummarizer(conversationCodec: Codec<Conversation>, messageCodec: Codec<Message>): Summarize {
  const { columns, fromRow, toRow } = conversationCodec

  return async function summarize(transaction, contact, news = {}) {
    const own = transaction.selectFrom('conversations').select(columns).where('contact', '=', contact)
    const messages = transaction.selectFrom('messages').where('contact', '=', contact)
    const received = messages.where('direction', '=', 'in')
    // A reply is an answer only once WhatsApp has taken it.
    const answers = messages
      .where('direction', '=', 'out')
      .where('whatsapp_id', 'is not', null)
      .where('status', '!=', 'failed')
    const newestOf = (query: typeof messages): typeof messages => query.orderBy('id', 'desc').limit(1)
    const newestId = async (query: typeof messages): Promise<number> =>
      (await newestOf(query).select('id').executeTakeFirst())?.id ?? 0

    const [known] = (await own.execute()).map(fromRow)
    const last = messageCodec.fromRow(await newestOf(messages).select(messageCodec.columns).executeTakeFirstOrThrow())
    const lastReceivedId = await newestId(received)
    // A tab that is behind cannot move a mark back, and no mark covers a message that has yet to arrive.
    const advanced = (from = 0, to = 0): number => Math.min(Math.max(from, to), last.id)
    const readUpTo = advanced(known?.readUpTo, news.readUpTo)
    const doneUpTo = advanced(known?.doneUpTo, news.doneUpTo)
    const unread = received.where('id', '>', readUpTo).select((eb) => eb.fn.countAll().as('count'))

    const summary = {
      contact,
      name: news.name ? storable(news.name) : (known?.name ?? null),
      lastMessageId: last.id,
      lastMessageAt: last.createdAt,
      lastDirection: last.direction,
      preview: storable(last.text, 200),
      readUpTo,
      doneUpTo,
      unreadCount: Number((await unread.executeTakeFirstOrThrow()).count),
      needsAnswer: lastReceivedId > Math.max(doneUpTo, await newestId(answers)),
      windowClosesAt: windowEnd(known?.windowClosesAt, news, lastReceivedId),
    }
    if (known) await transaction.updateTable('conversations').set(toRow(summary)).where('id', '=', known.id).execute()
    else await transaction.insertInto('conversations').values(toRow(summary)).execute()

    const conversation = fromRow(await own.executeTakeFirstOrThrow())
    if (!known || known.name !== conversation.name) await indexName(transaction, conversation)
    await recordChange(transaction, 'conversation', conversation.id)
    return conversation
  }
}
