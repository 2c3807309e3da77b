import type { Codec } from '@pair/openapi-schema'
import { latestStatus } from '@pair/whatsapp'
import { type Database, MESSAGE_STATUSES, type MessageStatus } from '../database/tables.js'
import type { Message } from '../models.js'

type NewMessage = Omit<Message, 'id' | 'createdAt' | 'error'>

interface Progress {
  /** Finds the reply until it has its `whatsappId`: a status can overtake the answer to the send. */
  id?: number | undefined
  whatsappId?: string | undefined
  status: MessageStatus
  error?: string | undefined
}

export interface MessageStore {
  /** The newest, oldest first. */
  list(limit: number, beforeId?: number): Promise<Message[]>
  find(id: number): Promise<Message | undefined>
  /** Gives the row's id, which for a message that is already there is the old one. */
  add(message: NewMessage): Promise<number>
  /** Moves a reply's status forward, and never back: WhatsApp reports them out of order. */
  advance(progress: Progress): Promise<void>
}

/** WhatsApp repeats a message until it is stored, so nothing in one may be too odd for its column. */
function storable(text: string, maxLength = 255): string {
  return text.slice(0, maxLength).replace(/\0|\p{Surrogate}/gu, '\ufffd')
}

export function createMessageStore(db: Database, { columns, fromRow, toRow }: Codec<Message>): MessageStore {
  const messages = db.selectFrom('messages').select(columns)

  return {
    async list(limit, beforeId) {
      const older = beforeId === undefined ? messages : messages.where('id', '<', beforeId)
      return (await older.orderBy('id', 'desc').limit(limit).execute()).map(fromRow).reverse()
    },

    async find(id) {
      const row = await messages.where('id', '=', id).executeTakeFirst()
      return row && fromRow(row)
    },

    async add(message) {
      const values = {
        ...message,
        whatsappId: message.whatsappId && storable(message.whatsappId),
        contact: storable(message.contact),
        contactName: message.contactName && storable(message.contactName),
        type: storable(message.type),
        text: storable(message.text, 65_536),
        createdAt: new Date(),
      }
      try {
        return Number((await db.insertInto('messages').values(toRow(values)).executeTakeFirstOrThrow()).insertId)
      } catch (error) {
        const twin = db.selectFrom('messages').select('id').where('whatsapp_id', '=', values.whatsappId)
        return (await twin.where('type', '=', values.type).executeTakeFirstOrThrow(() => error as Error)).id
      }
    },

    async advance({ id = 0, whatsappId, status, error }) {
      const known = whatsappId ? storable(whatsappId) : null
      const behind = MESSAGE_STATUSES.filter((each) => latestStatus(each, status) === status)
      await db
        .updateTable('messages')
        .set({ status, whatsapp_id: known, error: error ? storable(error) : null })
        .where((is) => is('whatsapp_id', '=', known).or(is('id', '=', id).and('whatsapp_id', 'is', null)))
        .where('direction', '=', 'out')
        .where('status', 'in', behind)
        .execute()
    },
  }
}
