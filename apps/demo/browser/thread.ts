// The open conversation's messages: their pages, the scroll position, and marking them as read.
import { api } from './api.js'
import { bubbleOfMessage, bubbleOfOutgoing, fillBubble } from './bubbles.js'
import { find, keepTrying, pressWhenSeen, renderList } from './dom.js'
import { catchUp } from './live.js'
import { outboxOf } from './outbox.js'
import { openConversation, parameter } from './router.js'
import { addMissing, addView, messages } from './store.js'
import type { Conversation, Message, Page } from './types.js'

const NEAR_END_PX = 40

interface Thread {
  /** `undefined` until the first page is here, and `null` once the oldest one is. */
  cursor?: number | null
  isLoading?: boolean
  reportedRead?: number
}

const scroller = find('#thread')
const log = find('#messages')
const olderButton = find('#older-messages')
const newerButton = find('#new-messages')
const threads = new Map<number, Thread>()
let shownId: number | undefined
let isAtEnd = true
/** The message that a search found, and whether the thread has yet to scroll to it. */
let found = { id: 0, isAhead: false }

function threadOf({ id }: Conversation): Thread {
  const thread = threads.get(id) ?? {}
  threads.set(id, thread)
  return thread
}

async function loadOlder(conversation: Conversation): Promise<void> {
  const thread = threadOf(conversation)
  if (thread.isLoading || thread.cursor === null) return
  thread.isLoading = true
  const path = `/conversations/${conversation.id}/messages${thread.cursor ? `?cursor=${thread.cursor}` : ''}`
  const page = await keepTrying(scroller, () => api<Page<Message>>('GET', path))
  Object.assign(thread, { cursor: page.meta.nextCursor, isLoading: false })
  addMissing(messages, page.data)
}

function messagesOf(conversation: Conversation): Message[] {
  const { cursor } = threadOf(conversation)
  if (cursor === undefined) return []
  const own = [...messages.values()].filter(
    ({ id, contact }) => contact === conversation.contact && id >= (cursor ?? 0),
  )
  return own.sort((a, b) => a.id - b.id)
}

/** Messages count as read once the end of their thread is on the screen. */
function markRead(): void {
  const conversation = openConversation()
  newerButton.hidden = isAtEnd || !conversation?.unreadCount
  if (!conversation?.unreadCount || !isAtEnd || found.isAhead || document.hidden) return
  const thread = threadOf(conversation)
  const readUpTo = messagesOf(conversation).at(-1)?.id
  if (!readUpTo || readUpTo === thread.reportedRead) return
  thread.reportedRead = readUpTo
  api('PATCH', `/conversations/${conversation.id}`, { readUpTo }).then(catchUp, () => {
    thread.reportedRead = 0
  })
}

function noteScroll(): void {
  isAtEnd = scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight < NEAR_END_PX
  markRead()
}

/** Loads older pages until the found message is among them. */
function scrollToFound(conversation: Conversation): void {
  const { cursor } = threadOf(conversation)
  const bubble = log.querySelector(`[data-key="${found.id}"] .bubble`)
  bubble?.classList.add('found')
  if (!found.isAhead || cursor === undefined) return
  if (!bubble && cursor && cursor > found.id) return void loadOlder(conversation)
  found.isAhead = false
  if (bubble) bubble.scrollIntoView({ block: 'center' })
  else scrollToEnd()
  noteScroll()
}

export function scrollToEnd(): void {
  isAtEnd = true
  scroller.scrollTop = scroller.scrollHeight
}

/** Follows new messages only for a reader who is at the end. For any other, what they are reading stays in place. */
function keepingPlace(change: () => void): void {
  const { top } = scroller.getBoundingClientRect()
  const anchor = [...log.querySelectorAll('.bubble')].find((bubble) => bubble.getBoundingClientRect().bottom > top)
  const before = anchor?.getBoundingClientRect().top ?? 0
  change()
  if (isAtEnd) scrollToEnd()
  else if (anchor?.isConnected) scroller.scrollTop += anchor.getBoundingClientRect().top - before
}

function render(): void {
  const conversation = openConversation()
  if (conversation?.id !== shownId) isAtEnd = true
  const foundId = Number(parameter('message')) || 0
  if (conversation?.id !== shownId || foundId !== found.id) found = { id: foundId, isAhead: foundId > 0 }
  shownId = conversation?.id
  if (!conversation) return

  const { cursor } = threadOf(conversation)
  if (cursor === undefined) void loadOlder(conversation)
  const stored = messagesOf(conversation)
  const bubbles = [
    ...stored.map((message) => bubbleOfMessage(message, conversation)),
    ...outboxOf(conversation).map((outgoing) => bubbleOfOutgoing(outgoing, conversation)),
  ]
  keepingPlace(() => {
    olderButton.hidden = !cursor
    renderList(
      log,
      [...bubbles.entries()],
      ([, { key }]) => key,
      'message',
      (element, [index, bubble]) => fillBubble(element, bubble, bubbles[index - 1]),
    )
  })
  scrollToFound(conversation)
  markRead()
}

export function startThread(): void {
  scroller.onscroll = noteScroll
  // The composer grows as one types, and a phone's keyboard comes and goes.
  new ResizeObserver(() => isAtEnd && scrollToEnd()).observe(scroller)
  document.addEventListener('visibilitychange', markRead)
  newerButton.onclick = scrollToEnd
  olderButton.onclick = () => {
    const conversation = openConversation()
    if (conversation) void loadOlder(conversation)
  }
  pressWhenSeen(olderButton)
  addView(render)
}
