import { type Env, Settings } from '@pair/core/options'
import { textOf } from '../json.js'
import { type PaceOptions, readSendLimits, type SendLimits } from './pacer.js'

export interface WhatsAppClientOptions {
  /** Default: `WHATSAPP_CLOUD_ACCESS_TOKEN`. */
  accessToken?: string | undefined
  /** The id of the business number, not the number itself. Default: `WHATSAPP_CLOUD_PHONE_NUMBER_ID`. */
  phoneNumberId?: string | undefined
  /** The id of the business account, which owns the templates. Default: `WHATSAPP_CLOUD_ACCOUNT_ID`. */
  accountId?: string | undefined
  /** Keeps this client's sends within Meta's rate limits, and each recipient's in the order of the calls. */
  pace?: PaceOptions | undefined
  /** Default: `WHATSAPP_CLOUD_API_VERSION`, else `v25.0`. */
  apiVersion?: string | undefined
  /** Default: `WHATSAPP_CLOUD_API_BASE_URL`, else `https://graph.facebook.com`. */
  baseUrl?: string | undefined
  /** For each attempt. Default: `WHATSAPP_CLOUD_TIMEOUT`, else 20. */
  timeoutSeconds?: number | undefined
  /** How often a `retryable` failure is tried again. Default: 3. */
  maxRetries?: number | undefined
  /** The wait before the first retry; later ones wait longer. Default: 1. */
  retryDelaySeconds?: number | undefined
  /** Read in place of `process.env`. */
  env?: Env | undefined
}

export interface ClientConfig {
  accessToken: string
  phoneNumberId: string
  accountId: string | undefined
  pace: SendLimits | undefined
  /** The base URL and the version, with a final slash. */
  root: URL
  timeoutMs: number
  maxRetries: number
  retryDelayMs: number
}

const OPTIONS = [
  'accessToken',
  'phoneNumberId',
  'accountId',
  'pace',
  'apiVersion',
  'baseUrl',
  'timeoutSeconds',
  'maxRetries',
  'retryDelaySeconds',
  'env',
] as const
const TOKEN = { env: 'WHATSAPP_CLOUD_ACCESS_TOKEN', secret: true, credential: true }
// These are secret too: a token is easily pasted in place of an id, and a URL may hold a password.
const PHONE_NUMBER_ID = { env: 'WHATSAPP_CLOUD_PHONE_NUMBER_ID', secret: true, credential: true }
const ACCOUNT_ID = { env: 'WHATSAPP_CLOUD_ACCOUNT_ID', secret: true, credential: true }
const BASE_URL = { env: 'WHATSAPP_CLOUD_API_BASE_URL', secret: true }

/** The id of a phone number or a media file. Being digits, it cannot change the path that it goes into. */
export function parseGraphId(value: unknown): string | undefined {
  if (typeof value === 'number' && !Number.isSafeInteger(value)) return undefined
  return /^\d{1,64}$/.exec(textOf(value)?.trim() ?? '')?.[0]
}

// `fetch` quotes a header value that it cannot send.
export function parseToken(value: unknown): string | undefined {
  return typeof value === 'string' && /^[!-~]+$/.test(value) ? value : undefined
}

function parseVersion(value: unknown): string | undefined {
  const match = /^v?(\d+)(\.\d+)?$/i.exec(textOf(value) ?? '')
  return match ? `v${match[1]}${match[2] ?? '.0'}` : undefined
}

function parseBaseUrl(value: unknown): string | undefined {
  if (typeof value !== 'string' || !URL.canParse(value)) return undefined
  const { protocol, username, password, search, hash, origin, pathname } = new URL(value)
  if (!['https:', 'http:'].includes(protocol) || username || password || search || hash) return undefined
  return /\/v\d+\.\d+\/*$/i.test(pathname) ? undefined : origin + pathname.replace(/\/+$/, '')
}

export function readClientConfig(options: WhatsAppClientOptions): ClientConfig {
  const settings = new Settings('createWhatsAppClient', options, OPTIONS)
  settings.checkFastifyOptions('use baseUrl to send through a proxy')
  const pace = settings.object('pace', 'an object such as { perSecond: 80 }')
  const version = settings.read('apiVersion', 'a version such as v25.0', parseVersion, {
    env: 'WHATSAPP_CLOUD_API_VERSION',
  })
  const base = settings.read('baseUrl', 'an http(s) URL without a password, version or query', parseBaseUrl, BASE_URL)
  // Node's `fetch` gives up by itself after 300 s.
  const timeoutSeconds = settings.number('timeoutSeconds', { env: 'WHATSAPP_CLOUD_TIMEOUT', min: 0.001, max: 300 })
  return {
    accessToken:
      settings.read('accessToken', 'the token alone, without spaces or "Bearer"', parseToken, TOKEN) ??
      settings.missing('accessToken', TOKEN),
    phoneNumberId:
      settings.read('phoneNumberId', "digits: the number's id, not the number", parseGraphId, PHONE_NUMBER_ID) ??
      settings.missing('phoneNumberId', PHONE_NUMBER_ID),
    accountId: settings.read('accountId', "digits: the business account's id", parseGraphId, ACCOUNT_ID),
    pace: pace && readSendLimits('createWhatsAppClient: pace', pace),
    root: new URL(`${base ?? 'https://graph.facebook.com'}/${version ?? 'v25.0'}/`),
    timeoutMs: Math.round((timeoutSeconds ?? 20) * 1000),
    maxRetries: settings.integer('maxRetries', { max: 10 }) ?? 3,
    retryDelayMs: (settings.number('retryDelaySeconds', { max: 60 }) ?? 1) * 1000,
  }
}
