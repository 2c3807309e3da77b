import { findRegistration, isSupported, type WorkerOptions } from './registration.js'

export type PushState = 'unsupported' | 'needs-install' | 'denied' | 'off' | 'on'

export async function getPermission(): Promise<NotificationPermission> {
  return typeof Notification === 'undefined' ? 'denied' : Notification.permission
}

export async function requestPermission(): Promise<NotificationPermission> {
  return typeof Notification === 'undefined' ? 'denied' : Notification.requestPermission()
}

/** iOS offers push only to apps on the Home Screen. An iPad calls itself a Mac, but has a touch screen. */
function isIosTab(): boolean {
  if (typeof window === 'undefined' || !window.isSecureContext) return false
  const { userAgent, maxTouchPoints, standalone } = navigator as Navigator & { standalone?: boolean }
  return !standalone && (/iPhone|iPad|iPod/.test(userAgent) || (/Macintosh/.test(userAgent) && maxTouchPoints > 1))
}

/** What this browser knows. It never prompts, registers a worker or asks the server. */
export async function getState(options: WorkerOptions = {}): Promise<PushState> {
  if (!isSupported()) return isIosTab() ? 'needs-install' : 'unsupported'
  if (globalThis.Notification?.permission === 'denied') return 'denied'
  const registration = await findRegistration(options)
  return (await registration?.pushManager.getSubscription()) ? 'on' : 'off'
}
