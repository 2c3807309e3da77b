// The outbox sends replies: at most once, in order, and through restarts. This stores each one with its row in the thread,
// and copies what became of it back to that row.
import { ApiError } from '@pair/request'
import { type WhatsAppClient, WhatsAppError, WhatsAppErrorCode, type WhatsAppEvent } from '@pair/whatsapp'
import { createWhatsAppOutbox, type OutboxMessage, type OutboxState } from '@pair/whatsapp/outbox'
import type { FastifyInstance } from 'fastify'
import type { Message, MessageStatus } from '../api-types.js'
import type { Database } from '../database/tables.js'
import type { Enqueue, MessageStore } from '../inbox/message-store.js'
import type { FilledTemplate } from './templates.js'

export type Reply = Pick<Message, 'contact' | 'contactName' | 'idempotencyKey'>

/** A send resolves once the reply is stored. */
export interface Replies {
  sendText(reply: Reply, text: string): Promise<Message>
  sendTemplate(reply: Reply, template: FilledTemplate): Promise<Message>
  /** Sends a failed or unconfirmed text again. */
  retry(message: Message): Promise<Message>
  /** Takes WhatsApp's statuses. */
  record(event: WhatsAppEvent): Promise<void>
}

const STATUSES: Record<OutboxState, MessageStatus> = {
  queued: 'pending',
  sending: 'pending',
  unknown: 'pending',
  sent: 'sent',
  delivered: 'delivered',
  read: 'read',
  failed: 'failed',
  cancelled: 'failed',
  skipped: 'failed',
}

/** The outbox refuses what WhatsApp would. The transaction is then rolled back, so nothing is stored. */
function refuse(error: unknown): never {
  if (!(error instanceof WhatsAppError)) throw error
  const message = `The reply was not sent: ${error.message}`
  throw new ApiError('REPLY_NOT_SENT', {}, { statusCode: 400, message, cause: error })
}

export async function startReplies(
  app: FastifyInstance,
  db: Database,
  messages: MessageStore,
  client: WhatsAppClient,
): Promise<Replies> {
  function onChange({ id, state, messageId, error }: OutboxMessage): Promise<void> {
    const reason = error?.message ?? null
    const isWaiting = state === 'queued' || state === 'sending'
    const progress = {
      status: STATUSES[state],
      whatsappId: messageId,
      error: isWaiting ? null : reason,
      waitingReason: isWaiting ? reason : null,
    }
    return messages.setProgress(id, progress, error?.code === WhatsAppErrorCode.WINDOW_CLOSED)
  }

  const outbox = await createWhatsAppOutbox({ db, client, onChange, logger: app.log })
  app.addHook('onClose', () => outbox.close())

  async function store(reply: Reply, type: string, text: string, enqueue: Enqueue): Promise<Message> {
    const pending = { direction: 'out', status: 'pending', whatsappId: null, createdAt: new Date() } as const
    return (await messages.add({ ...reply, ...pending, type, text }, {}, enqueue).catch(refuse)).message
  }

  return {
    record: (event) => outbox.record(event),

    sendText: (reply, text) => store(reply, 'text', text, (trx) => outbox.sendText(reply.contact, text, { trx })),

    sendTemplate: (reply, { text, content }) =>
      store(reply, 'template', text, (trx) => outbox.sendTemplate(reply.contact, content, { trx })),

    // Not `outbox.retry`: the row outlives the outbox's record, which is purged after 30 days.
    async retry({ id, contact, text }) {
      const restarted = await messages.restart(id, (trx) => outbox.sendText(contact, text, { trx })).catch(refuse)
      if (restarted) return restarted
      throw new ApiError('CONFLICT', {}, { message: 'Only a failed or unconfirmed text can be sent again' })
    },
  }
}
