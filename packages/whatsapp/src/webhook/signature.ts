import { createHmac, createSecretKey, type KeyObject, timingSafeEqual } from 'node:crypto'
import { ApiError } from '@pair/core/errors'
import type { FastifyRequest } from 'fastify'
import type { WebhookPayload } from '../events/event-types.js'
import { parseObject } from '../json.js'

export const SIGNATURE_HEADER = 'x-hub-signature-256'
const SIGNATURE = /^sha256=[\da-f]{64}$/i

export type BodyOpener = (request: FastifyRequest, bytes: Buffer) => WebhookPayload

/** The header's value. */
export function signatureOf(secret: KeyObject | string, body: Uint8Array | string): string {
  return `sha256=${createHmac('sha256', secret).update(body).digest('hex')}`
}

/** The opener gives a body's JSON object if one of `secrets` signed its bytes, and else refuses with `statusCode`. */
export function createBodyOpener(secrets: readonly string[], statusCode: number): BodyOpener {
  const keys = secrets.map((secret) => createSecretKey(secret, 'utf8'))
  const forbidden = (problem: string): ApiError =>
    new ApiError('FORBIDDEN', {}, { statusCode, message: `X-Hub-Signature-256 ${problem}` })

  return function openBody(request, bytes) {
    const header = request.headers[SIGNATURE_HEADER]
    if (typeof header !== 'string' || !SIGNATURE.test(header)) throw forbidden('is missing or is not sha256=<hex>')
    const signature = Buffer.from(header.toLowerCase())
    if (!keys.some((key) => timingSafeEqual(Buffer.from(signatureOf(key, bytes)), signature))) {
      throw forbidden('does not match the body and the app secret')
    }
    const payload = parseObject(bytes.toString())
    if (!payload) throw new ApiError('BAD_REQUEST', {}, { message: 'The body is not a JSON object' })
    return payload
  }
}
