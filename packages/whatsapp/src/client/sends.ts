import { type JsonObject, listOf, objectOf, textOf } from '../json.js'
import { callGraph } from './call-graph.js'
import { invalid } from './error.js'
import { unexpectedAnswer } from './failures.js'
import { Field } from './field.js'
import { checkMessage, MEDIA_TYPES } from './message-limits.js'
import type { ClientConfig } from './options.js'
import { addressOf } from './recipient.js'
import type { CallOptions, SendMethods, SendOptions, SendResult } from './send-types.js'

const SEND_OPTIONS = ['replyTo', 'callbackData', 'signal']

function addressed({ to, recipient, ...message }: JsonObject): JsonObject {
  if (message.recipient_type === 'group') return { ...message, to: new Field(to, 'to').text() }
  // As at Meta, `to` wins when both are given.
  const address = !to && recipient ? addressOf(recipient, 'recipient') : addressOf(to)
  return { recipient_type: 'individual', ...address, ...message }
}

export function createSendMethods(config: ClientConfig): SendMethods {
  function post(message: JsonObject, repeatable: boolean, signal: AbortSignal | undefined): Promise<JsonObject> {
    const body = { messaging_product: 'whatsapp', ...message }
    return callGraph(config, { method: 'POST', path: `${config.phoneNumberId}/messages`, body, repeatable, signal })
  }

  async function sendMessage(body: JsonObject, options: CallOptions = {}): Promise<SendResult> {
    new Field(options, 'options').only(['signal'])
    new Field(body, 'body').object()
    const message = addressed(body)
    checkMessage(message)
    const answer = await post(message, false, options.signal)
    const messageId = textOf(objectOf(listOf(answer.messages)[0]).id)
    if (!messageId) throw unexpectedAnswer('message id')
    return { ...answer, messageId } as SendResult
  }

  async function send(to: string, type: string, content: unknown, options: SendOptions = {}): Promise<SendResult> {
    new Field(options, 'options').only(SEND_OPTIONS)
    const { replyTo, callbackData, signal } = options
    const context = replyTo ? { message_id: replyTo } : undefined
    return sendMessage({ to, type, [type]: content, context, biz_opaque_callback_data: callbackData }, { signal })
  }

  return {
    sendMessage,
    sendInteractive: (to, interactive, options) => send(to, 'interactive', interactive, options),
    sendLocation: (to, location, options) => send(to, 'location', location, options),
    sendReaction: (to, messageId, emoji, options) => send(to, 'reaction', { message_id: messageId, emoji }, options),

    async sendText(to, text, options = {}) {
      new Field(options, 'options').only(['previewUrl', ...SEND_OPTIONS])
      const { previewUrl, ...others } = options
      return send(to, 'text', { body: text, preview_url: previewUrl }, others)
    },

    async sendTemplate(to, template, options) {
      const { value } = new Field(template, 'template').at('language')
      const language = typeof value === 'string' ? { code: value } : value
      return send(to, 'template', { ...template, language }, options)
    },

    async sendMedia(to, media, options) {
      new Field(media, 'media').object()
      const { type, ...content } = media
      if (!MEDIA_TYPES.includes(type)) throw invalid('type', `must be one of ${MEDIA_TYPES.join(', ')}`)
      return send(to, type, content, options)
    },

    async markRead(messageId, options = {}) {
      new Field(options, 'options').only(['typing', 'signal'])
      const receipt = {
        status: 'read',
        message_id: new Field(messageId, 'message_id').text(),
        typing_indicator: options.typing ? { type: 'text' } : undefined,
      }
      const answer = await post(receipt, true, options.signal)
      if (answer.success !== true) throw unexpectedAnswer('confirmation')
    },
  }
}
