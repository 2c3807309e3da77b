import { ApiError } from '@pair/request'
import { type WhatsAppClient, WhatsAppError } from '@pair/whatsapp'
import type { Message } from '../models.js'
import type { MessageStore } from './message-store.js'

/** Stores the reply first, so that one which WhatsApp took is never missing here. Resolves to its id. */
export async function sendReply(
  messages: MessageStore,
  client: WhatsAppClient,
  { contact, contactName }: Message,
  text: string,
): Promise<number> {
  const id = await messages.add({
    whatsappId: null,
    direction: 'out',
    status: 'pending',
    type: 'text',
    contact,
    contactName,
    text,
  })
  try {
    const { messageId } = await client.sendText(contact, text, { callbackData: `reply:${id}` })
    await messages.advance({ id, whatsappId: messageId, status: 'pending' })
  } catch (error) {
    if (!(error instanceof WhatsAppError)) throw error
    // After a timeout it may still arrive, and then its status will say so.
    await messages.advance({ id, status: error.mayHaveSucceeded ? 'pending' : 'failed', error: error.message })
    if (!error.mayHaveSucceeded) {
      const statusCode = error.kind === 'invalid' ? 400 : 502
      throw new ApiError(
        'REPLY_NOT_SENT',
        {},
        { statusCode, message: `The reply was not sent: ${error.message}`, cause: error },
      )
    }
  }
  return id
}
