import { ApiError } from '@pair/request'
import { type EndpointGuard, MAX_ENDPOINT_LENGTH } from '../subscription/endpoint-guard.js'
import { parseAuthSecret, parsePublicKey } from '../subscription/keys.js'
import type { Subscription } from '../subscription/subscription.js'

/** An earlier subscription of the same browser, with the secret that proves it. */
export interface Predecessor {
  endpoint: string
  auth: string
}

const ANY_ENDPOINT = `text of 1 to ${MAX_ENDPOINT_LENGTH} characters`
const PUSH_ENDPOINT = `an https URL of a known push service, of at most ${MAX_ENDPOINT_LENGTH} characters`
const AUTH_SECRET = '16 bytes in base64url'

function parseText(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' && value.length <= MAX_ENDPOINT_LENGTH ? value : undefined
}

function valueAt(source: unknown, path: string): unknown {
  return path.split('.').reduce((value, key) => (value as Record<string, unknown> | null)?.[key], source) ?? undefined
}

type ReadField = (path: string, accepted: string, parse: (value: unknown) => string | undefined) => string

/** Gives what `build` made, or throws `INVALID_FIELDS` with every field that it could not read. */
function readFields<T>(source: unknown, build: (field: ReadField) => T): T {
  const errors: Record<string, string> = {}
  const result = build((path, accepted, parse) => {
    const value = valueAt(source, path)
    const parsed = parse(value)
    const problem = value === undefined ? 'is required' : `must be ${accepted}`
    if (parsed === undefined) errors[path] = `The field ${path} ${problem}`
    return parsed ?? ''
  })
  if (Object.keys(errors).length > 0) throw new ApiError('INVALID_FIELDS', { errors })
  return result
}

export function hasField(source: unknown, name: string): boolean {
  return valueAt(source, name) !== undefined
}

export function readSubscribeBody(
  body: unknown,
  guard: EndpointGuard,
): { subscription: Subscription; replaces: Predecessor | undefined } {
  return readFields(body, (field) => ({
    subscription: {
      endpoint: field('subscription.endpoint', PUSH_ENDPOINT, (value) => guard(value) && String(value)),
      keys: {
        p256dh: field('subscription.keys.p256dh', 'a P-256 public key in base64url', parsePublicKey),
        auth: field('subscription.keys.auth', AUTH_SECRET, parseAuthSecret),
      },
    },
    replaces: hasField(body, 'replaces')
      ? {
          endpoint: field('replaces.endpoint', ANY_ENDPOINT, parseText),
          auth: field('replaces.auth', AUTH_SECRET, parseAuthSecret),
        }
      : undefined,
  }))
}

/** For looking up only, so a host that is no longer allowed will do. */
export function readEndpoint(source: unknown): string {
  return readFields(source, (field) => field('endpoint', ANY_ENDPOINT, parseText))
}
