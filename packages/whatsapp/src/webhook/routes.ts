import { ApiError, sendError } from '@pair/core/errors'
import type { FastifyInstance, FastifyReply, FastifyRequest, FastifySchema } from 'fastify'
import { extractWebhookEvents } from '../events/extract-events.js'
import type { Dispatch } from './dispatch.js'
import { createHandshakeHandler } from './handshake.js'
import { deliverySchema, handshakeSchema } from './schemas.js'
import { createBodyOpener } from './signature.js'
import { metaRoute, requireSignedBodies } from './signed-scope.js'

export interface Webhook {
  path: string
  verifyToken: string
  appSecrets: readonly string[]
  routeConfig: object | undefined
  dispatch: Dispatch
}

const BODY_LIMIT = 4 * 1024 * 1024
const METHODS = ['GET', 'POST']

function refuseMethod({ method }: FastifyRequest, reply: FastifyReply): void {
  const allow = METHODS.join(', ')
  sendError(reply, new ApiError('METHOD_NOT_ALLOWED', { expected: allow, actual: method }, { headers: { allow } }))
}

/** `scope` must be the webhook's own. */
export function addWebhookRoutes(scope: FastifyInstance, webhook: Webhook): void {
  const signedBodyOf = requireSignedBodies(scope, createBodyOpener(webhook.appSecrets, 403))

  async function receive(request: FastifyRequest): Promise<unknown> {
    const payload = signedBodyOf(request)
    const events = extractWebhookEvents(payload)
    return (await webhook.dispatch(events, payload, request)) ?? { received: true, events: events.length }
  }

  const common = () => metaRoute(webhook.path, webhook.routeConfig)
  const handshake = createHandshakeHandler(webhook.verifyToken)
  scope.route({ ...common(), method: 'GET', schema: structuredClone(handshakeSchema), handler: handshake })
  scope.route({
    ...common(),
    method: 'POST',
    schema: structuredClone(deliverySchema),
    bodyLimit: BODY_LIMIT,
    handler: receive,
  })
  scope.route({
    ...common(),
    method: scope.supportedMethods.filter((method) => !METHODS.includes(method)),
    schema: { hide: true } as FastifySchema,
    // Before a body is read, which would be refused for its signature.
    onRequest: refuseMethod,
    handler: refuseMethod,
  })
}
