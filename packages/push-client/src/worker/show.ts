import { type PushNotification, RECEIPT_FIELD } from '../notification.js'
import { ACTION_URLS, textOf } from './click.js'
import { report } from './receipt.js'

declare const self: ServiceWorkerGlobalScope

/** A push as it reaches the service worker. The notification's `url` is in `data`. */
export interface ShownNotification extends Omit<PushNotification, 'url' | 'data'> {
  data: Record<string, unknown>
}

const TEXT_FIELDS = ['body', 'icon', 'tag', 'image', 'badge', 'lang'] as const

/** Other senders than ours may use this worker, so nothing in a payload is taken on trust. */
function parsePayload(text: string): ShownNotification & { [RECEIPT_FIELD]?: unknown } {
  const defaults = { title: self.location.hostname, data: {} }
  try {
    const payload = JSON.parse(text)
    if (typeof payload === 'object' && payload !== null && !Array.isArray(payload)) {
      return { ...payload, title: textOf(payload.title) ?? defaults.title, data: payload.data ?? {} }
    }
  } catch {
    // Plain text, which is shown as it is.
  }
  return { ...defaults, body: text }
}

async function show(notification: ShownNotification, options: object): Promise<void> {
  const texts = Object.fromEntries(TEXT_FIELDS.map((name) => [name, textOf(notification[name])]))
  const title = textOf(notification.title) ?? self.location.hostname
  await self.registration.showNotification(title, { ...texts, ...options })
}

async function showInFull(notification: ShownNotification): Promise<void> {
  const { actions, data, dir, requireInteraction, renotify, silent, timestamp, vibrate } = notification
  // A browser keeps no URL on a button, and the worker may have ended before the click.
  const urls = actions?.filter(({ url }) => url).map(({ action, url }) => [action, url]) ?? []
  const stored = urls.length > 0 ? { ...data, [ACTION_URLS]: urls } : data
  await show(notification, { actions, data: stored, dir, requireInteraction, renotify, silent, timestamp, vibrate })
}

async function setAppBadge(count: number | undefined): Promise<void> {
  if (typeof count === 'number') await self.navigator.setAppBadge?.(count)
}

/** Shows something whatever arrives: a push that shows nothing costs the permission on iOS. */
export async function showPush(text: string, onShow?: (notification: ShownNotification) => unknown): Promise<void> {
  const { [RECEIPT_FIELD]: token, ...received } = parsePayload(text)
  let answer: unknown
  try {
    answer = await onShow?.(received)
  } catch (error) {
    console.error('PairPush: onShow failed', error)
  }
  const isNotification = textOf(Object(answer).title) !== undefined
  const chosen = isNotification ? (answer as ShownNotification) : received
  const notification = token ? { ...chosen, data: { ...chosen.data, [RECEIPT_FIELD]: token } } : chosen
  const badge = setAppBadge(notification.appBadge).catch(() => {})
  if (answer !== false) {
    await showInFull(notification).catch(() => show(notification, { data: notification.data }))
    await report(token, 'shown')
  }
  await badge
}
