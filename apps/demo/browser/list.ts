import { api } from './api.js'
import { fieldsOf, find, keepTrying, lengthProblem, pressWhenSeen, renderList, setText } from './dom.js'
import { fillAvatar, hasProblem, nameOf, shortTime, statusOf } from './format.js'
import { CHANGED } from './live.js'
import { outboxOf } from './outbox.js'
import { navigate, onPlainClick, openId, parameter, urlOf } from './router.js'
import { draftOf } from './storage.js'
import { addMissing, addView, conversations, counts, messages } from './store.js'
import type { Changes, Conversation, ConversationPage, Match } from './types.js'

const SEARCH_DELAY_MS = 250

/** One search and filter, and how much of its result is here. */
interface Listing {
  search: string
  filter: string
  ids: Set<number>
  matches: Record<number, Match>
  /** Ends its requests, so that the server need not finish a search that nobody waits for. */
  abort: AbortController
  /** `undefined` until the first page is here, and `null` once the last one is. */
  cursor?: number | null
  isLoading?: boolean
  isStale?: boolean
}

const pane = find('#list-pane')
const form = find<HTMLFormElement>('form', pane)
const list = find('#conversations')
const moreButton = find('#more-conversations')
const searchField = find<HTMLInputElement>('[name=search]', form)
let listing = newListing('', '')
let lastSearch = Promise.resolve()

function newListing(search: string, filter: string): Listing {
  return { search, filter, ids: new Set(), matches: {}, abort: new AbortController() }
}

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
  const match = listing.matches[id]
  const { kind = '', prefix, text } = match ? { prefix: '', text: match.before } : previewOf(conversation)
  const link = find<HTMLAnchorElement>('a', item)
  link.href = urlOf(`/conversations/${id}`, { message: match?.messageId })
  link.ariaCurrent = id === openId() ? 'page' : null
  link.classList.toggle('unread', unreadCount > 0)
  onPlainClick(link, () => navigate(link.href))
  fillAvatar(find('.avatar', item), conversation)
  setText('.name', item, nameOf(conversation))
  setText('time', item, shortTime(lastMessageAt))
  setText('.prefix', item, prefix)
  find('.prefix', item).className = `prefix ${kind}`
  setText('.before', item, text.slice(0, 200))
  setText('mark', item, match?.found ?? '')
  setText('.after', item, match?.after ?? '')
  setText('.badge span', item, String(unreadCount))
  find('.badge', item).hidden = unreadCount === 0
  // A match needs the room.
  find('.needs-answer', item).hidden = !needsAnswer || match !== undefined
}

function emptyText({ search, filter }: Listing): string {
  if (search) return `Nothing matches “${search}”.`
  if (filter) return filter === 'unread' ? 'You have read everything.' : 'Every customer has an answer.'
  return 'No conversations yet. When a customer writes on WhatsApp, it shows up here.'
}

const links = (): HTMLElement[] => [...list.querySelectorAll('a')]

/** The list is one stop for Tab, and the arrow keys move within it. */
function updateTabStop(): void {
  const all = links()
  const stop = all.find((link) => link === document.activeElement) ?? all.find((link) => link.ariaCurrent) ?? all[0]
  for (const link of all) link.tabIndex = link === stop ? 0 : -1
}

export function focusList(id?: number): void {
  const link = list.querySelector<HTMLElement>(`[data-key="${id}"] a`) ?? links()[0] ?? searchField
  link.focus()
}

function moveFocus(event: KeyboardEvent): void {
  const all = links()
  const index = all.indexOf(event.target as HTMLElement)
  const next = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: all.length - 1 }[event.key]
  if (next === undefined || (index < 0 && event.key !== 'ArrowDown')) return
  event.preventDefault()
  ;(next < 0 ? searchField : all[next])?.focus()
}

/** The address holds the search and the filter, so that they outlive a reload, and Back restores them. */
function followAddress(): void {
  const search = parameter('search')
  const filter = ['unread', 'needsAnswer'].find((name) => name === parameter('filter')) ?? ''
  if (search === listing.search && filter === listing.filter) return
  if (searchField.value.trim() !== search) searchField.value = search
  setText('#search-problem', form, lengthProblem(searchField))
  find<HTMLInputElement>(`[name=filter][value="${filter}"]`, form).checked = true
  listing.abort.abort()
  listing = newListing(search, filter)
  find('.scroller', pane).scrollTop = 0
  if (lengthProblem(searchField)) listing.cursor = null
  else void loadMore()
}

function render(): void {
  followAddress()
  for (const [name, count] of Object.entries(counts)) setText(`[value=${name}] ~ .count`, form, count ? `${count}` : '')
  document.title = `${counts.unread ? `(${counts.unread}) ` : ''}Support inbox`
  // The last result stays, dimmed, until the next one is here.
  list.ariaBusy = String(listing.cursor === undefined)
  if (listing.cursor === undefined) return

  const shown = [...conversations.values()].filter(isListed).sort((a, b) => b.lastMessageId - a.lastMessageId)
  for (const { id } of shown) listing.ids.add(id)
  const hadFocus = list.contains(document.activeElement)
  renderList(list, shown, ({ id }) => String(id), 'conversation', fill)
  if (hadFocus && !list.contains(document.activeElement)) focusList()
  updateTabStop()
  setText('#list-empty', pane, shown.length === 0 && listing.cursor === null ? emptyText(listing) : '')
  moreButton.hidden = listing.cursor === null
}

async function fetchPage(current: Listing, cursor?: number | null): Promise<ConversationPage | undefined> {
  const { signal } = current.abort
  const parameters = Object.entries({ search: current.search, filter: current.filter, cursor: String(cursor ?? '') })
  const query = new URLSearchParams(parameters.filter(([, value]) => value))
  try {
    const page = await api<ConversationPage>('GET', `/conversations?${query}`, undefined, {}, signal)
    for (const { id } of page.data) current.ids.add(id)
    Object.assign(current.matches, page.matches)
    return page
  } catch (error) {
    if (signal.aborted) return undefined
    throw error
  }
}

async function loadMore(): Promise<void> {
  const current = listing
  if (current.isLoading || current.cursor === null) return
  current.isLoading = true
  const page = await keepTrying(find('#list-problem'), () => fetchPage(current, current.cursor))
  if (!page) return
  Object.assign(current, { cursor: page.meta.nextCursor, isLoading: false })
  addMissing(conversations, page.data)
}

function applyForm(): void {
  const { search = '', filter } = fieldsOf(form)
  setText('#search-problem', form, lengthProblem(searchField))
  if (!lengthProblem(searchField)) navigate(urlOf(location.pathname, { search: search.trim(), filter }))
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
      addMissing(conversations, (await fetchPage(current))?.data ?? [])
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
  list.onkeydown = moveFocus
  searchField.onkeydown = moveFocus
  list.addEventListener('focusin', updateTabStop)
  moreButton.onclick = loadMore
  pressWhenSeen(moreButton)
  window.addEventListener(CHANGED, (event) => searchAgain((event as CustomEvent<Changes>).detail))
  addView(render)
  followAddress()
  return loadMore()
}
