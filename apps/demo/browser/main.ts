import { startAnswers } from './answers.js'
import { api, SIGNED_OUT } from './api.js'
import { startComposer } from './composer.js'
import { startConversation } from './conversation.js'
import { attempt, find, keepTrying, onSubmit } from './dom.js'
import { startList } from './list.js'
import { startLiveUpdates } from './live.js'
import { startNotifications } from './notifications.js'
import { startSimulator } from './simulator.js'
import { forgetAll } from './storage.js'
import { renderViews } from './store.js'
import { startTemplates } from './templates.js'
import { scrollToEnd, startThread } from './thread.js'
import { showFailure } from './toast.js'

const CLOCK_TICK_MS = 15_000

const signIn = find<HTMLFormElement>('#sign-in')
const starting = find('#starting')

/** The server ends this browser's push subscription along with the sign-in. */
async function signOut(): Promise<void> {
  await api('DELETE', '/session')
  forgetAll()
  location.assign('/')
}

async function showInbox(simulatesMeta: boolean): Promise<void> {
  window.addEventListener(SIGNED_OUT, () => location.reload())
  document.body.classList.add('signed-in')
  find('#sign-out').onclick = () => signOut().catch(showFailure)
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
  if (session.signedIn) await showInbox(session.simulatesMeta)
}

onSubmit(signIn, ({ token }) => api('POST', '/session', { token }).then(show))
window.addEventListener('hashchange', () => location.hash.startsWith('#token=') && location.reload())

// The link that the server prints has the token after a `#`, a part that browsers never send.
const [, token] = /^#token=(.+)/.exec(location.hash) ?? []
if (token) {
  history.replaceState(null, '', location.pathname)
  await attempt(signIn, () => api('POST', '/session', { token }))
}
await show()
