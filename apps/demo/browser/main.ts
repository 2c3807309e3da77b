import { startAnswers } from './answers.js'
import { api, SIGNED_OUT } from './api.js'
import { startComposer } from './composer.js'
import { startConversation } from './conversation.js'
import { attempt, find, ignoreDoubleClicks, keepTrying, onSubmit, openDialog } from './dom.js'
import { startList } from './list.js'
import { startLiveUpdates } from './live.js'
import { startNotifications } from './notifications.js'
import { startSimulator } from './simulator.js'
import { forgetAll, hasUnsentText } from './storage.js'
import { renderViews } from './store.js'
import { startTemplates } from './templates.js'
import { scrollToEnd, startThread } from './thread.js'
import { press } from './toast.js'

const CLOCK_TICK_MS = 15_000

const signIn = find<HTMLFormElement>('#sign-in')
const starting = find('#starting')

/** The server ends this browser's push subscription along with the sign-in. */
async function signOut(): Promise<void> {
  await api('DELETE', '/session')
  window.removeEventListener(SIGNED_OUT, leaveInbox)
  forgetAll()
  location.assign('/')
}

function startSignOut(): void {
  const button = find('#sign-out')
  const dialog = find<HTMLDialogElement>('#sign-out-dialog')
  button.onclick = () => (hasUnsentText() ? openDialog(dialog) : press(button, signOut))
  find('.danger', dialog).onclick = () => attempt(dialog, signOut)
}

/** Loads the page again, so that no conversation stays on it. What was typed is stored. */
function leaveInbox(): void {
  history.replaceState({ hasSignInEnded: true }, '')
  location.reload()
}

async function showInbox(simulatesMeta: boolean): Promise<void> {
  window.addEventListener(SIGNED_OUT, leaveInbox, { once: true })
  document.body.classList.add('signed-in')
  startSignOut()
  await keepTrying(starting, startLiveUpdates)

  find('#workspace').hidden = false
  if (simulatesMeta) startSimulator()
  startConversation()
  startComposer(scrollToEnd)
  startTemplates(scrollToEnd)
  startThread()
  // Times and the 24-hour window move on by themselves.
  setInterval(renderViews, CLOCK_TICK_MS)
  await Promise.all([startList(), startAnswers(), startNotifications()])
}

async function show(): Promise<void> {
  const session = await keepTrying(starting, () =>
    api<{ signedIn: boolean; simulatesMeta: boolean }>('GET', '/session'),
  )
  signIn.hidden = session.signedIn
  find('#sign-in-ended').hidden = !history.state?.hasSignInEnded && !hasUnsentText()
  if (session.signedIn) await showInbox(session.simulatesMeta)
}

ignoreDoubleClicks()
onSubmit(signIn, ({ token }) => api('POST', '/session', { token }).then(show))
window.addEventListener('hashchange', () => location.hash.startsWith('#token=') && location.reload())

// The link that the server prints has the token after a `#`, a part that browsers never send.
const [, token] = /^#token=(.+)/.exec(location.hash) ?? []
if (token) {
  history.replaceState(null, '', location.pathname + location.search)
  await attempt(signIn, () => api('POST', '/session', { token }))
}
await show()
