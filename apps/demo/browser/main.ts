import { startAnswers } from './answers.js'
import { api, SIGNED_OUT } from './api.js'
import { attempt, find, onSubmit } from './dom.js'
import { openNewestConversation, startInbox } from './inbox.js'
import { startNotifications, stopNotifications } from './notifications.js'

const signIn = find<HTMLFormElement>('#sign-in')

async function signOut(): Promise<void> {
  // A browser that has signed out should not go on showing customers' messages.
  await stopNotifications()
  await api('DELETE', '/session')
  location.reload()
}

function startSimulator(): void {
  const form = find<HTMLFormElement>('#simulator')
  form.hidden = false
  onSubmit(form, async ({ from, name, text }) => {
    await api('POST', '/simulated-messages', { from, name: name || undefined, text })
    find<HTMLTextAreaElement>('textarea', form).value = ''
    await openNewestConversation()
  })
}

async function show(): Promise<void> {
  const { signedIn, simulatesMeta } = await api<{ signedIn: boolean; simulatesMeta: boolean }>('GET', '/session')
  signIn.hidden = signedIn
  if (!signedIn) return
  find('#workspace').hidden = false
  Object.assign(find('#sign-out'), { hidden: false, onclick: () => attempt(find('#notifications'), signOut) })
  window.addEventListener(SIGNED_OUT, () => location.reload())
  if (simulatesMeta) startSimulator()
  await Promise.all([startInbox(), startAnswers(), startNotifications()])
}

/** The link that the server prints has the token after a `#`, a part that browsers never send. */
async function start(): Promise<void> {
  const [, token] = /^#token=(.+)/.exec(location.hash) ?? []
  history.replaceState(null, '', location.pathname)
  try {
    if (token) await api('POST', '/session', { token })
    await show()
  } catch (error) {
    signIn.hidden = false
    throw error
  }
}

onSubmit(signIn, ({ token }) => api('POST', '/session', { token }).then(show))
window.addEventListener('hashchange', () => location.hash.startsWith('#token=') && location.reload())
await attempt(signIn, start)
