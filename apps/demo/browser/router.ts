// The list is at /, and a conversation at /conversations/<id>. The query holds the list's `search` and `filter`, and the
// `message` at which a conversation opens.
import { conversations, renderViews } from './store.js'
import type { Conversation } from './types.js'

type Query = Partial<Record<'search' | 'filter' | 'message', string | number | undefined>>

export function openId(): number | undefined {
  const [, id] = /^\/conversations\/([^/]*)/.exec(location.pathname) ?? []
  return id === undefined ? undefined : Number(id) || 0
}

export function openConversation(): Conversation | undefined {
  return conversations.get(openId() ?? 0)
}

export function parameter(name: keyof Query): string {
  return new URLSearchParams(location.search).get(name) ?? ''
}

/** An address that keeps the list's search and filter, unless `changes` has others. */
export function urlOf(path: string, changes: Query = {}): string {
  const entries = Object.entries({ search: parameter('search'), filter: parameter('filter'), ...changes })
  const query = new URLSearchParams(entries.flatMap(([name, value]) => (value ? [[name, String(value)]] : [])))
  return query.size > 0 ? `${path}?${query}` : path
}

export function navigate(url: string): void {
  const staysHere = new URL(url, location.href).pathname === location.pathname
  if (staysHere) history.replaceState(history.state, '', url)
  else history.pushState({ from: location.pathname }, '', url)
  renderViews()
}

export function backToList(): void {
  // A conversation that a notification opened has no list behind it.
  if (history.state?.from === '/') history.back()
  else navigate(urlOf('/'))
}

/** Handles a plain click on a link, and leaves "open in a new tab" to the browser. */
export function onPlainClick(link: HTMLElement, action: () => void): void {
  link.onclick = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return
    event.preventDefault()
    action()
  }
}

window.addEventListener('popstate', () => {
  // What was typed in a dialog is kept.
  for (const dialog of document.querySelectorAll('dialog')) dialog.close()
  for (const popover of document.querySelectorAll<HTMLElement>('[popover=""]')) popover.hidePopover()
  renderViews()
})
