import { ApiError } from '@pair/request'
import { envelopeErrorHandler, redactRouteLogs, sendError } from '@pair/request/internal'
import type { FastifyContextConfig, FastifyInstance, FastifyReply, FastifyRequest, FastifySchema } from 'fastify'
import type { WebhookPayload } from '../events/event-types.js'
import { extractWebhookEvents } from '../events/extract-events.js'
import type { Dispatch } from './dispatch.js'
import { createHandshakeHandler } from './handshake.js'
import { deliverySchema, handshakeSchema } from './schemas.js'
import { createBodyOpener } from './signature.js'

export interface Webhook {
  path: string
  verifyToken: string
  appSecrets: readonly string[]
  routeConfig: object | undefined
  dispatch: Dispatch | undefined
}

const BODY_LIMIT = 4 * 1024 * 1024
const METHODS = ['GET', 'POST']
const NO_BYTES = Buffer.alloc(0)
// Apart from `request.body`, which a host's hook can set.
const SIGNED_PAYLOAD = Symbol('pair.whatsapp.signedPayload')

type Delivery = FastifyRequest & { [SIGNED_PAYLOAD]?: WebhookPayload }

function refuseMethod({ method }: FastifyRequest, reply: FastifyReply): void {
  const allow = METHODS.join(', ')
  sendError(reply, new ApiError('METHOD_NOT_ALLOWED', { expected: allow, actual: method }, { headers: { allow } }))
}

/** `scope` must be the webhook's own: this replaces its body parsers and its error handler. */
export function addWebhookRoutes(scope: FastifyInstance, webhook: Webhook): void {
  const openBody = createBodyOpener(webhook.appSecrets)

  scope.setErrorHandler(envelopeErrorHandler)
  redactRouteLogs(scope)
  scope.removeAllContentTypeParsers()
  scope.addContentTypeParser('*', { parseAs: 'buffer' }, function parseSigned(request: Delivery, bytes: Buffer, done) {
    try {
      request[SIGNED_PAYLOAD] = openBody(request, bytes)
    } catch (refusal) {
      return done(refusal as ApiError)
    }
    done(null, request[SIGNED_PAYLOAD])
  })

  async function receive(request: Delivery): Promise<unknown> {
    // Fastify runs no parser for a request that has neither a body nor a content type.
    const payload = request[SIGNED_PAYLOAD] ?? openBody(request, NO_BYTES)
    const events = extractWebhookEvents(payload)
    return (await webhook.dispatch?.(events, payload, request)) ?? { received: true, events: events.length }
  }

  const common = () => ({
    url: webhook.path,
    config: { throttle: false, ...webhook.routeConfig } as FastifyContextConfig,
    exposeHeadRoute: false,
    // For @fastify/compress: the signature covers the bytes as they came.
    decompress: false,
    // A validator would coerce or refuse what Meta signed, and a serializer would trim `handleWebhook`'s reply.
    validatorCompiler: () => () => true,
    serializerCompiler: () => JSON.stringify,
  })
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
