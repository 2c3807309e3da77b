import { ApiError } from '@pair/request'
import { envelopeErrorHandler, redactRouteLogs } from '@pair/request/internal'
import type { FastifyContextConfig, FastifyInstance, FastifyRequest } from 'fastify'
import type { EndpointGuard } from '../subscription/endpoint-guard.js'
import { toUserId, type UserId } from '../subscription/user-id.js'
import { hasField, readEndpoint, readSubscribeBody } from './bodies.js'
import type { Registry } from './registry.js'
import { publicKeySchema, statusSchema, subscribeSchema, unsubscribeSchema } from './schemas.js'

export type UserIdLookup = (request: FastifyRequest) => UserId | null | undefined | Promise<UserId | null | undefined>

export interface SubscriptionRoutes {
  registry: Registry
  guard: EndpointGuard
  publicKey: string
  userId: UserIdLookup
  allowAnonymous: boolean
  config: FastifyContextConfig
}

const BODY_LIMIT = 8 * 1024
const MAX_USER_AGENT_LENGTH = 512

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
  const { registry, guard, publicKey, allowAnonymous, config } = options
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

  app.get('/push/public-key', route(publicKeySchema), async (_request, reply) => {
    reply.header('cache-control', 'no-cache')
    return { publicKey }
  })

  app.post('/push/subscribe', route(subscribeSchema), async (request) => {
    const caller = await identify(request)
    if (!hasField(request.body, 'replaces')) admit(caller)
    const { subscription, replaces } = readSubscribeBody(request.body, guard)
    // When a replacement is sent twice, the old subscription is gone and the new one is the proof.
    const itself = { endpoint: subscription.endpoint, auth: subscription.keys.auth }
    const replaced = replaces && ((await registry.prove(replaces)) ?? (await registry.prove(itself)))
    const userId = admit(caller ?? replaced?.userId ?? null)
    const userAgent = request.headers['user-agent']?.slice(0, MAX_USER_AGENT_LENGTH) ?? null
    await registry.add({ ...subscription, userId, userAgent }, replaced)
    return { subscribed: true }
  })

  app.post('/push/unsubscribe', route(unsubscribeSchema), async (request) => {
    const userId = admit(await identify(request))
    await registry.remove(readEndpoint(request.body), userId)
    return { subscribed: false }
  })

  app.get('/push/subscription/status', route(statusSchema), async (request, reply) => {
    reply.header('cache-control', 'no-store')
    const userId = admit(await identify(request))
    const endpoint = hasField(request.query, 'endpoint') ? readEndpoint(request.query) : undefined
    if (await registry.isSubscribed(userId, endpoint)) return { subscribed: true }
    throw new ApiError('NOT_FOUND', {}, { message: 'There is no active push subscription' })
  })
}
