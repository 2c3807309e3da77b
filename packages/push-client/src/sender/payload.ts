import { InvalidArgumentError } from '@pair/core/errors'
import { NotificationTooLargeError, OWNER } from '../errors.js'
import { type PushAction, type PushNotification, RECEIPT_FIELD } from '../notification.js'

type Rule = [accepted: string, fits: (value: unknown) => boolean]

// RFC 8291: what is left of 4,096 bytes after the header, the padding and the tag.
const MAX_PAYLOAD_BYTES = 3993
// Room for a receipt's token, unless a user's id and the label together have over 240 bytes.
const RECEIPT_BYTES = 400

const isRecord = (value: unknown): boolean => Object.prototype.toString.call(value) === '[object Object]'
const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0

const TEXT: Rule = ['a string', (value) => typeof value === 'string']
const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean']

const NOTIFICATION_RULES: Record<keyof PushNotification, Rule> = {
  title: TEXT,
  body: TEXT,
  url: TEXT,
  icon: TEXT,
  tag: TEXT,
  data: ['an object', isRecord],
  actions: ['a list', Array.isArray],
  image: TEXT,
  badge: TEXT,
  lang: TEXT,
  dir: ['auto, ltr or rtl', (value) => value === 'auto' || value === 'ltr' || value === 'rtl'],
  requireInteraction: FLAG,
  renotify: FLAG,
  silent: FLAG,
  timestamp: ['a Date or milliseconds', (value) => isCount(value instanceof Date ? value.getTime() : value)],
  vibrate: ['milliseconds or a list of them', (value) => [value].flat().every(isCount)],
  appBadge: ['a whole number of at least 0', isCount],
}

const PLAIN_FIELDS = (Object.keys(NOTIFICATION_RULES) as (keyof PushNotification)[]).filter(
  (name) => !['url', 'data', 'actions', 'timestamp'].includes(name),
)

const ACTION_RULES: Record<keyof PushAction, Rule> = { action: TEXT, title: TEXT, icon: TEXT, url: TEXT }

/** `null` counts as left out, since it comes from database rows. */
function withoutNulls<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null)) as T
}

function findFieldProblem(fields: { title: string }, rules: Record<string, Rule>): string | undefined {
  if (!isRecord(fields)) return 'must be an object with a title'
  const unknown = Object.keys(fields).find((name) => !Object.hasOwn(rules, name))
  if (unknown !== undefined) {
    return `has no field ${JSON.stringify(unknown)}; its fields are ${Object.keys(rules).join(', ')}`
  }
  if (typeof fields.title !== 'string' || fields.title.trim() === '') return 'needs a title'
  for (const name in rules) {
    const value = Reflect.get(fields, name) ?? undefined
    if (value === undefined) continue
    const [accepted, fits] = rules[name] as Rule
    if (!fits(value)) return `must have ${accepted} as ${name}`
  }
  return undefined
}

function findProblem(notification: PushNotification): string | undefined {
  const problem = findFieldProblem(notification, NOTIFICATION_RULES)
  if (problem !== undefined) return problem
  const { actions, renotify, tag, silent, vibrate } = notification
  // A browser throws for these two, and would show nothing.
  if (renotify && !tag) return 'needs a tag for renotify'
  if (silent && (vibrate ?? undefined) !== undefined) return 'cannot be silent and vibrate'
  const names = new Set<string>()
  for (const button of actions ?? []) {
    const actionProblem = findFieldProblem(button, ACTION_RULES)
    if (actionProblem !== undefined) return `has an action that ${actionProblem}`
    if (!button.action || names.has(button.action)) return 'needs a different name as action on each of its actions'
    names.add(button.action)
  }
  return undefined
}

/** The JSON that the browser gets. Throws for a notification that is bad or too large. */
export function toPayload(notification: PushNotification, { receipt }: { receipt?: string | undefined }): Buffer {
  const problem = findProblem(notification)
  if (problem !== undefined) throw new InvalidArgumentError(`${OWNER}: a notification ${problem}`)
  const { url, data, actions, timestamp } = notification
  const fields: Record<string, unknown> = {}
  // By name, because a notification may be an instance of a class with getters.
  for (const name of PLAIN_FIELDS) {
    const value = notification[name] ?? undefined
    if (value !== undefined) fields[name] = value
  }
  fields.data = url ? { ...data, url } : (data ?? {})
  fields.actions = actions?.map(withoutNulls)
  fields.timestamp = timestamp?.valueOf()
  const payload = Buffer.from(JSON.stringify(fields))
  const limit = receipt ? MAX_PAYLOAD_BYTES - RECEIPT_BYTES : MAX_PAYLOAD_BYTES
  if (payload.length <= limit) return payload
  throw new NotificationTooLargeError(
    `${OWNER}: the notification is ${payload.length} bytes as JSON; the limit is ${limit}${receipt ? ' with a receipt' : ''}`,
  )
}

/** Gives `undefined` if it does not fit. */
export function withReceiptToken(payload: Buffer, token: string): Buffer | undefined {
  const longer = Buffer.concat([payload.subarray(0, -1), Buffer.from(`,"${RECEIPT_FIELD}":"${token}"}`)])
  return longer.length <= MAX_PAYLOAD_BYTES ? longer : undefined
}
