// Follows the server's change log. A short request each second passes any proxy, and holds none of the six
// connections that a browser's tabs share.
import { api, type RequestError } from './api.js'
import { find } from './dom.js'
import { applyChanges } from './store.js'
import type { Changes } from './types.js'

const POLL_MS = 1000

/** Fired on `window` with the `Changes` as its `detail`, once they are in the store. */
export const CHANGED = 'changed'

let revision: number | undefined
let isWanted = false
let wake = (): void => {}

async function fetchChanges(): Promise<void> {
  const changes = await api<Changes | undefined>('GET', `/changes${revision === undefined ? '' : `?after=${revision}`}`)
  if (!changes) return
  revision = changes.revision
  applyChanges(changes)
  window.dispatchEvent(new CustomEvent(CHANGED, { detail: changes }))
}

async function follow(): Promise<never> {
  for (;;) {
    await new Promise<void>((resolve) => {
      wake = resolve
      setTimeout(resolve, isWanted ? 0 : POLL_MS)
    })
    isWanted = false
    const failure = await fetchChanges().catch((error: RequestError) => error)
    find('#offline').hidden = !failure
    // Too far behind to catch up. A reload would close a dialog under its user's hands.
    if (failure?.status === 410 && !document.querySelector('dialog[open]')) location.reload()
  }
}

/** Asks for changes at once, such as after a write. */
export function catchUp(): void {
  isWanted = true
  wake()
}

/** Load lists only after this has resolved, so that no change falls between a list and the log. */
export async function startLiveUpdates(): Promise<void> {
  await fetchChanges()
  // Browsers slow the timers of a hidden tab down.
  document.addEventListener('visibilitychange', catchUp)
  void follow()
}
