import { type JsonObject, listOf, objectOf, textOf } from '../json.js'
import { callGraph, expectSuccess, type GraphCall } from './call-graph.js'
import { invalid } from './error.js'
import { unexpectedAnswer } from './failures.js'
import { Field } from './field.js'
import { checkMessage, MEDIA_TYPES } from './message-limits.js'
import type { ClientConfig } from './options.js'
import { type Paced, Pacer } from './pacer.js'
import { addressOf, parseGroup } from './recipient.js'
import type { CallOptions, SendMethods, SendOptions, SendResult } from './send-types.js'
import { toMetaTemplate } from './template-values.js'

const SEND_OPTIONS = ['replyTo', 'callbackData', 'signal']

function addressed({ to, recipient, ...message }: JsonObject): JsonObject {
  const group = parseGroup(to) ?? (message.recipient_type === 'group' ? new Field(to, 'to').text() : undefined)
  if (group !== undefined) return { ...message, recipient_type: 'group', to: group }
  // As at Meta, `to` wins when both are given.
  const address = !to && recipient ? addressOf(recipient, 'recipient') : addressOf(to)
  return { recipient_type: 'individual', ...address, ...message }
}

export function createSendMethods(config: ClientConfig): SendMethods {
  const pacer = config.pace && new Pacer(config.pace)

  function post(message: JsonObject, call: GraphCall): Promise<JsonObject> {
    const body = { messaging_product: 'whatsapp', ...message }
    return callGraph(config, 'POST', `${config.phoneNumberId}/messages`, { body, ...call })
  }

  async function sendMessage(body: JsonObject, options: CallOptions = {}): Promise<SendResult> {
    new Field(options, 'options').only(['signal'])
    new Field(body, 'body').object()
    const message = addressed(body)
    checkMessage(message)
    const { signal } = options
    const send = (paced?: Paced): Promise<JsonObject> => post(message, { signal, paced })
    const answer = await (pacer?.send(String(message.to ?? message.recipient), signal, send) ?? send())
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
      return send(to, 'template', toMetaTemplate(template), options)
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
      expectSuccess(await post(receipt, { repeatable: true, signal: options.signal }))
    },
  }
}
