import type { PushReceipt, ReceiptTokens } from '../receipts.js'
import { type EndpointGuard, MAX_ENDPOINT_LENGTH } from '../subscription/endpoint-guard.js'
import { AUTH_SECRET, hasField, readFields, readSubscription } from '../subscription/fields.js'
import type { Predecessor, Subscription } from '../subscription/subscription.js'
import { parseAuthSecret } from '../subscription/subscription.js'

interface SubscribeBody {
  subscription: Subscription
  replaces: Predecessor | undefined
  refresh: boolean
}

const SHORT_TEXT = `text of 1 to ${MAX_ENDPOINT_LENGTH} characters`

function parseText(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' && value.length <= MAX_ENDPOINT_LENGTH ? value : undefined
}

function parseFlag(value: unknown = false): boolean | undefined {
  return typeof value === 'boolean' ? value : undefined
}

export function readSubscribeBody(body: unknown, guard: EndpointGuard): SubscribeBody {
  return readFields(body, (field) => ({
    subscription: readSubscription(field, guard, 'subscription.'),
    replaces: hasField(body, 'replaces')
      ? {
          endpoint: field('replaces.endpoint', SHORT_TEXT, parseText),
          auth: field('replaces.auth', AUTH_SECRET, parseAuthSecret),
        }
      : undefined,
    refresh: field('refresh', 'true or false', parseFlag),
  }))
}

/** For looking up only, so a host that is no longer allowed will do. */
export function readEndpoint(source: unknown): string {
  return readFields(source, (field) => field('endpoint', SHORT_TEXT, parseText))
}

function parseEvent(value: unknown): PushReceipt['event'] | undefined {
  return value === 'shown' || value === 'clicked' ? value : undefined
}

export function readReceiptBody(body: unknown, receipts: ReceiptTokens): PushReceipt {
  return readFields(body, (field) => {
    const event = field('event', 'shown or clicked', parseEvent)
    const action = event === 'clicked' && hasField(body, 'action') ? field('action', SHORT_TEXT, parseText) : null
    return { event, action, ...field('token', 'the token that came with the push', (token) => receipts.read(token)) }
  })
}
