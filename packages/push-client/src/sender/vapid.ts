import { createECDH } from 'node:crypto'
import { InvalidOptionError } from '@pair/core/errors'
import { type Env, Settings } from '@pair/core/options'
import { generateVAPIDKeys, getVapidHeaders } from 'web-push'
import { OWNER } from '../errors.js'
import { CURVE, decodeKey, parsePublicKey } from '../subscription/subscription.js'

/** A P-256 key pair, in base64url. */
export interface VapidKeys {
  publicKey: string
  privateKey: string
}

export interface Vapid extends VapidKeys {
  /** Where a push service can reach you: a `mailto:` address or an https URL. */
  subject: string
}

export type GivenVapid = { [Name in keyof Vapid]?: string | undefined }

const FIELDS = ['publicKey', 'privateKey', 'subject'] as const
const FROM_ENV = {
  publicKey: { env: 'PUSH_VAPID_PUBLIC', secret: true, credential: true },
  privateKey: { env: 'PUSH_VAPID_PRIVATE', secret: true, credential: true },
}
const AS_GIVEN = { publicKey: { secret: true }, privateKey: { secret: true } }
const SUBJECTS = 'a mailto: address or an https URL at a real domain (Apple refuses localhost)'
const SUBJECT = { env: 'PUSH_VAPID_SUBJECT' }
const HOW_TO_GET_KEYS = '"pair-push keys" prints a pair'
const MAILTO = /^mailto:\s*([^\s@<>]+@([\w.-]+))$/i
const HOUR_MS = 3_600_000
// Apple wants a new token at most hourly, and none that lasts over a day.
const LIFETIME_MS = 12 * HOUR_MS
const REUSE_MS = 6 * HOUR_MS
// Clients can make up origins under a wildcard host.
const MAX_ORIGINS = 1000

/** A new key pair, in base64url. Make it once and keep it: subscriptions only work with the key they were made for. */
export function generateVapidKeys(): VapidKeys {
  return generateVAPIDKeys()
}

function isPublicDomain(domain: string): boolean {
  return /[^.]\.[^.]/.test(domain) && !/(?:^|\.)localhost(?:\.|$)/i.test(domain)
}

function parseSubject(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined
  const [, address, domain] = MAILTO.exec(value) ?? []
  if (domain !== undefined) return isPublicDomain(domain) ? `mailto:${address}` : undefined
  const url = /^https:\/\/\S+$/i.test(value) ? URL.parse(value) : null
  return url && isPublicDomain(url.hostname) ? value.replace(/^https/i, 'https') : undefined
}

function isPair({ publicKey, privateKey }: VapidKeys): boolean {
  const curve = createECDH(CURVE)
  try {
    curve.setPrivateKey(privateKey, 'base64url')
  } catch {
    return false
  }
  return curve.getPublicKey('base64url') === publicKey
}

function parsePrivateKey(value: unknown): string | undefined {
  return decodeKey(value, 32)?.toString('base64url')
}

function readKeys(
  owner: string,
  settings: Settings<GivenVapid>,
  sources: typeof FROM_ENV | typeof AS_GIVEN,
): VapidKeys {
  const read = (name: keyof VapidKeys, accepted: string, parse: (value: unknown) => string | undefined): string =>
    settings.read(name, `${accepted} in base64url; ${HOW_TO_GET_KEYS}`, parse, sources[name]) ??
    settings.missing(name, sources[name])
  const keys = {
    publicKey: read('publicKey', 'a P-256 public key', parsePublicKey),
    privateKey: read('privateKey', '32 bytes', parsePrivateKey),
  }
  if (isPair(keys)) return keys
  const names = sources === FROM_ENV ? ` (${FROM_ENV.publicKey.env} and ${FROM_ENV.privateKey.env})` : ''
  throw new InvalidOptionError(`${owner}: publicKey and privateKey${names} are not a pair; ${HOW_TO_GET_KEYS}`)
}

export function readVapid(given: GivenVapid, env: Env): Vapid {
  const owner = `${OWNER}: vapid`
  const settings = new Settings(owner, given, FIELDS, env)
  return {
    ...readKeys(owner, settings, FROM_ENV),
    subject: settings.read('subject', SUBJECTS, parseSubject, SUBJECT) ?? settings.missing('subject', SUBJECT),
  }
}

/** These never come from the environment, which holds the current keys. */
export function readPreviousVapid(list: readonly GivenVapid[], current: Vapid): Vapid[] {
  return list.map((given, index) => {
    const owner = `${OWNER}: previousVapid[${index}]`
    const settings = new Settings(owner, given, FIELDS)
    const keys = readKeys(owner, settings, AS_GIVEN)
    return { ...keys, subject: settings.read('subject', SUBJECTS, parseSubject) ?? current.subject }
  })
}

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
