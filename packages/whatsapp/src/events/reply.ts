import { type JsonObject, objectOf, parseObject, textOf } from '../json.js'
import type { WhatsAppEvent } from './event-types.js'

/** A tap on a reply button, a row of a list, or a template's quick reply. */
export interface ChoiceReply {
  type: 'button' | 'list' | 'template'
  /** The id that you gave the button or row. For a template, the button's payload. */
  id: string
  title: string
  /** The id of your message that offered the choice. */
  replyTo: string | null
}

/** A Flow that the customer has completed. */
export interface FlowReply {
  type: 'flow'
  /** The Flow's token. */
  id: string | null
  /** What the last screen submitted. It comes from the customer's phone, so validate it. */
  data: Record<string, unknown>
  replyTo: string | null
}

function choiceOf(type: ChoiceReply['type'], { id, title }: JsonObject, replyTo: string | null): ChoiceReply | null {
  const chosen = textOf(id)
  return chosen === null ? null : { type, id: chosen, title: textOf(title) ?? '', replyTo }
}

/**
 * What the customer chose, or `null` for any other event.
 *
 * @example
 * if (replyOf(event)?.id === 'confirm') await confirmBooking(event)
 */
export function replyOf(event: WhatsAppEvent): ChoiceReply | FlowReply | null {
  if (event.event !== 'message') return null
  const { type, button, interactive, context } = objectOf(event.message)
  const replyTo = textOf(objectOf(context).id)
  if (type === 'button') {
    const { payload, text } = objectOf(button)
    return choiceOf('template', { id: textOf(payload) ?? text, title: text }, replyTo)
  }
  const { button_reply, list_reply, nfm_reply } = objectOf(interactive)
  if (button_reply) return choiceOf('button', objectOf(button_reply), replyTo)
  if (list_reply) return choiceOf('list', objectOf(list_reply), replyTo)
  const response = parseObject(textOf(objectOf(nfm_reply).response_json) ?? '')
  if (!response) return null
  const { flow_token, ...data } = response
  return { type: 'flow', id: textOf(flow_token), data, replyTo }
}
