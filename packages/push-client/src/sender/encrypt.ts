import { setImmediate } from 'node:timers'
import { encrypt } from 'web-push'
import type { Subscription } from '../subscription/subscription.js'

// Encryption is synchronous, and most of a message's cost. A few in a row are a fifth cheaper than the same few with
// socket work in between; a hundred in a row would hold up the host's own requests.
const TURN_MS = 6
const waiting: (() => void)[] = []

function takeTurn(): void {
  const end = performance.now() + TURN_MS
  do waiting.shift()?.()
  while (waiting.length > 0 && performance.now() < end)
  if (waiting.length > 0) setImmediate(takeTurn)
}

function tryEncrypt(keys: Subscription['keys'], payload: Buffer): Buffer | undefined {
  try {
    return encrypt(keys.p256dh, keys.auth, payload, 'aes128gcm').cipherText
  } catch {
    return undefined
  }
}

/** Resolves to `undefined` when the keys are broken. */
export function encryptInTurn(keys: Subscription['keys'], payload: Buffer): Promise<Buffer | undefined> {
  return new Promise((resolve) => {
    if (waiting.length === 0) setImmediate(takeTurn)
    waiting.push(() => resolve(tryEncrypt(keys, payload)))
  })
}
