import { Settings } from '@pair/core/options'
import { OWNER } from '../errors.js'
import type { PushNotification } from '../notification.js'
import { toPayload } from './payload.js'

const URGENCIES = ['very-low', 'low', 'normal', 'high'] as const

export interface SendOptions {
  /** Seconds that the service keeps the message for a device that is offline, up to 30 days. Default: 28 days. */
  ttl?: number | undefined
  /** A device that is saving power may hold back the lower ones. */
  urgency?: (typeof URGENCIES)[number] | undefined
  /** A message replaces the undelivered one that has its topic: up to 32 of `A-Z a-z 0-9 - _`. */
  topic?: string | undefined
  /** A label of up to 64 characters. The browser then reports to `onReceipt` when the push is shown and clicked. */
  receipt?: string | undefined
}

export interface MessageOptions {
  ttl: number
  urgency?: SendOptions['urgency']
  topic?: string | undefined
  receipt?: string | undefined
  /** When a queued message's `ttl` runs out, in milliseconds since 1970. */
  expiresAt?: number | undefined
}

/** A notification and its options, checked and ready to encrypt. */
export interface Message extends MessageOptions {
  payload: Buffer
}

export const SEND_OPTIONS = ['ttl', 'urgency', 'topic', 'receipt'] as const
const DEFAULT_TTL = 28 * 24 * 3600
const MAX_TTL = 30 * 24 * 3600

function parseTopic(value: unknown): string | undefined {
  return typeof value === 'string' && /^[\w-]{1,32}$/.test(value) ? value : undefined
}

function parseReceipt(value: unknown): string | undefined {
  return typeof value === 'string' && /^[^\p{Control}\p{Surrogate}]{1,64}$/u.test(value) ? value : undefined
}

export function readMessageOptions(settings: Settings<SendOptions>): MessageOptions {
  return {
    ttl: settings.integer('ttl', { max: MAX_TTL }) ?? DEFAULT_TTL,
    urgency: settings.choice('urgency', URGENCIES),
    topic: settings.read('topic', 'up to 32 of the characters A-Z a-z 0-9 - _', parseTopic, { exact: true }),
    receipt: settings.read('receipt', 'text of 1 to 64 characters', parseReceipt, { exact: true }),
  }
}

/** Throws before anything is sent. */
export function prepareMessage(notification: PushNotification, given: SendOptions): Message {
  const options = readMessageOptions(new Settings(OWNER, given, SEND_OPTIONS))
  return { ...options, payload: toPayload(notification, options) }
}

export function hasExpired({ expiresAt }: MessageOptions): boolean {
  return expiresAt !== undefined && expiresAt <= Date.now()
}

/** The seconds to give the push service, which counts them from when it gets the message (RFC 8030). */
export function ttlLeft({ ttl, expiresAt }: MessageOptions): number {
  return expiresAt === undefined ? ttl : Math.min(ttl, Math.max(0, Math.ceil((expiresAt - Date.now()) / 1000)))
}
