// How a message, or a reply in the outbox, looks in the thread.
import { api } from './api.js'
import { addToDraft } from './composer.js'
import { find, setText } from './dom.js'
import { clockTime, dayOf, hasProblem, isWindowOpen, statusOf } from './format.js'
import { catchUp } from './live.js'
import { discard, type Outgoing, retry } from './outbox.js'
import { showFailure } from './toast.js'
import type { Conversation, Message } from './types.js'

export interface Bubble {
  key: string
  classes: string
  text: string
  time: string
  author?: string | null
  status: string
  reason?: string | null | undefined
  retry?: (() => void) | undefined
  edit?: (() => void) | undefined
  discard?: (() => void) | undefined
}

export function bubbleOfMessage(message: Message, conversation: Conversation): Bubble {
  const { id, direction, status, type, error } = message
  const sendAgain = (): void => void api('POST', `/messages/${id}/retries`).catch(showFailure).finally(catchUp)
  return {
    key: String(id),
    classes: `${direction} ${hasProblem(message) ? 'troubled' : status}`,
    text: message.text,
    time: message.createdAt,
    // A group has no name of its own here, and several people write in it.
    author: direction === 'in' && !conversation.name ? message.contactName : null,
    status: statusOf(message),
    reason: error && status === 'pending' ? `It may have arrived. ${error}` : error,
    retry: hasProblem(message) && type === 'text' && isWindowOpen(conversation) ? sendAgain : undefined,
  }
}

export function bubbleOfOutgoing(outgoing: Outgoing): Bubble {
  const { key, text, failure } = outgoing
  function edit(): void {
    discard(outgoing)
    addToDraft(text)
  }
  return {
    key,
    classes: `out ${failure ? 'troubled' : 'pending'}`,
    text,
    time: new Date().toISOString(),
    status: failure?.label ?? 'Sending',
    reason: failure?.reason,
    retry: failure && (() => retry(outgoing)),
    // An edit gets a new key, so it is not offered for a reply that may have arrived.
    ...(failure && (outgoing.mayHaveArrived ? { discard: () => discard(outgoing) } : { edit })),
  }
}

export function fillBubble(element: HTMLElement, bubble: Bubble, previous: Bubble | undefined): void {
  const day = dayOf(bubble.time)
  setText('.day', element, previous && dayOf(previous.time) === day ? '' : day)
  find('.bubble', element).className = `bubble ${bubble.classes}`
  setText('.author', element, bubble.author ?? '')
  setText('.text', element, bubble.text)
  setText('time', element, clockTime(bubble.time))
  find<HTMLTimeElement>('time', element).dateTime = bubble.time
  setText('.status', element, bubble.status)
  setText('.reason', element, bubble.reason ?? '')
  find('.trouble', element).hidden = !bubble.reason && !bubble.retry
  for (const action of ['retry', 'edit', 'discard'] as const) {
    Object.assign(find(`.${action}`, element), { hidden: !bubble[action], onclick: bubble[action] })
  }
}
