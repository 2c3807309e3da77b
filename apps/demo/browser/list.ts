import { api } from './api.js'
import { find, keepTrying, pressWhenSeen, renderList, setText } from './dom.js'
import { draftOf } from './drafts.js'
import { fillAvatar, hasProblem, nameOf, shortTime, statusOf } from './format.js'
import { CHANGED } from './live.js'
import { outboxOf } from './outbox.js'
import { navigate, onPlainClick, openId } from './router.js'
import { addMissing, addView, conversations, counts, messages } from './store.js'
import type { Changes, Conversation, Page } from './types.js'

const SEARCH_DELAY_MS = 250

/** One search and filter, and how much of its result is here. */
interface Listing {
  search: string
  filter: string
  ids: Set<number>
  /** `undefined` until the first page is here, and `null` once the last one is. */
  cursor?: number | null
  isLoading?: boolean
  isStale?: boolean
}

const pane = find('#list-pane')
const form = find<HTMLFormElement>('form', pane)
const list = find('#conversations')
const moreButton = find('#more-conversations')
let listing: Listing = { search: '', filter: '', ids: new Set() }
let lastSearch = Promise.resolve()

function isListed(conversation: Conversation): boolean {
  const { search, filter, ids, cursor } = listing
  const { id, unreadCount, needsAnswer, lastMessageId } = conversation
  // The open one stays, although reading or answering it has taken it out of the filter.
  if (id === openId() && ids.has(id)) return true
  if ((filter === 'unread' && unreadCount === 0) || (filter === 'needsAnswer' && !needsAnswer)) return false
  return search ? ids.has(id) : lastMessageId >= (cursor ?? 0)
}

/** A reply that went wrong matters most, then a draft, then the last message. */
function previewOf(conversation: Conversation): { kind?: 'failure' | 'draft'; prefix: string; text: string } {
  const unsent = outboxOf(conversation).find(({ failure }) => failure)
  if (unsent) return { kind: 'failure', prefix: `${unsent.failure?.label}:`, text: unsent.text }
  const last = messages.get(conversation.lastMessageId)
  if (last && hasProblem(last)) return { kind: 'failure', prefix: `${statusOf(last)}:`, text: last.text }
  const draft = conversation.id === openId() ? '' : draftOf(conversation).trim()
  if (draft) return { kind: 'draft', prefix: 'Draft:', text: draft }
  return { prefix: conversation.lastDirection === 'out' ? 'You:' : '', text: conversation.preview }
}

function fill(item: HTMLElement, conversation: Conversation): void {
  const { id, unreadCount, needsAnswer, lastMessageAt } = conversation
  const { kind = '', prefix, text } = previewOf(conversation)
  const link = find<HTMLAnchorElement>('a', item)
  link.href = `/conversations/${id}`
  link.ariaCurrent = id === openId() ? 'page' : null
  link.classList.toggle('unread', unreadCount > 0)
  onPlainClick(link, () => navigate(link.pathname))
  fillAvatar(find('.avatar', item), conversation)
  setText('.name', item, nameOf(conversation))
  setText('time', item, shortTime(lastMessageAt))
  setText('.prefix', item, prefix)
  find('.prefix', item).className = `prefix ${kind}`
  setText('.preview bdi', item, text.slice(0, 200))
  setText('.badge span', item, String(unreadCount))
  find('.badge', item).hidden = unreadCount === 0
  find('.needs-answer', item).hidden = !needsAnswer
}

function emptyText({ search, filter }: Listing): string {
  if (search) return `Nothing matches “${search}”.`
  if (filter) return filter === 'unread' ? 'You have read everything.' : 'Every customer has an answer.'
  return 'No conversations yet. When a customer writes on WhatsApp, it shows up here.'
}

function render(): void {
  for (const [name, count] of Object.entries(counts)) setText(`[value=${name}] ~ .count`, form, count ? `${count}` : '')
  document.title = `${counts.unread ? `(${counts.unread}) ` : ''}Support inbox`
  // The last result stays, dimmed, until the next one is here.
  list.ariaBusy = String(listing.cursor === undefined)
  if (listing.cursor === undefined) return

  const shown = [...conversations.values()].filter(isListed).sort((a, b) => b.lastMessageId - a.lastMessageId)
  for (const { id } of shown) listing.ids.add(id)
  renderList(list, shown, ({ id }) => String(id), 'conversation', fill)
  setText('#list-empty', pane, shown.length === 0 && listing.cursor === null ? emptyText(listing) : '')
  moreButton.hidden = listing.cursor === null
}

async function fetchPage(current: Listing, cursor?: number | null): Promise<Page<Conversation>> {
  const parameters = Object.entries({ search: current.search, filter: current.filter, cursor: String(cursor ?? '') })
  const query = new URLSearchParams(parameters.filter(([, value]) => value))
  const page = await api<Page<Conversation>>('GET', `/conversations?${query}`)
  for (const { id } of page.data) current.ids.add(id)
  return page
}

async function loadMore(): Promise<void> {
  const current = listing
  if (current.isLoading || current.cursor === null) return
  current.isLoading = true
  const page = await keepTrying(pane, async () =>
    current === listing ? fetchPage(current, current.cursor) : undefined,
  )
  if (!page) return
  Object.assign(current, { cursor: page.meta.nextCursor, isLoading: false })
  addMissing(conversations, page.data)
}

function applyForm(): void {
  const fields = new FormData(form)
  const [search, filter] = [String(fields.get('search')).trim(), String(fields.get('filter'))]
  if (search === listing.search && filter === listing.filter) return
  listing = { search, filter, ids: new Set() }
  find('.scroller', pane).scrollTop = 0
  render()
  void loadMore()
}

/** Only the server can tell whether a conversation with a new message now matches the search. */
function searchAgain({ messages: changed }: Changes): void {
  const current = listing
  const found = new Set([...current.ids].map((id) => conversations.get(id)?.contact))
  if (!current.search || current.isStale || changed.every(({ contact }) => found.has(contact))) return
  // A search may be slow, so one runs and at most one waits.
  current.isStale = true
  lastSearch = lastSearch
    .then(async () => {
      current.isStale = false
      if (current === listing) addMissing(conversations, (await fetchPage(current)).data)
    })
    .catch(() => {
      // The notice of a lost connection covers this.
    })
}

export function startList(): Promise<void> {
  let timer: number | undefined
  form.oninput = ({ target }) => {
    clearTimeout(timer)
    timer = setTimeout(applyForm, (target as HTMLInputElement).name === 'search' ? SEARCH_DELAY_MS : 0)
  }
  form.onsubmit = (event) => event.preventDefault()
  moreButton.onclick = loadMore
  pressWhenSeen(moreButton)
  window.addEventListener(CHANGED, (event) => searchAgain((event as CustomEvent<Changes>).detail))
  addView(render)
  return loadMore()
}
