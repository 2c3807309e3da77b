import { randomBytes } from 'node:crypto'
import { existsSync, linkSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { generateVapidKeys } from '@pair/push-client'

const NAMES = [
  'token',
  'cookieKey',
  'vapidPublicKey',
  'vapidPrivateKey',
  'webhookVerifyToken',
  'webhookSecret',
] as const

export type Secrets = Record<(typeof NAMES)[number], string>

function writeNewSecrets(path: string): void {
  const random = (): string => randomBytes(24).toString('base64url')
  const { publicKey, privateKey } = generateVapidKeys()
  const secrets: Secrets = {
    token: random(),
    cookieKey: random(),
    vapidPublicKey: publicKey,
    vapidPrivateKey: privateKey,
    webhookVerifyToken: random(),
    webhookSecret: random(),
  }
  // A link appears whole or not at all, and fails if another process was first.
  const draft = `${path}.${process.pid}`
  writeFileSync(draft, `${JSON.stringify(secrets, null, 2)}\n`, { mode: 0o600, flush: true })
  try {
    linkSync(draft, path)
  } catch (error) {
    if (!existsSync(path)) throw error
  } finally {
    rmSync(draft)
  }
}

/** Made once, and never replaced: new VAPID keys would cut off every subscribed browser. */
export function loadSecrets(path: string): Secrets {
  if (!existsSync(path)) writeNewSecrets(path)
  const text = readFileSync(path, 'utf8')
  try {
    const secrets: Secrets = JSON.parse(text.trim())
    if (NAMES.every((name) => typeof secrets[name] === 'string')) return secrets
  } catch {
    // The parser's own message would quote the file.
  }
  throw new Error(`${path} is damaged. Restore it, or delete it to get new keys`)
}
