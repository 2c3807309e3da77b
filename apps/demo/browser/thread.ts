// The open conversation's messages: their pages, the scroll position, and marking them as read.
import { api } from './api.js'
import { bubbleOfMessage, bubbleOfOutgoing, fillBubble } from './bubbles.js'
import { find, keepTrying, pressWhenSeen, renderList } from './dom.js'
import { catchUp } from './live.js'
import { outboxOf, settle } from './outbox.js'
import { openConversation } from './router.js'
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
  if (!conversation?.unreadCount || !isAtEnd || document.hidden) return
  const thread = threadOf(conversation)
  const readUpTo = messagesOf(conversation).at(-1)?.id
  if (!readUpTo || readUpTo === thread.reportedRead) return
  thread.reportedRead = readUpTo
  api('PATCH', `/conversations/${conversation.id}`, { readUpTo }).then(catchUp, () => {
    thread.reportedRead = 0
  })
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
  shownId = conversation?.id
  if (!conversation) return

  const { cursor } = threadOf(conversation)
  if (cursor === undefined) void loadOlder(conversation)
  const stored = messagesOf(conversation)
  const bubbles = [
    ...stored.map((message) => bubbleOfMessage(message, conversation)),
    ...outboxOf(conversation).map(bubbleOfOutgoing),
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
  markRead()
  settle(stored)
}

export function startThread(): void {
  scroller.onscroll = () => {
    isAtEnd = scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight < NEAR_END_PX
    markRead()
  }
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
