import { ApiError } from '@pair/request'
import {
  type SendOptions,
  type SendResult,
  type WhatsAppClient,
  WhatsAppError,
  WhatsAppErrorCode,
} from '@pair/whatsapp'
import type { Message } from '../api-types.js'
import { find } from '../inbox/find.js'
import type { MessageStore } from '../inbox/message-store.js'
import type { FilledTemplate } from './templates.js'

/** How long a reply may wait for WhatsApp's answer before it counts as not confirmed. */
const CONFIRM_WITHIN_MS = 30_000

export interface Reply {
  contact: string
  contactName: string | null
  idempotencyKey: string | null
}

export interface Replies {
  sendText(reply: Reply, text: string): Promise<Message>
  sendTemplate(reply: Reply, template: FilledTemplate): Promise<Message>
  /** Sends a failed or unconfirmed text again. */
  retry(message: Message): Promise<Message>
  /** Marks the replies that nobody is waiting for any more, such as those of a server that died. */
  markOverdue(): Promise<void>
}

type Send = (options: SendOptions) => Promise<SendResult>

export function createReplies(messages: MessageStore, client: WhatsAppClient): Replies {
  async function deliver(id: number, send: Send): Promise<void> {
    try {
      const { messageId } = await send({ callbackData: `reply:${id}` })
      await messages.advance({ id, whatsappId: messageId, status: 'pending' })
    } catch (error) {
      if (!(error instanceof WhatsAppError)) throw error
      // After a timeout it may still arrive, and then its status will say so.
      if (error.mayHaveSucceeded) return messages.advance({ id, status: 'pending', error: error.message })

      const isWindowClosed = error.code === WhatsAppErrorCode.WINDOW_CLOSED
      await messages.advance({ id, status: 'failed', error: error.message, isWindowClosed })
      const statusCode = error.kind === 'invalid' ? 400 : 502
      const message = `The reply was not sent: ${error.message}`
      throw new ApiError('REPLY_NOT_SENT', {}, { statusCode, message, cause: error })
    }
  }

  /** Stores the reply first, so that one which WhatsApp took is never missing here. */
  async function storeAndSend(reply: Reply, type: string, text: string, send: Send): Promise<Message> {
    const pending = { direction: 'out', status: 'pending', whatsappId: null, createdAt: new Date() } as const
    const { id, isNew } = await messages.add({ ...reply, ...pending, type, text })
    if (isNew) await deliver(id, send)
    return find(messages, id)
  }

  return {
    sendText: (reply, text) =>
      storeAndSend(reply, 'text', text, (options) => client.sendText(reply.contact, text, options)),

    sendTemplate: (reply, { text, content }) =>
      storeAndSend(reply, 'template', text, (options) => client.sendTemplate(reply.contact, content, options)),

    async retry({ id, contact, text }) {
      if (!(await messages.restart(id))) {
        throw new ApiError('CONFLICT', {}, { message: 'Only a failed or unconfirmed text can be sent again' })
      }
      await deliver(id, (options) => client.sendText(contact, text, options))
      return find(messages, id)
    },

    markOverdue: () => messages.markUnconfirmed(new Date(Date.now() - CONFIRM_WITHIN_MS), 'WhatsApp has not answered'),
  }
}
