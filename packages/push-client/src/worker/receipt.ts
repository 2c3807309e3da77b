import { readMemo } from '../browser/memo.js'
import { post } from '../browser/server.js'

declare const self: ServiceWorkerGlobalScope

const TIMEOUT_MS = 10_000

/** Reports to the route beside the one that the page subscribed at. It never rejects. */
export async function report(token: unknown, event: 'shown' | 'clicked', action?: string): Promise<void> {
  if (typeof token !== 'string') return
  try {
    const { subscribeUrl = `${self.location.origin}/push/`, credentials } = (await readMemo(self.registration)) ?? {}
    await post(
      new URL('receipt', subscribeUrl).href,
      { token, event, action },
      { credentials },
      AbortSignal.timeout(TIMEOUT_MS),
    )
  } catch {
    // The user is offline, and has their notification all the same.
  }
}
