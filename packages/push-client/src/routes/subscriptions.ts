import { ApiError, envelopeErrorHandler } from '@pair/core/errors'
import { redactRouteLogs } from '@pair/core/http'
import type { FastifyContextConfig, FastifyInstance, FastifyRequest } from 'fastify'
import type { PushReceipt, ReceiptTokens } from '../receipts.js'
import type { PushStore } from '../store/push-store.js'
import { deviceGoneError, type Registry } from '../store/registry.js'
import type { EndpointGuard } from '../subscription/endpoint-guard.js'
import { hasField, toUserAgent } from '../subscription/fields.js'
import { toUserId, type UserId } from '../subscription/user-id.js'
import { readEndpoint, readReceiptBody, readSubscribeBody } from './bodies.js'
import { publicKeySchema, receiptSchema, statusSchema, subscribeSchema, unsubscribeSchema } from './schemas.js'

export type UserIdLookup = (request: FastifyRequest) => UserId | null | undefined | Promise<UserId | null | undefined>

/** The device that a request to `/push/subscribe` added or updated. */
export interface SubscribedDevice {
  /** As `listDevices` gives it, and `removeDevice` takes it. */
  deviceId: string
  /** `null` for an anonymous subscriber. */
  userId: string | null
}

export type SubscribeHook = (request: FastifyRequest, device: SubscribedDevice) => unknown

export type ReceiptHook = (receipt: PushReceipt, request: FastifyRequest) => unknown

export interface SubscriptionRoutes {
  onReceipt: ReceiptHook | undefined
  receipts: ReceiptTokens
  store: PushStore
  onSubscribe: SubscribeHook | undefined
  registry: Registry
  guard: EndpointGuard
  publicKey: string
  userId: UserIdLookup
  allowAnonymous: boolean
  config: FastifyContextConfig
}

const BODY_LIMIT = 8 * 1024

/** `app` is a scope of our own, so its parsers and handlers can be replaced. */
function takeOverScope(app: FastifyInstance): void {
  app.setErrorHandler(envelopeErrorHandler)
  redactRouteLogs(app)
  app.setValidatorCompiler(() => () => true)
  app.setSerializerCompiler(() => JSON.stringify)
  // A page of another site can send a form or plain text with the user's cookies, but not JSON.
  app.removeAllContentTypeParsers()
  app.addContentTypeParser('application/json', { parseAs: 'string' }, app.getDefaultJsonParser('error', 'error'))
}

export function addSubscriptionRoutes(app: FastifyInstance, options: SubscriptionRoutes): void {
  const { store, onSubscribe, onReceipt, receipts, registry, guard, publicKey, allowAnonymous, config } = options
  const route = (schema: object): object => ({ schema, config: { ...config }, bodyLimit: BODY_LIMIT })
  takeOverScope(app)

  async function identify(request: FastifyRequest): Promise<string | null> {
    try {
      const id = (await options.userId(request)) ?? ''
      return id === '' ? null : toUserId(id)
    } catch (error) {
      // Such as from `request.jwtVerify()`. The worker has no token, and must still be able to show its proof.
      if (hasField(request.body, 'replaces') && (error as { statusCode?: number })?.statusCode === 401) return null
      throw error
    }
  }

  function admit(userId: string | null): string | null {
    if (userId === null && !allowAnonymous) throw new ApiError('UNAUTHORIZED')
    return userId
  }

  async function tellApp(request: FastifyRequest, endpoint: string, hook: SubscribeHook): Promise<void> {
    const stored = await store.find(endpoint)
    if (!stored) return
    try {
      await hook(request, { deviceId: stored.id, userId: stored.userId })
    } catch (error) {
      // The app has no record of this device, so it could never end it.
      await store.remove(endpoint, stored.userId)
      throw error
    }
  }

  app.get('/push/public-key', route(publicKeySchema), async function pushPublicKey(_request, reply) {
    reply.header('cache-control', 'no-cache')
    return { publicKey }
  })

  app.post('/push/subscribe', route(subscribeSchema), async function pushSubscribe(request) {
    const caller = await identify(request)
    if (!hasField(request.body, 'replaces')) admit(caller)
    const { subscription, replaces, refresh } = readSubscribeBody(request.body, guard)
    // When a replacement is sent twice, the old subscription is gone and the new one is the proof.
    const itself = { endpoint: subscription.endpoint, auth: subscription.keys.auth }
    const replaced =
      (replaces && (await registry.prove(replaces))) ?? (replaces || refresh ? await registry.prove(itself) : undefined)
    if (refresh && !replaced) throw deviceGoneError()
    const userId = admit(caller ?? replaced?.userId ?? null)
    const userAgent = toUserAgent(request.headers['user-agent'])
    await registry.add({ ...subscription, userId, userAgent }, { replaced, refresh })
    if (onSubscribe) await tellApp(request, subscription.endpoint, onSubscribe)
    return { subscribed: true }
  })

  app.post('/push/unsubscribe', route(unsubscribeSchema), async function pushUnsubscribe(request) {
    const userId = admit(await identify(request))
    await registry.remove(readEndpoint(request.body), userId)
    return { subscribed: false }
  })

  app.get('/push/subscription/status', route(statusSchema), async function pushStatus(request, reply) {
    reply.header('cache-control', 'no-store')
    const userId = admit(await identify(request))
    const endpoint = hasField(request.query, 'endpoint') ? readEndpoint(request.query) : undefined
    if (await registry.isSubscribed(userId, endpoint)) return { subscribed: true }
    throw new ApiError('NOT_FOUND', {}, { message: 'There is no active push subscription' })
  })

  if (!onReceipt) return
  app.post('/push/receipt', route(receiptSchema), async function pushReceipt(request, reply) {
    await onReceipt(readReceiptBody(request.body, receipts), request)
    return reply.code(204).send()
  })
}
