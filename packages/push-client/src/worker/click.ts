import { RECEIPT_FIELD } from '../notification.js'
import { report } from './receipt.js'

declare const self: ServiceWorkerGlobalScope

export interface PushClick {
  /** The `action` of the button, or `undefined` for a click on the notification itself. */
  action: string | undefined
  /** What will be opened. `undefined` when the link is not http(s). */
  url: string | undefined
  /** The `data` that was sent. */
  data: Record<string, unknown>
  notification: Notification
}

/** The field of a shown notification's `data` that holds `[action, url]` pairs. */
export const ACTION_URLS = 'pairActionUrls'

export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined
}

function targetOf({ data }: Notification, action: string): string | undefined {
  try {
    const link = textOf(new Map(data?.[ACTION_URLS]).get(action)) ?? textOf(data?.url)
    const { protocol, href } = new URL(link ?? self.registration.scope, self.location.origin)
    return protocol === 'https:' || protocol === 'http:' ? href : undefined
  } catch {
    return undefined
  }
}

async function openNotification(
  notification: Notification,
  action: string,
  onClick?: (click: PushClick) => unknown,
): Promise<void> {
  notification.close()
  const url = targetOf(notification, action)
  const { [ACTION_URLS]: _urls, [RECEIPT_FIELD]: _token, ...data } = notification.data ?? {}
  try {
    if ((await onClick?.({ action: textOf(action), url, data, notification })) === false) return
  } catch (error) {
    console.error('PairPush: onClick failed', error)
  }
  if (url === undefined) return
  const windows = await self.clients.matchAll({ type: 'window', includeUncontrolled: true })
  const open = windows.find((window) => window.url === url)
  // A tab that is closing, or that the system has frozen, refuses the focus.
  const focused = await open?.focus().catch(() => undefined)
  if (!focused) await self.clients.openWindow(url)
}

/** The report runs beside the click. A browser lets a worker open a window only for a moment. */
export async function handleClick(
  notification: Notification,
  action: string,
  onClick?: (click: PushClick) => unknown,
): Promise<void> {
  const reporting = report(notification.data?.[RECEIPT_FIELD], 'clicked', textOf(action))
  await openNotification(notification, action, onClick).finally(() => reporting)
}
