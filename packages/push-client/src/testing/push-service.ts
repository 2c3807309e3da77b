import { createECDH, type ECDH, randomBytes, randomUUID } from 'node:crypto'
import { once } from 'node:events'
import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http'
import { createServer } from 'node:https'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { decrypt } from 'http_ece'
import type { PushNotification } from '../notification.js'
import type { Subscription } from '../subscription/subscription.js'
import { CURVE } from '../subscription/subscription.js'
import { createLoopbackCertificate } from './certificate.js'
import { type Failure, toResponder } from './failures.js'
import { verifyToken } from './verify-token.js'

export interface ReceivedPush {
  endpoint: string
  /** The decrypted JSON. */
  payload: Omit<PushNotification, 'url' | 'data' | 'timestamp'> & { data: Record<string, unknown>; timestamp?: number }
  headers: IncomingHttpHeaders
}

export interface PushService {
  /** Spread these into the plugin's or the sender's options. */
  readonly options: { allowedHosts: string[]; ca: string }
  /** The pushes that were accepted, in order. */
  readonly received: ReceivedPush[]
  /** How many requests have arrived, refused ones too. */
  readonly requests: number
  /** What a browser would POST. With `vapidPublicKey`, pushes that are signed with another key get 403. */
  subscribe(options?: { vapidPublicKey?: string }): Subscription
  /**
   * Fails the next `times` requests (default: all) to `endpoint` (default: any). Returns a function that ends the
   * failure, and resets the requests that it left hanging.
   */
  fail(failure: Failure, options?: { endpoint?: string; times?: number }): () => void
  close(): Promise<void>
}

interface Subscriber {
  privateKey: ECDH
  authSecret: string
  vapidPublicKey: string | undefined
}

interface PlannedFailure {
  respond(response: ServerResponse): void
  endpoint: string | undefined
  times: number
  /** The replies that it has left hanging. */
  open: Set<ServerResponse>
}

const MAX_BODY_BYTES = 4096
const KEY_MISMATCH = 'VAPID public key mismatch'

/** A push service over TLS on 127.0.0.1. It checks tokens and decrypts, as a real service and a browser would. */
export async function startPushService(): Promise<PushService> {
  const certificate = createLoopbackCertificate()
  const subscribers = new Map<string, Subscriber>()
  const failures = new Set<PlannedFailure>()
  const received: ReceivedPush[] = []
  let requests = 0

  function accept(endpoint: string, headers: IncomingHttpHeaders, body: Buffer): number {
    const subscriber = subscribers.get(endpoint)
    if (!subscriber) return 404
    const signer = verifyToken(headers.authorization ?? '', origin)
    if (signer === undefined) return 401
    if (signer !== (subscriber.vapidPublicKey ?? signer)) return 403
    if (body.length > MAX_BODY_BYTES) return 413
    if (!/^\d+$/.test(String(headers.ttl)) || headers['content-encoding'] !== 'aes128gcm') return 400
    const payload = JSON.parse(decrypt(body, { version: 'aes128gcm', ...subscriber }).toString())
    received.push({ endpoint, payload, headers })
    return 201
  }

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    requests++
    const endpoint = origin + request.url
    const body = await buffer(request)
    const failure = [...failures].find((each) => each.times > 0 && (each.endpoint ?? endpoint) === endpoint)
    if (!failure) {
      const status = accept(endpoint, request.headers, body)
      return void response.writeHead(status).end(status === 403 ? KEY_MISMATCH : undefined)
    }
    failure.times--
    failure.open.add(response.on('close', () => failure.open.delete(response)))
    failure.respond(response)
  }

  const server = createServer(certificate, (request, response) => {
    handle(request, response).catch(() => response.writeHead(400).end())
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`
  const origin = `https://${host}`

  return {
    options: { allowedHosts: [host], ca: certificate.cert },
    received,
    get requests() {
      return requests
    },
    subscribe({ vapidPublicKey } = {}) {
      const endpoint = `${origin}/push/${randomUUID()}`
      const privateKey = createECDH(CURVE)
      const keys = { p256dh: privateKey.generateKeys('base64url'), auth: randomBytes(16).toString('base64url') }
      subscribers.set(endpoint, { privateKey, authSecret: keys.auth, vapidPublicKey })
      return { endpoint, keys }
    },
    fail(failure, { endpoint, times = Infinity } = {}) {
      const entry = { respond: toResponder(failure), endpoint, times, open: new Set<ServerResponse>() }
      failures.add(entry)
      return () => {
        failures.delete(entry)
        for (const response of entry.open) response.destroy()
      }
    },
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  }
}
