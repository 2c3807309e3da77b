import type { PairPush as Helper, PushState } from '@pair/push-client/browser'
import { api } from './api.js'
import { attempt, find, openDialog, renderList, setText } from './dom.js'

/** From `/assets/PairPush.js`. */
declare const PairPush: typeof Helper

interface DeviceResult {
  service: string
  status: 'sent' | 'gone' | 'failed'
  reason?: string
}

const EXPLANATIONS: Record<PushState, string> = {
  on: 'On. New messages reach this device, even with the page closed.',
  off: 'Off. Turn on to hear of new messages on this device.',
  denied: "Blocked. Allow notifications for this site in the browser's settings.",
  'needs-install': 'Add this page to the Home Screen (Share, then Add to Home Screen), and open it from there.',
  unsupported: 'Not available. Push needs a current browser, and https or localhost.',
}
const RESULT_LABELS = { sent: 'Sent', gone: 'No longer subscribed', failed: 'Failed' }

const dialog = find<HTMLDialogElement>('#notifications')
const opener = find('#open-notifications')
const toggle = find<HTMLButtonElement>('#push-toggle')
const retryButton = find('#push-retry')
const otherTabs = new BroadcastChannel('notifications')

async function showState(): Promise<void> {
  const state = await PairPush.getState()
  toggle.ariaChecked = String(state === 'on')
  toggle.disabled = !toggle.onclick || (state !== 'on' && state !== 'off')
  opener.classList.toggle('on', state === 'on')
  setText('#push-state', dialog, EXPLANATIONS[state])
}

async function sendTest(): Promise<void> {
  const results = await api<DeviceResult[]>('POST', '/test-notification')
  renderList(
    find('#test-results'),
    [...results.entries()],
    ([index]) => String(index),
    'result',
    (element, [, result]) => {
      element.className = result.status
      setText('.service', element, result.service)
      setText('.status', element, [RESULT_LABELS[result.status], result.reason].filter(Boolean).join(': '))
    },
  )
  if (results.length === 0) throw new Error('No device has notifications on yet.')
}

async function change(vapidPublicKey: string): Promise<void> {
  try {
    if (toggle.ariaChecked === 'true') await PairPush.unsubscribe()
    else await PairPush.subscribe({ vapidPublicKey })
  } finally {
    otherTabs.postMessage('changed')
    await showState()
  }
}

async function prepare(): Promise<void> {
  retryButton.hidden = true
  try {
    // Fetched ahead: iOS only lets a page subscribe straight after a tap.
    const response = await fetch('/push/public-key', { signal: AbortSignal.timeout(15_000) })
    const vapidPublicKey: string = (await response.json()).publicKey
    // Ties the subscription to this sign-in, or turns it off if it ended with an earlier one.
    await PairPush.refresh({ vapidPublicKey })
    toggle.onclick = () => attempt(dialog, () => change(vapidPublicKey))
  } catch {
    retryButton.hidden = false
    throw new Error('The notification settings could not be loaded.')
  } finally {
    await showState()
  }
}

export function startNotifications(): Promise<void> {
  opener.onclick = () => {
    openDialog(dialog)
    return toggle.onclick ? showState() : attempt(dialog, prepare)
  }
  retryButton.onclick = () => attempt(dialog, prepare)
  find('#send-test').onclick = () => attempt(dialog, sendTest)
  otherTabs.onmessage = showState
  // The permission may have changed in the browser's settings.
  window.addEventListener('focus', showState)
  return attempt(dialog, prepare)
}
