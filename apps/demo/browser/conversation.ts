// The open conversation's frame: which view shows, its header, and where the focus goes.
import { api, type RequestError } from './api.js'
import { find, keepTrying, setText } from './dom.js'
import { addressOf, fillAvatar, isWindowOpen, nameOf } from './format.js'
import { focusList } from './list.js'
import { catchUp } from './live.js'
import { backToList, onPlainClick, openConversation, openId } from './router.js'
import { addMissing, addView, conversations } from './store.js'
import { showToast } from './toast.js'
import type { Conversation } from './types.js'

const pane = find('#conversation-pane')
const placeholder = find('#placeholder')
const doneButton = find('#mark-done')
/** The conversations that are being marked as done. */
const marking = new Set<number>()
const unknownIds = new Set<number>()
let shownId: number | undefined

/** For an address that names a conversation which the list has not loaded. */
async function load(id: number): Promise<void> {
  const found = await keepTrying(placeholder, () =>
    api<Conversation>('GET', `/conversations/${id}`).catch((error: RequestError) => {
      if (error.status !== 404 && error.status !== 400) throw error
      unknownIds.add(id)
    }),
  )
  addMissing(conversations, found ? [found] : [])
}

function windowText(conversation: Conversation): string {
  if (!isWindowOpen(conversation)) return 'Window closed'
  const minutes = Math.ceil((Date.parse(conversation.windowClosesAt ?? '') - Date.now()) / 60_000)
  return `${minutes < 60 ? `${minutes} min` : `${Math.round(minutes / 60)} h`} left to reply`
}

function renderHeader(conversation: Conversation): void {
  const { id, name, needsAnswer, lastMessageId } = conversation
  fillAvatar(find('.avatar', pane), conversation)
  setText('#thread-name bdi', pane, nameOf(conversation))
  find('#thread-name').title = nameOf(conversation)
  setText('#thread-address', pane, name ? addressOf(conversation) : '')
  setText('#thread-window', pane, windowText(conversation))
  if (!needsAnswer && document.activeElement === doneButton) find('#thread-name').focus()
  doneButton.hidden = !needsAnswer
  doneButton.ariaBusy = String(marking.has(id))
  doneButton.onclick = () => markDone(id, lastMessageId)
}

async function markDone(id: number, doneUpTo: number): Promise<void> {
  if (marking.has(id)) return
  marking.add(id)
  render()
  await api('PATCH', `/conversations/${id}`, { doneUpTo }).then(catchUp, (error: Error) => showToast(error.message))
  marking.delete(id)
  render()
}

/** On a phone the view that had the focus has just gone. A text field would bring up its keyboard, so it gets none. */
function moveFocus(fromId: number | undefined, toId: number | undefined): void {
  if (toId === undefined) focusList(fromId)
  else find('#thread-name').focus()
}

function render(): void {
  const id = openId()
  const conversation = openConversation()
  document.body.classList.toggle('reading', id !== undefined)
  find('#open-conversation').hidden = !conversation
  placeholder.hidden = Boolean(conversation)
  for (const state of placeholder.querySelectorAll<HTMLElement>('[data-when]')) {
    const when = id === undefined ? (conversations.size > 0 ? 'none-open' : 'empty') : unknownIds.has(id) && 'unknown'
    state.hidden = state.dataset.when !== when
  }
  if (conversation) renderHeader(conversation)
  if (id === shownId) return
  if (id !== undefined && !conversation) void load(id)
  moveFocus(shownId, id)
  shownId = id
}

export function startConversation(): void {
  for (const link of pane.querySelectorAll<HTMLElement>('a[href="/"]')) onPlainClick(link, backToList)
  pane.onkeydown = ({ key, isComposing }) => {
    if (key !== 'Escape' || isComposing || document.querySelector('#answers:popover-open')) return
    if (find('#back').checkVisibility()) backToList()
    else focusList(shownId)
  }
  addView(render)
}
