import { type Memo, readMemo, writeMemo } from './memo.js'
import { getState, type PushState } from './permission.js'
import { absolute, activeRegistration, assertSupported, findRegistration, type WorkerOptions } from './registration.js'
import { announce, GONE, identify, post, type RequestOptions, reportRefusal } from './server.js'

export interface SubscribeOptions extends RequestOptions, WorkerOptions {
  vapidPublicKey: string
  /** Default: `/push/subscribe`. */
  subscribeUrl?: string | undefined
}

export interface UnsubscribeOptions extends RequestOptions, WorkerOptions {
  /** Default: `/push/unsubscribe`. */
  unsubscribeUrl?: string | undefined
}

// A sign-out waits for this.
const UNSUBSCRIBE_TIMEOUT_MS = 5000

/** Checked here, so that a bad key never costs the subscription that works. */
function decodeKey(text: string): Memo['key'] {
  const base64 = typeof text === 'string' ? text.trim().replace(/-/g, '+').replace(/_/g, '/') : ''
  if (!/^B[a-z\d+/]{86}=?$/i.test(base64)) throw new TypeError('PairPush: vapidPublicKey must be a VAPID public key')
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))
}

/** Subscribes with `key`, in place of a subscription with another key, and gives the server's answer. */
async function subscribeWith(
  registration: ServiceWorkerRegistration,
  key: Memo['key'],
  options: SubscribeOptions,
  refresh?: true,
): Promise<[PushSubscription, Response]> {
  const { subscribeUrl = '/push/subscribe', credentials } = options
  const existing = await registration.pushManager.getSubscription()
  const known = (await readMemo(registration))?.known ?? (existing ? identify(existing) : undefined)
  const memo = { key, subscribeUrl: absolute(subscribeUrl), credentials, known }
  if (existing && String(new Uint8Array(existing.options.applicationServerKey ?? [])) !== String(key)) {
    // The old one must end first, so ask whether the server would take the new one. A 400 is about the old one only.
    const response = await announce(registration, existing, memo, options, refresh)
    if (response.ok) memo.known = identify(existing)
    else if (response.status !== 400) return [existing, response]
    await existing.unsubscribe()
  }
  await writeMemo(registration, memo)
  const subscription = await registration.pushManager.subscribe({ userVisibleOnly: true, applicationServerKey: key })
  let response: Response | undefined
  try {
    response = await announce(registration, subscription, memo, options, refresh)
    return [subscription, response]
  } finally {
    // Otherwise `getState` would say "on" for a subscription that the server never got.
    if (!existing && !response?.ok) await subscription.unsubscribe()
  }
}

/**
 * Asks for permission, subscribes and tells the server. Call it straight from a click, or iOS will not prompt.
 *
 * @example
 * button.onclick = () => PairPush.subscribe({ vapidPublicKey })
 */
export async function subscribe(options: SubscribeOptions): Promise<PushSubscription> {
  assertSupported()
  const key = decodeKey(options?.vapidPublicKey)
  // Before the first await: Safari and Firefox only prompt straight after a tap, and the worker may be slow.
  const asking = globalThis.Notification?.permission === 'default' && Notification.requestPermission()
  const [registration, answer] = await Promise.all([activeRegistration(options), asking])
  if (answer && answer !== 'granted') throw new DOMException('PairPush: permission was not given', 'NotAllowedError')
  const [subscription, response] = await subscribeWith(registration, key, options)
  reportRefusal(response, options)
  return subscription
}

/**
 * For each page load. Moves a subscribed browser to this key and to the user who is signed in, or turns it off if the
 * server has removed the device. It never prompts or adds a device, and resolves to the new state.
 */
export async function refresh(options: SubscribeOptions): Promise<PushState> {
  const key = decodeKey(options?.vapidPublicKey)
  const registration = await findRegistration(options)
  if (registration && (await getState({ registration })) === 'on') {
    const [, response] = await subscribeWith(registration, key, options, true)
    if (response.status !== GONE) reportRefusal(response, options)
  }
  return getState(options)
}

/**
 * Ends the browser's subscription whatever the server does, and tells the server. One that does not hear of it
 * learns from the push service at the next push. Resolves to `false` if there was no subscription.
 */
export async function unsubscribe(options: UnsubscribeOptions = {}): Promise<boolean> {
  const { unsubscribeUrl = '/push/unsubscribe', strict } = options
  const registration = await findRegistration(options)
  if (registration) await writeMemo(registration, undefined)
  const subscription = await registration?.pushManager.getSubscription()
  if (!subscription) return false
  const { endpoint } = subscription
  const telling = post(unsubscribeUrl, { endpoint }, options, AbortSignal.timeout(UNSUBSCRIBE_TIMEOUT_MS))
    .then((response) => reportRefusal(response, {}))
    .catch((error) => (strict ? Promise.reject(error) : console.warn(error.message)))
  const ending = subscription.unsubscribe()
  await Promise.allSettled([ending, telling])
  return (await Promise.all([ending, telling]))[0]
}
