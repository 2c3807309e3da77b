import type { Codec } from '@pair/openapi-schema'
import { latestStatus } from '@pair/whatsapp'
import type { Conversation, Message, MessageStatus } from '../api-types.js'
import { exclusively, recordChange } from '../database/change-log.js'
import { storable } from '../database/storable.js'
import type { Database } from '../database/tables.js'
import type { News, Summarize } from './summarize.js'

type NewMessage = Omit<Message, 'id' | 'createdAt' | 'error'> & { createdAt: Date }

interface Progress {
  /** Finds the reply until it has its `whatsappId`: a status can overtake the answer to the send. */
  id?: number | undefined
  whatsappId?: string | undefined
  status: MessageStatus
  error?: string | undefined
  isWindowClosed?: boolean | undefined
}

export interface MessageStore {
  /** The newest first. */
  list(limit: number, query: { contact?: string | undefined; before?: number | undefined }): Promise<Message[]>
  findAll(ids: number[]): Promise<Message[]>
  /** A message that is already there is not stored again, and `isNew` is then `false`. */
  add(message: NewMessage, news?: News): Promise<{ id: number; isNew: boolean; conversation: Conversation }>
  /** Moves a reply's status forward, and never back: WhatsApp reports them out of order. */
  advance(progress: Progress): Promise<void>
  /** Makes a failed or unconfirmed text `pending` again. Of two calls at once, only one gets `true`. */
  restart(id: number): Promise<boolean>
  /** Gives `error` to the replies that have been waiting for WhatsApp's answer since before `time`. */
  markUnconfirmed(time: Date, error: string): Promise<void>
}

/** WhatsApp repeats a message until it is stored, so nothing in one may be too odd for its column. */
function fitColumns(message: NewMessage): NewMessage {
  return {
    ...message,
    whatsappId: message.whatsappId && storable(message.whatsappId),
    contact: storable(message.contact),
    contactName: message.contactName && storable(message.contactName),
    type: storable(message.type),
    text: storable(message.text, 65_536),
  }
}

export function createMessageStore(db: Database, codec: Codec<Message>, summarize: Summarize): MessageStore {
  const { columns, fromRow, toRow } = codec
  const messages = db.selectFrom('messages').select(columns)

  async function findTwin(transaction: Database, message: NewMessage): Promise<{ id: number } | undefined> {
    const { whatsappId, idempotencyKey, contact, type, text } = message
    const ofType = transaction.selectFrom('messages').select('id').where('type', '=', type)
    if (whatsappId) return ofType.where('whatsapp_id', '=', whatsappId).executeTakeFirst()
    if (!idempotencyKey) return undefined
    // The API's own record of a key is lost if the server dies during the request. This one is not.
    return ofType
      .where((eb) => eb.and({ contact, text, idempotency_key: idempotencyKey }))
      .where('status', '!=', 'failed')
      .executeTakeFirst()
  }

  async function update(transaction: Database, message: Message, change: Partial<Message>, news?: News): Promise<void> {
    await transaction.updateTable('messages').set(toRow(change)).where('id', '=', message.id).execute()
    await recordChange(transaction, 'message', message.id)
    await summarize(transaction, message.contact, news)
  }

  const replies = (source: Database): typeof messages =>
    source.selectFrom('messages').select(columns).where('direction', '=', 'out')

  return {
    async list(limit, { contact, before }) {
      let query = messages.orderBy('id', 'desc').limit(limit)
      if (contact !== undefined) query = query.where('contact', '=', contact)
      if (before) query = query.where('id', '<', before)
      return (await query.execute()).map(fromRow)
    },

    async findAll(ids) {
      return ids.length === 0 ? [] : (await messages.where('id', 'in', ids).execute()).map(fromRow)
    },

    add: (given, news) =>
      exclusively(db, async (transaction) => {
        const message = fitColumns(given)
        const twin = await findTwin(transaction, message)
        if (!twin) await transaction.insertInto('messages').values(toRow(message)).execute()
        const conversation = await summarize(transaction, message.contact, news)
        const id = twin?.id ?? conversation.lastMessageId
        await recordChange(transaction, 'message', id)
        return { id, isNew: !twin, conversation }
      }),

    advance: ({ id = 0, whatsappId, status, error, isWindowClosed }) =>
      exclusively(db, async (transaction) => {
        const known = whatsappId ? storable(whatsappId) : null
        const rows = await replies(transaction)
          .where((is) => is('whatsapp_id', '=', known).or(is('id', '=', id).and('whatsapp_id', 'is', null)))
          .execute()
        const [reply] = rows.map(fromRow)
        if (!reply || latestStatus(reply.status, status) !== status) return
        const change = { status, whatsappId: known, error: error ? storable(error) : null }
        await update(transaction, reply, change, { windowClosedFor: isWindowClosed ? reply.id : undefined })
      }),

    restart: (id) =>
      exclusively(db, async (transaction) => {
        const [reply] = (await replies(transaction).where('id', '=', id).execute()).map(fromRow)
        if (reply?.type !== 'text' || (reply.status !== 'failed' && !reply.error)) return false
        const createdAt = new Date().toISOString()
        await update(transaction, reply, { status: 'pending', whatsappId: null, error: null, createdAt })
        return true
      }),

    async markUnconfirmed(time, error) {
      async function overdue(source: Database): Promise<Message[]> {
        const waiting = replies(source).where('status', '=', 'pending').where('whatsapp_id', 'is', null)
        const rows = await waiting.where('error', 'is', null).execute()
        return rows.map(fromRow).filter(({ createdAt }) => new Date(createdAt) < time)
      }
      // Nearly always there are none, and then no lock is needed.
      if ((await overdue(db)).length === 0) return
      await exclusively(db, async (transaction) => {
        for (const reply of await overdue(transaction)) await update(transaction, reply, { error })
      })
    },
  }
}
