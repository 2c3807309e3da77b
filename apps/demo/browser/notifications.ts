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
  denied: "Blocked. Allow notifications for this site in the browser's settings, then reload.",
  'needs-install': 'Add this page to the Home Screen (Share, then Add to Home Screen), and open it from there.',
  unsupported: 'Not available. Push needs a current browser, and https or localhost.',
}
const RESULT_LABELS = { sent: 'Sent', gone: 'No longer subscribed', failed: 'Failed' }

const dialog = find<HTMLDialogElement>('#notifications')
const opener = find('#open-notifications')
const toggle = find<HTMLButtonElement>('#push-toggle')

async function showState(): Promise<void> {
  const state = await PairPush.getState()
  toggle.ariaChecked = String(state === 'on')
  toggle.disabled = state !== 'on' && state !== 'off'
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

export function startNotifications(): Promise<void> {
  opener.onclick = () => openDialog(dialog)
  find('#send-test').onclick = () => attempt(dialog, sendTest)
  return attempt(dialog, async () => {
    // Fetched ahead: iOS only lets a page subscribe straight after a tap.
    const { publicKey } = await (await fetch('/push/public-key')).json()
    const options = { vapidPublicKey: publicKey, strict: true }
    const change = (): Promise<unknown> =>
      toggle.ariaChecked === 'true' ? PairPush.unsubscribe({ strict: true }) : PairPush.subscribe(options)
    toggle.onclick = () => attempt(dialog, () => change().finally(showState))
    // Ties the subscription to this sign-in, or turns it off if it ended with an earlier one.
    await PairPush.refresh(options).finally(showState)
  })
}
