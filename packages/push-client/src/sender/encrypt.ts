import { createECDH, randomBytes } from 'node:crypto'
import { setImmediate } from 'node:timers'
import { encrypt, type KeyPair } from 'http_ece'
import type { Subscription } from '../subscription/subscription.js'
import { CURVE } from '../subscription/subscription.js'

// Encryption is synchronous, and most of a message's cost. A few in a row are a fifth cheaper than the same few with
// socket work in between; a hundred in a row would hold up the host's own requests.
const TURN_MS = 6
const SALT_BYTES = 16
const waiting: (() => void)[] = []

function takeTurn(): void {
  const end = performance.now() + TURN_MS
  do waiting.shift()?.()
  while (waiting.length > 0 && performance.now() < end)
  if (waiting.length > 0) setImmediate(takeTurn)
}

// Each message gets a new key pair, but setting the curve up again would cost as much as making that pair.
let curve = createECDH(CURVE)
let lastKey: Buffer = Buffer.alloc(0)

function nextKeyPair(): KeyPair {
  let key = curve.generateKeys()
  // Node does not promise that a second call makes a new pair.
  if (key.equals(lastKey)) {
    curve = createECDH(CURVE)
    key = curve.generateKeys()
  }
  lastKey = key
  // The curve would work the public key out again each time that it is asked.
  return { getPublicKey: () => key, computeSecret: (otherKey) => curve.computeSecret(otherKey) }
}

// Asking for random bytes costs the same for one salt as for a hundred.
let salts: Buffer = Buffer.alloc(0)

function nextSalt(): Buffer {
  if (salts.length === 0) salts = randomBytes(SALT_BYTES * 128)
  const salt = salts.subarray(0, SALT_BYTES)
  salts = salts.subarray(SALT_BYTES)
  return salt
}

/** By http_ece, the library that web-push calls for it. */
function tryEncrypt(keys: Subscription['keys'], payload: Buffer): Buffer | undefined {
  try {
    const [dh, authSecret] = [Buffer.from(keys.p256dh, 'base64url'), Buffer.from(keys.auth, 'base64url')]
    if (dh.length !== 65 || authSecret.length < 16) return undefined
    return encrypt(payload, { version: 'aes128gcm', privateKey: nextKeyPair(), salt: nextSalt(), dh, authSecret })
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
