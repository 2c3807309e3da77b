import { type ClaimStore, createClaims } from '@pair/core/claims'
import { ApiError, InvalidOptionError, MissingOptionError, sendError } from '@pair/core/errors'
import { Settings } from '@pair/core/options'
import { readRedis } from '@pair/core/redis'
import { readDatabase } from '@pair/core/sql'
import type { FastifyInstance, FastifyReply, FastifyRequest, RegisterOptions } from 'fastify'
import { extractWebhookEvents } from '../events/extract-events.js'
import { objectOf } from '../json.js'
import { type Dispatch, dispatchBatch, dispatchEach, dispatchToQueue } from './dispatch.js'
import { CLAIMS_NAMESPACE, REDELIVERY_SECONDS } from './event-key.js'
import { createHandshakeHandler } from './handshake.js'
import {
  type EventQueue,
  OPTIONS,
  type PairWhatsAppOptions,
  readAppSecrets,
  readPath,
  readVerifyToken,
} from './options.js'
import { deliverySchema, handshakeSchema } from './schemas.js'
import { createBodyOpener } from './signature.js'
import { metaRoute, requireSignedBodies, scopeOptions } from './signed-scope.js'

const BODY_LIMIT = 4 * 1024 * 1024
const METHODS = ['GET', 'POST']
const CLAIM_OPTIONS = ['db', 'redis', 'leaseSeconds', 'maxRememberedEvents'] as const
const MAX_BATCH = 1000
/** A batch must leave some of the app's pool to other requests. Redis takes all of its claims in one round trip. */
const SQL_CONCURRENCY = 4

async function openClaims(settings: Settings<PairWhatsAppOptions>, app: FastifyInstance): Promise<ClaimStore> {
  const claims = createClaims({
    maxEntries: settings.integer('maxRememberedEvents', { min: MAX_BATCH, max: 10_000_000 }) ?? 100_000,
    forgetsOldest: true,
    database: readDatabase(settings),
    redis: readRedis(settings),
    leaseSeconds: settings.number('leaseSeconds', { min: 0.1, max: 86_400 }),
    namespace: CLAIMS_NAMESPACE,
    ttlSeconds: REDELIVERY_SECONDS,
    log: app.log,
  })
  app.addHook('onClose', async function closeWhatsAppClaims() {
    claims.close()
  })
  await claims.ready?.()
  return claims
}

// A BullMQ queue has an `add` too, which would take the events for a job's name.
function parseQueue(value: unknown): EventQueue | undefined {
  const { add, addBulk } = objectOf(value)
  return typeof add === 'function' && addBulk === undefined ? (value as EventQueue) : undefined
}

async function openDispatch(settings: Settings<PairWhatsAppOptions>, app: FastifyInstance): Promise<Dispatch> {
  const onEvent = settings.function('onEvent')
  const handleWebhook = settings.function('handleWebhook')
  const queue = settings.read('queue', 'what createWhatsAppQueue returned', parseQueue, { secret: true })
  if (onEvent && handleWebhook) throw new InvalidOptionError('@pair/whatsapp: pass onEvent or handleWebhook, not both')
  if (queue && (onEvent || handleWebhook)) {
    throw new InvalidOptionError('@pair/whatsapp: with queue, pass your handler to createWhatsAppWorker as onEvent')
  }
  if (onEvent) return dispatchEach(await openClaims(settings, app), onEvent, app.log)
  if (handleWebhook) {
    const concurrency = settings.isGiven('db') ? SQL_CONCURRENCY : MAX_BATCH
    return dispatchBatch(await openClaims(settings, app), concurrency, handleWebhook, app.log)
  }
  if (!queue) {
    throw new MissingOptionError(
      '@pair/whatsapp: pass onEvent, handleWebhook or queue, or messages would be acknowledged and lost. ' +
        'To drop them on purpose, pass onEvent() {}',
    )
  }
  for (const name of CLAIM_OPTIONS.filter((option) => settings.isGiven(option))) {
    app.log.warn({}, `@pair/whatsapp: ${name} has no effect with queue, which drops duplicates itself`)
  }
  return dispatchToQueue(queue)
}

function refuseMethod({ method }: FastifyRequest, reply: FastifyReply): void {
  const allow = METHODS.join(', ')
  sendError(reply, new ApiError('METHOD_NOT_ALLOWED', { expected: allow, actual: method }, { headers: { allow } }))
}

export async function pairWhatsApp(
  app: FastifyInstance,
  options: PairWhatsAppOptions & RegisterOptions,
): Promise<void> {
  const settings = new Settings<PairWhatsAppOptions>('@pair/whatsapp', options, OPTIONS)
  const path = readPath(settings)
  const routeConfig = settings.object('routeConfig')
  const handshake = createHandshakeHandler(readVerifyToken(settings))
  const openBody = createBodyOpener(readAppSecrets(settings), 403)
  const dispatch = await openDispatch(settings, app)

  await app.register(async function whatsAppWebhook(scope) {
    const signedBodyOf = requireSignedBodies(scope, openBody)

    async function receiveWhatsAppEvents(request: FastifyRequest): Promise<unknown> {
      const payload = signedBodyOf(request)
      const events = extractWebhookEvents(payload)
      return (await dispatch(events, payload, request)) ?? { received: true, events: events.length }
    }

    const route = (schema: object) => metaRoute(path, schema, routeConfig)
    scope.route({ ...route(handshakeSchema), method: 'GET', handler: handshake })
    scope.route({ ...route(deliverySchema), method: 'POST', bodyLimit: BODY_LIMIT, handler: receiveWhatsAppEvents })
    scope.route({
      ...route({ hide: true }),
      method: scope.supportedMethods.filter((method) => !METHODS.includes(method)),
      // Before a body is read, which would be refused for its signature.
      onRequest: refuseMethod,
      handler: refuseMethod,
    })
  }, scopeOptions(options))
}
