import { createPublicKey, verify } from 'node:crypto'

const AUTHORIZATION = /^vapid t=([\w-]+\.([\w-]+))\.([\w-]+), ?k=([\w-]+)$/
const DAY_SECONDS = 24 * 3600

/** The sender's public key, if the header holds a token that this origin would accept (RFC 8292). */
export function verifyToken(authorization: string, origin: string): string | undefined {
  const [, signed = '', claims = '', signature = '', publicKey = ''] = AUTHORIZATION.exec(authorization) ?? []
  try {
    const point = Buffer.from(publicKey, 'base64url')
    const [x, y] = [point.toString('base64url', 1, 33), point.toString('base64url', 33)]
    const key = createPublicKey({ format: 'jwk', key: { kty: 'EC', crv: 'P-256', x, y } })
    const bytes = Buffer.from(signature, 'base64url')
    const isSigned = verify('sha256', Buffer.from(signed), { key, dsaEncoding: 'ieee-p1363' }, bytes)
    const { aud, exp } = JSON.parse(Buffer.from(claims, 'base64url').toString())
    const secondsLeft = exp - Date.now() / 1000
    return isSigned && aud === origin && secondsLeft > 0 && secondsLeft <= DAY_SECONDS ? publicKey : undefined
  } catch {
    return undefined
  }
}
