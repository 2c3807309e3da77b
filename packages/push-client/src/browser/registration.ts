const DEFAULT_SW_URL = '/sw.js'

/** Which service worker gets the pushes. */
export interface WorkerOptions {
  /** The registration of the app's own worker, or a promise of it such as `navigator.serviceWorker.ready`. */
  registration?: ServiceWorkerRegistration | Promise<ServiceWorkerRegistration | undefined> | undefined
  /** The script to register when there is no `registration`. Default: `/sw.js`. */
  swUrl?: string | undefined
}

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
export async function findRegistration(options: WorkerOptions): Promise<ServiceWorkerRegistration | undefined> {
  const { registration, swUrl = DEFAULT_SW_URL } = options
  if (!isSupported()) return undefined
  // Without a script to go by, it is the page's own worker.
  return registration ?? (await findByScript(swUrl)) ?? navigator.serviceWorker.getRegistration(options.swUrl)
}

export async function registerServiceWorker(swUrl: string = DEFAULT_SW_URL): Promise<ServiceWorkerRegistration> {
  assertSupported()
  return navigator.serviceWorker.register(swUrl)
}

async function findOrRegister(swUrl: string | undefined): Promise<ServiceWorkerRegistration> {
  const found = await findByScript(swUrl ?? DEFAULT_SW_URL)
  if (found) return found
  if (!swUrl && (await navigator.serviceWorker.getRegistration())) {
    throw new Error('PairPush: this page has its own service worker; pass registration: navigator.serviceWorker.ready')
  }
  return registerServiceWorker(swUrl)
}

/** Not `serviceWorker.ready`, which never settles on a page outside the worker's scope, or after a failed install. */
export async function activeRegistration(options: WorkerOptions): Promise<ServiceWorkerRegistration> {
  const registration = await (options.registration ?? findOrRegister(options.swUrl))
  if (!registration?.pushManager) throw new TypeError('PairPush: registration must be a ServiceWorkerRegistration')
  while (!registration.active) {
    const worker = registration.installing ?? registration.waiting
    if (!worker || worker.state === 'redundant') throw new Error('PairPush: the service worker failed to install')
    await new Promise((resolve) => worker.addEventListener('statechange', resolve, { once: true }))
  }
  return registration
}
