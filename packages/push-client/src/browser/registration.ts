export const DEFAULT_SW_URL = '/sw.js'

export function isSupported(): boolean {
  return typeof navigator !== 'undefined' && !!navigator.serviceWorker && typeof PushManager !== 'undefined'
}

export function assertSupported(): void {
  if (!isSupported()) throw new Error('PairPush: this browser does not support push notifications')
}

export function absolute(url: string): string {
  return new URL(url, document.baseURI).href
}

/** By its script, so that a worker which the app registered with a scope of its own is found too. */
async function findByScript(swUrl: string): Promise<ServiceWorkerRegistration | undefined> {
  const registrations = await navigator.serviceWorker.getRegistrations()
  return registrations.find((each) => (each.installing ?? each.waiting ?? each.active)?.scriptURL === absolute(swUrl))
}

/** Never registers a worker. */
export async function findRegistration(swUrl: string): Promise<ServiceWorkerRegistration | undefined> {
  if (!isSupported()) return undefined
  return (await findByScript(swUrl)) ?? navigator.serviceWorker.getRegistration(swUrl)
}

export async function registerServiceWorker(swUrl: string = DEFAULT_SW_URL): Promise<ServiceWorkerRegistration> {
  assertSupported()
  return navigator.serviceWorker.register(swUrl)
}

/** Not `serviceWorker.ready`, which never settles on a page outside the worker's scope, or after a failed install. */
export async function activeRegistration(swUrl: string): Promise<ServiceWorkerRegistration> {
  const registration = (await findByScript(swUrl)) ?? (await registerServiceWorker(swUrl))
  while (!registration.active) {
    const worker = registration.installing ?? registration.waiting
    if (!worker || worker.state === 'redundant') throw new Error('PairPush: the service worker failed to install')
    await new Promise((resolve) => worker.addEventListener('statechange', resolve, { once: true }))
  }
  return registration
}
