declare const self: ServiceWorkerGlobalScope

function parsePayload(text: string): Record<string, unknown> {
  try {
    const payload = JSON.parse(text)
    if (typeof payload === 'object' && payload !== null && !Array.isArray(payload)) return payload
  } catch {
    // Plain text, which is shown as it is.
  }
  return { body: text }
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined
}

/** Shows something whatever arrives: a push that shows nothing costs the permission on iOS. */
export function showPush(text: string): Promise<void> {
  const { title, body, icon, tag, data } = parsePayload(text)
  const options = { body: textOf(body), icon: textOf(icon), tag: textOf(tag), data }
  return self.registration.showNotification(textOf(title) ?? self.location.hostname, options)
}

function targetOf({ data }: Notification): string | undefined {
  try {
    const { protocol, href } = new URL(textOf(data?.url) ?? self.registration.scope, self.location.origin)
    return protocol === 'https:' || protocol === 'http:' ? href : undefined
  } catch {
    return undefined
  }
}

export async function openNotification(notification: Notification): Promise<void> {
  notification.close()
  const url = targetOf(notification)
  if (url === undefined) return
  const windows = await self.clients.matchAll({ type: 'window', includeUncontrolled: true })
  const open = windows.find((window) => window.url === url)
  await (open ? open.focus() : self.clients.openWindow(url))
}
