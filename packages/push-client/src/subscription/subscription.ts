import { ECDH, timingSafeEqual } from 'node:crypto'

/** What a browser's `PushSubscription` gives as JSON. */
export interface Subscription {
  endpoint: string
  keys: { p256dh: string; auth: string }
}

/** An earlier subscription of the same browser, with the secret that proves it. */
export interface Predecessor {
  endpoint: string
  auth: string
}

export const CURVE = 'prime256v1'
const BASE64 = /^[\w+/-]+={0,2}$/
const UNCOMPRESSED_POINT = 4

/** The bytes of a key in base64url or base64, padded or not, if it has `length` of them. */
export function decodeKey(value: unknown, length: number): Buffer | undefined {
  if (typeof value !== 'string' || value.length > 2 * length || !BASE64.test(value)) return undefined
  const bytes = Buffer.from(value, 'base64url')
  return bytes.length === length ? bytes : undefined
}

/** A P-256 point, as unpadded base64url. */
export function parsePublicKey(value: unknown): string | undefined {
  const bytes = decodeKey(value, 65)
  if (bytes?.[0] !== UNCOMPRESSED_POINT) return undefined
  try {
    ECDH.convertKey(bytes, CURVE)
    return bytes.toString('base64url')
  } catch {
    return undefined
  }
}

/** A subscription's 16-byte secret, as unpadded base64url. */
export function parseAuthSecret(value: unknown): string | undefined {
  return decodeKey(value, 16)?.toString('base64url')
}

export function isSameAuthSecret(one: string, other: string): boolean {
  const [a, b] = [decodeKey(one, 16), decodeKey(other, 16)]
  return a !== undefined && b !== undefined && timingSafeEqual(a, b)
}

/** Whichever kind of base64 each is written in. */
export function isSameKeys(one: Subscription['keys'], other: Subscription['keys']): boolean {
  return isSameAuthSecret(one.auth, other.auth) && parsePublicKey(one.p256dh) === parsePublicKey(other.p256dh)
}
