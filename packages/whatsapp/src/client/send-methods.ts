import type { JsonObject } from '../json.js'
import { invalid } from './error.js'
import { Field } from './field.js'
import { toMetaButtons, toMetaFlow, toMetaList } from './interactive.js'
import { checkMessage, MEDIA_TYPES } from './message-limits.js'
import { addressOf, parseGroup } from './recipient.js'
import type { MessageOptions, SendMethods } from './send-types.js'
import { toMetaTemplate } from './template-values.js'

const MESSAGE_OPTIONS = ['replyTo', 'callbackData']

function addressed({ to, recipient, ...message }: JsonObject): JsonObject {
  const group = parseGroup(to) ?? (message.recipient_type === 'group' ? new Field(to, 'to').text() : undefined)
  if (group !== undefined) return { ...message, recipient_type: 'group', to: group }
  // As at Meta, `to` wins when both are given.
  const address = !to && recipient ? addressOf(recipient, 'recipient') : addressOf(to)
  return { recipient_type: 'individual', ...address, ...message }
}

/** The body as Meta wants it, with its recipient in `to` or `recipient`. Throws if Meta would refuse it. */
export function toMessage(body: JsonObject): JsonObject {
  new Field(body, 'body').object()
  const message = addressed(body)
  checkMessage(message)
  return message
}

/** Each method builds and checks a message, and gives it to `deliver` with the options that `names` lists. */
export function createSendMethods<Result, Options extends object>(
  names: readonly (keyof Options & string)[],
  deliver: (message: JsonObject, options: Partial<Options>) => Promise<Result>,
): SendMethods<Result, Options> {
  async function sendMessage(body: JsonObject, options: object = {}): Promise<Result> {
    new Field(options, 'options').only(names)
    return deliver(toMessage(body), options)
  }

  async function send(to: string, type: string, content: unknown, options: MessageOptions = {}): Promise<Result> {
    new Field(options, 'options').only([...MESSAGE_OPTIONS, ...names])
    const { replyTo, callbackData, ...others } = options
    const context = replyTo ? { message_id: replyTo } : undefined
    return sendMessage({ to, type, [type]: content, context, biz_opaque_callback_data: callbackData }, others)
  }

  return {
    sendMessage,
    sendTemplate: async (to, template, options) => send(to, 'template', toMetaTemplate(template), options),
    sendButtons: async (to, content, options) => send(to, 'interactive', toMetaButtons(content), options),
    sendList: async (to, content, options) => send(to, 'interactive', toMetaList(content), options),
    sendFlow: async (to, content, options) => send(to, 'interactive', toMetaFlow(content), options),
    sendInteractive: (to, interactive, options) => send(to, 'interactive', interactive, options),
    sendLocation: (to, location, options) => send(to, 'location', location, options),
    sendReaction: (to, messageId, emoji, options) => send(to, 'reaction', { message_id: messageId, emoji }, options),

    async sendText(to, text, options: MessageOptions & { previewUrl?: boolean | undefined } = {}) {
      new Field(options, 'options').only(['previewUrl', ...MESSAGE_OPTIONS, ...names])
      const { previewUrl, ...others } = options
      return send(to, 'text', { body: text, preview_url: previewUrl }, others)
    },

    async sendMedia(to, media, options) {
      new Field(media, 'media').object()
      const { type, ...content } = media
      if (!MEDIA_TYPES.includes(type)) throw invalid('type', `must be one of ${MEDIA_TYPES.join(', ')}`)
      return send(to, type, content, options)
    },
  }
}
