import { withSpan } from '@pair/core/telemetry'
import { type JsonObject, listOf, objectOf, textOf } from '../json.js'
import { countMessage } from '../telemetry.js'
import { callGraph, expectSuccess } from './call-graph.js'
import { invalid, WhatsAppError } from './error.js'
import { unexpectedAnswer } from './failures.js'
import { Field } from './field.js'
import { kindOf } from './message-limits.js'
import type { ClientConfig } from './options.js'
import { type Paced, Pacer } from './pacer.js'
import { createSendMethods } from './send-methods.js'
import type { ClientSendOptions, MarkReadOptions, SendMethods, SendResult } from './send-types.js'

export interface MessageMethods extends SendMethods<SendResult, ClientSendOptions> {
  /** Marks a received message, and those before it, as read. */
  markRead(messageId: string, options?: MarkReadOptions): Promise<void>
}

export function createMessageMethods(config: ClientConfig): MessageMethods {
  const pacer = config.pace && new Pacer(config.pace)
  const path = `${config.phoneNumberId}/messages`

  async function post(message: JsonObject, options: ClientSendOptions): Promise<SendResult> {
    const { signal, maxRetries = config.maxRetries } = options
    if (!Number.isInteger(maxRetries) || maxRetries < 0) throw invalid('options.maxRetries', 'must be a whole number')
    const body = { messaging_product: 'whatsapp', ...message }
    const send = (paced?: Paced): Promise<JsonObject> =>
      callGraph({ ...config, maxRetries }, 'POST', path, { body, signal, paced })
    const answer = await (pacer?.send(String(message.to ?? message.recipient), signal, send) ?? send())
    const messageId = textOf(objectOf(listOf(answer.messages)[0]).id)
    if (!messageId) throw unexpectedAnswer('message id')
    return { ...answer, messageId } as SendResult
  }

  async function deliver(message: JsonObject, options: ClientSendOptions): Promise<SendResult> {
    const kind = kindOf(message)
    const span = { kind: 'CLIENT', attributes: { 'pair.whatsapp.kind': kind } } as const
    try {
      const result = await withSpan('whatsapp send', span, () => post(message, options))
      countMessage(kind, 'sent')
      return result
    } catch (thrown) {
      const error = thrown instanceof WhatsAppError ? thrown : undefined
      countMessage(kind, error?.mayHaveSucceeded ? 'unknown' : 'failed', error?.kind === 'refused' ? error.code : null)
      throw thrown
    }
  }

  return {
    ...createSendMethods<SendResult, ClientSendOptions>(['signal', 'maxRetries'], deliver),

    async markRead(messageId, options = {}) {
      new Field(options, 'options').only(['typing', 'signal'])
      const body = {
        messaging_product: 'whatsapp',
        status: 'read',
        message_id: new Field(messageId, 'message_id').text(),
        typing_indicator: options.typing ? { type: 'text' } : undefined,
      }
      expectSuccess(await callGraph(config, 'POST', path, { body, repeatable: true, signal: options.signal }))
    },
  }
}
