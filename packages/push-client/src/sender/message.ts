import { Settings } from '@pair/request/internal'
import type { PushNotification } from '../notification.js'
import { OWNER } from '../owner.js'
import { toPayload } from './payload.js'

const URGENCIES = ['very-low', 'low', 'normal', 'high'] as const

export interface SendOptions {
  /** Seconds that the service keeps the message for a device that is offline, up to 30 days. Default: 3600. */
  ttl?: number | undefined
  urgency?: (typeof URGENCIES)[number] | undefined
  /** A message replaces the undelivered one that has its topic: up to 32 of `A-Z a-z 0-9 - _`. */
  topic?: string | undefined
}

/** A notification and its options, checked and ready to encrypt. */
export interface Message {
  payload: Buffer
  ttl: number
  urgency: SendOptions['urgency']
  topic: string | undefined
}

const SEND_OPTIONS = ['ttl', 'urgency', 'topic'] as const
const DEFAULT_TTL = 3600
const MAX_TTL = 30 * 24 * 3600

function parseTopic(value: unknown): string | undefined {
  return typeof value === 'string' && /^[\w-]{1,32}$/.test(value) ? value : undefined
}

/** Throws before anything is sent. `otherOptions` are those that the caller reads itself, from `settings`. */
export function prepareMessage<Options extends SendOptions>(
  notification: PushNotification,
  options: Options,
  otherOptions: readonly (keyof Options & string)[] = [],
): { message: Message; settings: Settings<Options> } {
  const settings = new Settings(OWNER, options, [...SEND_OPTIONS, ...otherOptions])
  const message = {
    payload: toPayload(notification),
    ttl: settings.integer('ttl', { max: MAX_TTL }) ?? DEFAULT_TTL,
    urgency: settings.choice('urgency', URGENCIES),
    topic: settings.read('topic', 'up to 32 of the characters A-Z a-z 0-9 - _', parseTopic),
  }
  return { message, settings }
}
