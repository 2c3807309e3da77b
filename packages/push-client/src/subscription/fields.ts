import { ApiError } from '@pair/core/errors'
import { type EndpointGuard, MAX_ENDPOINT_LENGTH } from './endpoint-guard.js'
import type { Subscription } from './subscription.js'
import { parseAuthSecret, parsePublicKey } from './subscription.js'

export const AUTH_SECRET = '16 bytes in base64url'
const PUSH_ENDPOINT = `an https URL of a known push service, of at most ${MAX_ENDPOINT_LENGTH} characters`
const MAX_USER_AGENT_LENGTH = 512

/** `parse` gives `undefined` for a bad value, and `accepted` ends "The field … must be". */
type ReadField = <T>(path: string, accepted: string, parse: (value: unknown) => T | undefined) => T

function valueAt(source: unknown, path: string): unknown {
  return path.split('.').reduce((value, key) => (value as Record<string, unknown> | null)?.[key], source) ?? undefined
}

export function hasField(source: unknown, name: string): boolean {
  return valueAt(source, name) !== undefined
}

/** Gives what `build` made, or throws `INVALID_FIELDS` with every field that it could not read. */
export function readFields<T>(source: unknown, build: (field: ReadField) => T): T {
  const errors: Record<string, string> = {}
  const result = build((path, accepted, parse) => {
    const value = valueAt(source, path)
    const parsed = parse(value)
    const problem = value === undefined ? 'is required' : `must be ${accepted}`
    if (parsed === undefined) errors[path] = `The field ${path} ${problem}`
    return parsed as never
  })
  if (Object.keys(errors).length > 0) throw new ApiError('INVALID_FIELDS', { errors })
  return result
}

/** `at` goes before each field's path. */
export function readSubscription(field: ReadField, guard: EndpointGuard, at = ''): Subscription {
  return {
    endpoint: field(`${at}endpoint`, PUSH_ENDPOINT, (value) => guard(value) && String(value)),
    keys: {
      p256dh: field(`${at}keys.p256dh`, 'a P-256 public key in base64url', parsePublicKey),
      auth: field(`${at}keys.auth`, AUTH_SECRET, parseAuthSecret),
    },
  }
}

export function toUserAgent(value: unknown): string | null {
  // PostgreSQL cannot store NUL.
  return typeof value === 'string' ? value.slice(0, MAX_USER_AGENT_LENGTH).replaceAll('\0', '') : null
}
