import { readMemo } from '../browser/memo.js'
import { announce } from '../browser/server.js'

// The event comes once, often as the network returns, and the browser ends a worker after about half a minute.
const WAITS_MS = [0, 1000, 5000, 15_000]

/** Resolves to whether there is nothing left to try. */
async function tryOnce(registration: ServiceWorkerRegistration): Promise<boolean> {
  const memo = await readMemo(registration)
  // The user turned notifications off, or the app subscribed without PairPush.
  if (!memo) return true
  const { key, credentials } = memo
  const subscription = await registration.pushManager.subscribe({ userVisibleOnly: true, applicationServerKey: key })
  const { status } = await announce(registration, subscription, memo, { credentials }, true)
  return status < 500 && status !== 429
}

/** If every try fails, the page's next `refresh` still tells the server which subscription was replaced. */
export async function resubscribe(registration: ServiceWorkerRegistration): Promise<void> {
  for (const waitMs of WAITS_MS) {
    await new Promise((resolve) => setTimeout(resolve, waitMs))
    if (await tryOnce(registration).catch(() => false)) return
  }
}
