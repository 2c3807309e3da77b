import { getVapidHeaders } from 'web-push'
import type { Vapid } from './vapid.js'

const HOUR_MS = 3_600_000
// Apple wants a new token at most hourly, and none that lasts over a day.
const LIFETIME_MS = 12 * HOUR_MS
const REUSE_MS = 6 * HOUR_MS
// Clients can make up origins under a wildcard host.
const MAX_ORIGINS = 1000

/** Gives the `Authorization` header for an origin. */
export type Signer = (origin: string) => string

/** Signing a token costs more than encrypting a message. */
export function createTokenCache({ subject, publicKey, privateKey }: Vapid): Signer {
  const tokens = new Map<string, { header: string; signedAt: number }>()
  return (origin) => {
    const now = Date.now()
    let token = tokens.get(origin)
    if (!token || Math.abs(now - token.signedAt) >= REUSE_MS) {
      const expiresAt = Math.floor((now + LIFETIME_MS) / 1000)
      const header = getVapidHeaders(origin, subject, publicKey, privateKey, 'aes128gcm', expiresAt).Authorization
      token = { header, signedAt: now }
      tokens.set(origin, token)
      if (tokens.size > MAX_ORIGINS) tokens.delete(tokens.keys().next().value as string)
    }
    return token.header
  }
}
