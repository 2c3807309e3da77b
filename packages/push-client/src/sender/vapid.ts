import { createECDH } from 'node:crypto'
import { type Env, Settings } from '@pair/request/internal'
import { generateVAPIDKeys } from 'web-push'
import { OWNER } from '../owner.js'
import { CURVE, decodeKey, parsePublicKey } from '../subscription/keys.js'

export interface VapidKeys {
  publicKey: string
  privateKey: string
}

export interface Vapid extends VapidKeys {
  /** Where a push service can reach you: a `mailto:` address or an https URL. */
  subject: string
}

const PUBLIC_KEY = { env: 'PUSH_VAPID_PUBLIC', secret: true }
const PRIVATE_KEY = { env: 'PUSH_VAPID_PRIVATE', secret: true }
const SUBJECT = { env: 'PUSH_VAPID_SUBJECT' }
const HOW_TO_GET_KEYS = '"pair-push keys" prints a pair'
const MAILTO = /^mailto:\s*([^\s@<>]+@([\w.-]+))$/i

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

export function readVapid(given: { [Name in keyof Vapid]?: string | undefined }, env: Env): Vapid {
  const owner = `${OWNER}: vapid`
  const settings = new Settings(owner, given, ['publicKey', 'privateKey', 'subject'], env)
  const parsePrivateKey = (value: unknown): string | undefined => decodeKey(value, 32)?.toString('base64url')
  const subjects = 'a mailto: address or an https URL at a real domain (Apple refuses localhost)'
  const vapid = {
    publicKey:
      settings.read('publicKey', `a P-256 public key in base64url; ${HOW_TO_GET_KEYS}`, parsePublicKey, PUBLIC_KEY) ??
      settings.missing('publicKey', PUBLIC_KEY),
    privateKey:
      settings.read('privateKey', `32 bytes in base64url; ${HOW_TO_GET_KEYS}`, parsePrivateKey, PRIVATE_KEY) ??
      settings.missing('privateKey', PRIVATE_KEY),
    subject: settings.read('subject', subjects, parseSubject, SUBJECT) ?? settings.missing('subject', SUBJECT),
  }
  if (isPair(vapid)) return vapid
  throw new TypeError(
    `${owner}: publicKey (${PUBLIC_KEY.env}) and privateKey (${PRIVATE_KEY.env}) are not a pair; ${HOW_TO_GET_KEYS}`,
  )
}
