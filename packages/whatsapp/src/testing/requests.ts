import { Settings } from '@pair/core/options'
import type { WebhookPayload } from '../events/event-types.js'
import { type PairWhatsAppOptions, readAppSecrets, readPath, readVerifyToken } from '../webhook/options.js'
import { SIGNATURE_HEADER, signatureOf } from '../webhook/signature.js'

/** With the plugin's own defaults. `path` includes any prefix. */
export type SignedRequestOptions = Pick<PairWhatsAppOptions, 'appSecret' | 'path' | 'env'>
export type HandshakeRequestOptions = Pick<PairWhatsAppOptions, 'verifyToken' | 'path' | 'env'> & {
  challenge?: string | undefined
}

/** For `app.inject(request)`, or `fetch(origin + request.url, request)`. */
export interface SignedRequest {
  method: 'POST'
  url: string
  headers: Record<string, string>
  body: string
}

/** Meta escapes all that is not ASCII, which is why a signature over JSON that was parsed and written again fails. */
function serializeLikeMeta(payload: unknown): string {
  const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  return JSON.stringify(payload).replace(/[\u0080-\uffff]/g, escapeUnit)
}

/** A delivery as Meta would post it. A string is signed and sent as it is. */
export function signedRequest(payload: WebhookPayload | string, options: SignedRequestOptions = {}): SignedRequest {
  const settings = new Settings('signedRequest', options, ['appSecret', 'path', 'env'])
  const body = typeof payload === 'string' ? payload : serializeLikeMeta(payload)
  const signature = signatureOf(readAppSecrets(settings)[0], body)
  const headers = { 'content-type': 'application/json', [SIGNATURE_HEADER]: signature }
  return { method: 'POST', url: readPath(settings), headers, body }
}

/** The request with which Meta verifies a callback URL. */
export function handshakeRequest(options: HandshakeRequestOptions = {}): { method: 'GET'; url: string } {
  const settings = new Settings('handshakeRequest', options, ['verifyToken', 'challenge', 'path', 'env'])
  const query = new URLSearchParams({
    'hub.mode': 'subscribe',
    'hub.verify_token': readVerifyToken(settings),
    'hub.challenge': settings.string('challenge') ?? 'test-challenge',
  })
  return { method: 'GET', url: `${readPath(settings)}?${query}` }
}
