import type { Codec } from '@pair/openapi-schema'
import type { Conversation, Message } from '../api-types.js'
import { exclusively, recordChange } from '../database/change-log.js'
import { type Database, storable } from '../database/tables.js'
import { indexMessage } from './search.js'
import type { News, Summarize } from './summarize.js'

type NewMessage = Omit<Message, 'id' | 'createdAt' | 'error' | 'waitingReason'> & { createdAt: Date }

type Progress = Pick<Message, 'status' | 'whatsappId' | 'error' | 'waitingReason'>

/** Puts a reply in the outbox, in the transaction that stores its row. */
export type Enqueue = (transaction: Database) => Promise<{ id: string }>

export interface MessageStore {
  /** The newest first. */
  list(limit: number, query: { contact?: string | undefined; before?: number | undefined }): Promise<Message[]>
  findAll(ids: number[]): Promise<Message[]>
  /** A message that is already there is neither stored nor enqueued again. */
  add(message: NewMessage, news?: News, enqueue?: Enqueue): Promise<{ message: Message; conversation: Conversation }>
  setProgress(outboxId: string, progress: Progress, isWindowClosed: boolean): Promise<void>
  /** Enqueues a failed or unconfirmed text again. Of two calls at once, only one gets the message. */
  restart(id: number, enqueue: Enqueue): Promise<Message | undefined>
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

async function findTwin(transaction: Database, message: NewMessage): Promise<{ id: number } | undefined> {
  const { whatsappId, idempotencyKey, contact, type, text } = message
  const ofType = transaction.selectFrom('messages').select('id').where('type', '=', type)
  if (whatsappId) return ofType.where('whatsapp_id', '=', whatsappId).executeTakeFirst()
  if (!idempotencyKey) return undefined
  // The API forgets a key after a day, and a browser may come back with its unconfirmed reply much later.
  return ofType.where((eb) => eb.and({ contact, text, idempotency_key: idempotencyKey })).executeTakeFirst()
}

export function createMessageStore(db: Database, codec: Codec<Message>, summarize: Summarize): MessageStore {
  const { columns, fromRow, toRow } = codec
  const messages = db.selectFrom('messages').select(columns)

  async function read(transaction: Database, id: number): Promise<Message> {
    return fromRow(
      await transaction.selectFrom('messages').select(columns).where('id', '=', id).executeTakeFirstOrThrow(),
    )
  }

  async function update(
    transaction: Database,
    { id, contact }: Pick<Message, 'id' | 'contact'>,
    change: object,
    news?: News,
  ): Promise<void> {
    await transaction.updateTable('messages').set(toRow(change)).where('id', '=', id).execute()
    await recordChange(transaction, 'message', id)
    await summarize(transaction, contact, news)
  }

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

    add: (given, news, enqueue) =>
      exclusively(db, async (transaction) => {
        const message = fitColumns(given)
        const twin = await findTwin(transaction, message)
        if (!twin) {
          const row = { ...message, outboxId: (await enqueue?.(transaction))?.id ?? null }
          await transaction.insertInto('messages').values(toRow(row)).execute()
        }
        const conversation = await summarize(transaction, message.contact, news)
        const id = twin?.id ?? conversation.lastMessageId
        if (!twin) await indexMessage(transaction, conversation, id, message.text)
        await recordChange(transaction, 'message', id)
        return { message: await read(transaction, id), conversation }
      }),

    setProgress: (outboxId, { status, ...texts }, isWindowClosed) =>
      exclusively(db, async (transaction) => {
        const reply = await transaction
          .selectFrom('messages')
          .select(['id', 'contact'])
          .where('outbox_id', '=', outboxId)
          .executeTakeFirst()
        // It has been tried again since, under another id.
        if (!reply) return
        const fitted = Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, text && storable(text)]))
        await update(
          transaction,
          reply,
          { status, ...fitted },
          { windowClosedFor: isWindowClosed ? reply.id : undefined },
        )
      }),

    restart: (id, enqueue) =>
      exclusively(db, async (transaction) => {
        const reply = await read(transaction, id)
        const isUnconfirmed = reply.status === 'pending' && reply.error !== null
        if (reply.type !== 'text' || (reply.status !== 'failed' && !isUnconfirmed)) return undefined
        const { id: outboxId } = await enqueue(transaction)
        await update(transaction, reply, {
          status: 'pending',
          whatsappId: null,
          error: null,
          createdAt: new Date(),
          outboxId,
        })
        return read(transaction, id)
      }),
  }
}
