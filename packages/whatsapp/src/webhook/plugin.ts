import { type ClaimStore, createClaims } from '@pair/core/claims'
import { InvalidOptionError, MissingOptionError } from '@pair/core/errors'
import { Settings } from '@pair/core/options'
import { readRedis } from '@pair/core/redis'
import { readDatabase } from '@pair/core/sql'
import type { FastifyInstance, RegisterOptions } from 'fastify'
import { objectOf } from '../json.js'
import { type Dispatch, dispatchBatch, dispatchEach, dispatchToQueue } from './dispatch.js'
import { CLAIMS_NAMESPACE, REDELIVERY_SECONDS } from './event-key.js'
import {
  type EventQueue,
  OPTIONS,
  type PairWhatsAppOptions,
  readAppSecrets,
  readPath,
  readVerifyToken,
} from './options.js'
import { recordWebhookPath } from './registered-paths.js'
import { addWebhookRoutes, type Webhook } from './routes.js'
import { scopeOptions } from './signed-scope.js'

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
  if (onEvent) return dispatchEach(await openClaims(settings, app), onEvent)
  if (handleWebhook) {
    const concurrency = settings.isGiven('db') ? SQL_CONCURRENCY : MAX_BATCH
    return dispatchBatch(await openClaims(settings, app), concurrency, handleWebhook)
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

export async function pairWhatsApp(
  app: FastifyInstance,
  options: PairWhatsAppOptions & RegisterOptions,
): Promise<void> {
  const settings = new Settings<PairWhatsAppOptions>('@pair/whatsapp', options, OPTIONS)
  const webhook: Webhook = {
    path: readPath(settings),
    verifyToken: readVerifyToken(settings),
    appSecrets: readAppSecrets(settings),
    routeConfig: settings.object('routeConfig'),
    dispatch: await openDispatch(settings, app),
  }

  await app.register(async function whatsAppWebhook(scope) {
    recordWebhookPath(scope, webhook.path)
    addWebhookRoutes(scope, webhook)
  }, scopeOptions(options))
}
