import type { Reply } from './http.js'
import { type Message, ttlLeft } from './message.js'
import type { FailureReason, Outcome } from './result.js'

// In the words of Apple, Mozilla and FCM, which has several.
const KEY_MISMATCH =
  /VapidPkHashMismatch|key mismatch|MismatchSenderId|(?:key|credentials)[\w ]{0,60} do(?:es)? not (?:correspond|match)/i

export function headersFor(service: string, message: Message, token: string): Record<string, string> {
  const { urgency, topic } = message
  const ttl = ttlLeft(message)
  const isApple = service === 'apple'
  const headers: Record<string, string> = {
    authorization: token,
    'content-type': 'application/octet-stream',
    'content-encoding': 'aes128gcm',
    // Apple refuses a TTL of 0, and some topics that the standard allows.
    ttl: String(isApple ? Math.max(ttl, 1) : ttl),
  }
  if (urgency) headers.urgency = urgency
  if (topic && !isApple) headers.topic = topic
  if (ttl === 0 && service === 'wns') headers['x-wns-cache-policy'] = 'no-cache'
  return headers
}

/** A bad or expired token gets the same status from FCM and Mozilla, so only the body tells. */
function isKeyMismatch({ statusCode, body }: Reply): boolean {
  return (statusCode === 400 || statusCode === 401 || statusCode === 403) && KEY_MISMATCH.test(body)
}

function reasonFor(service: string, reply: Reply): FailureReason {
  const { statusCode } = reply
  if (isKeyMismatch(reply)) return 'key-mismatch'
  if (statusCode === 401 || statusCode === 403) return 'unauthorized'
  if (statusCode === 413) return 'too-large'
  if (statusCode === 429) return 'rate-limited'
  if (statusCode === 406 && (service === 'wns' || reply.retryAfter !== undefined)) return 'rate-limited'
  if (statusCode >= 500) return 'unavailable'
  return statusCode < 400 ? 'redirected' : 'rejected'
}

/** `Retry-After` holds seconds or a date. */
function retryAfterMs(header = ''): number | undefined {
  const milliseconds = /^\s*\d+(?:\.\d+)?\s*$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()
  return milliseconds > 0 ? milliseconds : undefined
}

export function interpretReply(service: string, reply: Reply): Outcome {
  const { statusCode } = reply
  if (statusCode < 300) return { status: 'sent', statusCode }
  if (statusCode === 404 || statusCode === 410) return { status: 'gone', statusCode }
  const reason = reasonFor(service, reply)
  return { status: 'failed', statusCode, reason, retryAfterMs: retryAfterMs(reply.retryAfter) }
}
