import type { FastifyReply } from 'fastify'
import type { UploadDigest } from './upload.js'

export type HeaderValues = Record<string, string>
type ReplyHeaders = ReturnType<FastifyReply['getHeaders']>

/** The stored format. Fields may be added, but never changed. */
export interface StoredReply {
  /** Absent in format 1, whose fingerprint is always that of the parsed body. */
  version?: 2
  /** Absent when the work was committed, and no reply was recorded after it. */
  status?: number | undefined
  headers: HeaderValues
  /** Base64. Absent when the reply could not be kept. */
  body?: string | undefined
  /** The body was recorded in a commit, and has not passed the `onSend` hooks. */
  isBeforeHooks?: true
  /** Until this Unix millisecond, the process that committed may still record its reply. */
  replyDueAt?: number
  upload?: UploadDigest | undefined
}

/** All that a repeat needs to be told that the work is done. */
export function withoutBody({ status, upload }: StoredReply): StoredReply {
  return { version: 2, status, headers: {}, upload }
}

/** These describe the stored bytes, whoever set them. */
export const BODY_HEADERS = ['content-type', 'content-encoding', 'location']

// Cookies, and what belongs to one connection or one moment: hop-by-hop, CORS and rate-limit headers.
const NEVER_STORED =
  /^(?:set-cookie2?|connection|keep-alive|te|trailer|transfer-encoding|upgrade|content-length|date|(?:proxy|access-control)-.*|(?:x-)?rate-?limit(?:-.*)?)$/

function textOf(value: ReplyHeaders[string]): string {
  return Array.isArray(value) ? value.join(', ') : String(value)
}

export function headersSetSince(before: ReplyHeaders, now: ReplyHeaders): HeaderValues {
  const changed = Object.entries(now).filter(([name, value]) => value !== undefined && value !== before[name])
  return Object.fromEntries(changed.map(([name, value]) => [name, textOf(value)]))
}

/** A reply without its body. With `status` alone, it says no more than that the handler succeeded. */
export function describeReply(
  status: number,
  own: HeaderValues = {},
  reply?: FastifyReply,
  payload?: unknown,
): StoredReply {
  const headers = new Map(Object.entries(own))
  for (const name of BODY_HEADERS) {
    if (reply?.hasHeader(name)) headers.set(name, textOf(reply.getHeader(name)))
    else headers.delete(name)
  }
  if (payload instanceof Response) {
    // `fetch` has decoded the body, and leaves that header on.
    for (const [name, value] of payload.headers) if (name !== 'content-encoding') headers.set(name, value)
  }
  const hopByHop = (headers.get('connection') ?? '').toLowerCase().split(/\s*,\s*/)
  const kept = [...headers].filter(([name]) => !NEVER_STORED.test(name) && !hopByHop.includes(name))
  return { version: 2, status, headers: Object.fromEntries(kept) }
}
