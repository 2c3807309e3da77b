import { readMemo, writeMemo } from './memo.js'
import { absolute, activeRegistration, assertSupported, DEFAULT_SW_URL, findRegistration } from './registration.js'
import { announce, identify, post, type RequestOptions } from './server.js'

export interface SubscribeOptions extends RequestOptions {
  vapidPublicKey: string
  /** Default: `/push/subscribe`. */
  subscribeUrl?: string | undefined
  /** Default: `/sw.js`. */
  swUrl?: string | undefined
}

export interface UnsubscribeOptions extends RequestOptions {
  /** Default: `/push/unsubscribe`. */
  unsubscribeUrl?: string | undefined
  /** Default: `/sw.js`. */
  swUrl?: string | undefined
}

/** Checked here, so that a bad key never costs the subscription that works. */
function decodeKey(text: string): Uint8Array<ArrayBuffer> {
  const base64 = typeof text === 'string' ? text.trim().replace(/-/g, '+').replace(/_/g, '/') : ''
  if (!/^B[a-z\d+/]{86}=?$/i.test(base64)) throw new TypeError('PairPush: vapidPublicKey must be a VAPID public key')
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))
}

export async function subscribe(options: SubscribeOptions): Promise<PushSubscription> {
  assertSupported()
  const key = decodeKey(options?.vapidPublicKey)
  const { subscribeUrl = '/push/subscribe', swUrl = DEFAULT_SW_URL, credentials } = options
  // Before the first await: Safari and Firefox only prompt straight after a tap, and the worker may be slow.
  const asking = globalThis.Notification?.permission === 'default' && Notification.requestPermission()
  const [registration, answer] = await Promise.all([activeRegistration(swUrl), asking])
  if (answer && answer !== 'granted') throw new DOMException('PairPush: permission was not given', 'NotAllowedError')

  const existing = await registration.pushManager.getSubscription()
  const known = (await readMemo(registration))?.known ?? (existing ? identify(existing) : undefined)
  const memo = { key, subscribeUrl: absolute(subscribeUrl), credentials, known }
  await writeMemo(registration, memo)
  if (existing && String(new Uint8Array(existing.options.applicationServerKey ?? [])) !== String(key)) {
    await existing.unsubscribe()
  }
  const subscription = await registration.pushManager.subscribe({ userVisibleOnly: true, applicationServerKey: key })
  try {
    await announce(registration, subscription, memo, options)
  } catch (error) {
    // Otherwise `getState` would say "on" for a subscription that the server never got.
    if (!existing) await subscription.unsubscribe()
    throw error
  }
  return subscription
}

export async function unsubscribe(options: UnsubscribeOptions = {}): Promise<boolean> {
  const { unsubscribeUrl = '/push/unsubscribe', swUrl = DEFAULT_SW_URL } = options
  const registration = await findRegistration(swUrl)
  const subscription = await registration?.pushManager.getSubscription()
  if (subscription) await post(unsubscribeUrl, { endpoint: subscription.endpoint }, options)
  if (registration) await writeMemo(registration, undefined)
  return subscription?.unsubscribe() ?? false
}
