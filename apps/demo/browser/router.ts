// The list is at /, and a conversation at /conversations/<id>.
import { conversations, renderViews } from './store.js'
import type { Conversation } from './types.js'

export function openId(): number | undefined {
  const [, id] = /^\/conversations\/([^/]*)/.exec(location.pathname) ?? []
  return id === undefined ? undefined : Number(id) || 0
}

export function openConversation(): Conversation | undefined {
  return conversations.get(openId() ?? 0)
}

export function navigate(path: string): void {
  if (path !== location.pathname) history.pushState({ from: location.pathname }, '', path)
  renderViews()
}

export function backToList(): void {
  // A conversation that a notification opened has no list behind it.
  if (history.state?.from === '/') history.back()
  else navigate('/')
}

/** Handles a plain click on a link, and leaves "open in a new tab" to the browser. */
export function onPlainClick(link: HTMLElement, action: () => void): void {
  link.onclick = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return
    event.preventDefault()
    action()
  }
}

window.addEventListener('popstate', renderViews)
