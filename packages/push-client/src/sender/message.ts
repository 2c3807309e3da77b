import { Settings } from '@pair/request/internal'
import { OWNER } from '../owner.js'

export interface PushNotification {
  title: string
  body?: string | undefined
  /** Opened on a click. It travels as `data.url`. */
  url?: string | undefined
  icon?: string | undefined
  /** A notification replaces the one on the screen that has its tag. */
  tag?: string | undefined
  data?: object | undefined
}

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
const TEXT_FIELDS = ['body', 'url', 'icon', 'tag'] as const
const FIELDS: readonly string[] = ['title', ...TEXT_FIELDS, 'data']
// RFC 8291: what is left of 4,096 bytes after the header, the padding and the tag.
const MAX_PAYLOAD_BYTES = 3993
const DEFAULT_TTL = 3600
const MAX_TTL = 30 * 24 * 3600

function isRecord(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Object]'
}

function findProblem(notification: PushNotification): string | undefined {
  if (!isRecord(notification)) return 'must be an object with a title'
  const unknown = Object.keys(notification).find((name) => !FIELDS.includes(name))
  if (unknown !== undefined) return `has no field ${JSON.stringify(unknown)}; its fields are ${FIELDS.join(', ')}`
  if (typeof notification.title !== 'string' || notification.title.trim() === '') return 'needs a title'
  const notText = TEXT_FIELDS.find((name) => typeof (notification[name] ?? '') !== 'string')
  if (notText !== undefined) return `must have a string as ${notText}`
  return isRecord(notification.data ?? {}) ? undefined : 'must have an object as data'
}

function toPayload(notification: PushNotification): Buffer {
  const problem = findProblem(notification)
  if (problem !== undefined) throw new TypeError(`${OWNER}: a notification ${problem}`)
  const { title, body, icon, tag, url, data } = notification
  // `?? undefined` leaves out the nulls that come from a database row.
  const fields = { title, body: body ?? undefined, icon: icon ?? undefined, tag: tag ?? undefined }
  const payload = Buffer.from(JSON.stringify({ ...fields, data: url ? { ...data, url } : (data ?? {}) }))
  if (payload.length <= MAX_PAYLOAD_BYTES) return payload
  throw new RangeError(
    `${OWNER}: the notification is ${payload.length} bytes as JSON; the limit is ${MAX_PAYLOAD_BYTES}`,
  )
}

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
