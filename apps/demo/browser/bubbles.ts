// How a message, or a reply in the outbox, looks in the thread.
import { api } from './api.js'
import { addToDraft } from './composer.js'
import { find, setText } from './dom.js'
import { clockTime, dayOf, hasProblem, isWindowOpen, statusOf } from './format.js'
import { catchUp } from './live.js'
import { discard, type Outgoing, submit } from './outbox.js'
import { renderViews } from './store.js'
import { chooseTemplate } from './templates.js'
import { showToast } from './toast.js'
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

/** Attempts for which "Try again" has been pressed. */
const retried = new Set<string>()

/** Each new attempt gives a reply a new time. This is also the retry's idempotency key, so two tabs make one retry. */
const attemptOf = ({ id, createdAt }: Message): string => `retry:${id}:${createdAt}`

async function sendAgain(message: Message): Promise<void> {
  const attempt = attemptOf(message)
  if (retried.has(attempt)) return
  retried.add(attempt)
  renderViews()
  try {
    await api('POST', `/messages/${message.id}/retries`, undefined, { 'idempotency-key': attempt })
  } catch (error) {
    retried.delete(attempt)
    showToast((error as Error).message)
    renderViews()
  }
  catchUp()
}

export function bubbleOfMessage(stored: Message, conversation: Conversation): Bubble {
  const isRetried = hasProblem(stored) && retried.has(attemptOf(stored))
  const message: Message = isRetried ? { ...stored, status: 'pending', whatsappId: null, error: null } : stored
  const { id, direction, status, type, error } = message
  return {
    key: String(id),
    classes: `${direction} ${hasProblem(message) ? 'troubled' : status}`,
    text: message.text,
    time: message.createdAt,
    // A group has no name of its own here, and several people write in it.
    author: direction === 'in' && !conversation.name ? message.contactName : null,
    status: statusOf(message),
    reason: error && status === 'pending' ? `It may have arrived. ${error}` : (error ?? message.waitingReason),
    retry: hasProblem(message) && type === 'text' && isWindowOpen(conversation) ? () => sendAgain(message) : undefined,
  }
}

export function bubbleOfOutgoing(outgoing: Outgoing, conversation: Conversation): Bubble {
  const { key, text, failure, request, writtenAt } = outgoing
  function edit(): void {
    if ('text' in request.body) addToDraft(text)
    else chooseTemplate(conversation, request.body)
    discard(outgoing)
  }
  return {
    key,
    classes: `out ${failure ? 'troubled' : 'pending'}`,
    text,
    time: new Date(writtenAt).toISOString(),
    status: failure?.label ?? 'Sending',
    reason: failure?.reason,
    retry: failure && (() => submit(outgoing)),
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
  // A button that goes away would take the focus with it.
  if (!bubble.retry && element.contains(document.activeElement)) find('#thread').focus({ preventScroll: true })
  find('.trouble', element).hidden = !bubble.reason && !bubble.retry
  for (const action of ['retry', 'edit', 'discard'] as const) {
    Object.assign(find(`.${action}`, element), { hidden: !bubble[action], onclick: bubble[action] })
  }
}
