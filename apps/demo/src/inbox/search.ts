// Names and messages have a folded copy in `search_texts`, so that a search means the same on every database.
import { type Expression, type ExpressionBuilder, type SqlBool, sql } from 'kysely'
import type { Conversation, Match } from '../api-types.js'
import { type Database, storable } from '../database/tables.js'
import type { DB } from '../model-types.js'

/** In place of a message's id: the row that holds a conversation's name and number. */
const NAME = 0
const CHARACTERS_BEFORE = 12
const CHARACTERS_AFTER = 100

/** What a keyboard may lack, and Unicode does not take apart. */
const PLAIN: Record<string, string> = { æ: 'ae', đ: 'd', ł: 'l', ø: 'o', œ: 'oe', ς: 'σ', '‘': "'", '’': "'" }

/** Without accents and letter case. The result is stored, so a change here needs a migration. */
export function fold(text: string): string {
  // By way of upper case, ß becomes ss.
  const lower = text.normalize('NFKD').toUpperCase().toLowerCase()
  return lower.replace(/[\p{Mn}\p{Cf}]/gu, '').replace(/[^ -~]/gu, (character) => PLAIN[character] ?? character)
}

export async function indexMessage(
  transaction: Database,
  { id }: Conversation,
  messageId: number,
  text: string,
): Promise<void> {
  await transaction
    .insertInto('search_texts')
    .values({ conversation_id: id, message_id: messageId, text: fold(text) })
    .execute()
}

export async function indexName(transaction: Database, conversation: Conversation): Promise<void> {
  const { id, name, contact } = conversation
  await transaction
    .deleteFrom('search_texts')
    .where('conversation_id', '=', id)
    .where('message_id', '=', NAME)
    .execute()
  await indexMessage(transaction, conversation, NAME, `${name ?? ''} ${contact}`)
}

export function wordsOf(search: string): string[] {
  return [...new Set(fold(storable(search)).split(/[\s,]+/))].filter(Boolean)
}

function contains(column: string, word: string): Expression<SqlBool> {
  return sql`${sql.ref(column)} like ${`%${word.replace(/[!%_]/g, '!$&')}%`} escape '!'`
}

/**
 * For a query of conversations: the id of the newest message that has every word which the name lacks. It is 0 if the
 * name or number is enough, and NULL if nothing matches.
 */
export function matchingMessageId(
  eb: ExpressionBuilder<DB, 'conversations'>,
  search: string,
): Expression<number | null> {
  const words = wordsOf(search)
  // People type a number with a plus, spaces and dashes. It is stored as digits.
  const digits = /^[\d\s\p{Pd}\p{Cf}+()./]+$/u.test(search) && search.replace(/\D/g, '').replace(/^0+/, '')
  const isInName = eb.and(words.map((word) => contains('names.text', word)))
  const message = eb
    .selectFrom('search_texts as texts')
    .select('texts.message_id')
    .whereRef('texts.conversation_id', '=', 'conversations.id')
    .where(eb.and(words.map((word) => eb.or([contains('texts.text', word), contains('names.text', word)]))))
    .orderBy('texts.message_id', 'desc')
    .limit(1)
  const isEnough = digits ? eb.or([isInName, contains('conversations.contact', digits)]) : isInName
  return eb
    .selectFrom('search_texts as names')
    .select(eb.case().when(isEnough).then(sql.lit(NAME)).else(message).end().as('id'))
    .whereRef('names.conversation_id', '=', 'conversations.id')
    .where('names.message_id', '=', NAME)
    .$asScalar()
}

/** The longest word of the search that is in the message, as it was written there, with the text around it. */
export function matchIn(message: { id: number; text: string }, search: string): Match {
  const characters = [...message.text]
  const folded = characters.map(fold)
  const haystack = folded.join('')
  // For each place in the folded text, the character that it came from.
  const origins = folded.flatMap((part, index) => Array<number>(part.length).fill(index))
  const word =
    wordsOf(search)
      .sort((a, b) => b.length - a.length)
      .find((each) => haystack.includes(each)) ?? ''
  const place = haystack.indexOf(word)
  const start = origins[place] ?? 0
  const last = origins[place + word.length - 1] ?? -1
  // Up to the next character that counts, so that an accent stays with its letter.
  const end = origins.find((origin) => origin > last) ?? characters.length
  const before = characters.slice(Math.max(0, start - CHARACTERS_BEFORE), start).join('')
  return {
    messageId: message.id,
    before: start > CHARACTERS_BEFORE ? `…${before.replace(/^\S*\s/, '')}` : before,
    found: characters.slice(start, end).join(''),
    after: characters.slice(end, end + CHARACTERS_AFTER).join(''),
  }
}
