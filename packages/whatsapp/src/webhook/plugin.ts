import { type ClaimStore, createClaims } from '@pair/core/claims'
import { InvalidOptionError } from '@pair/core/errors'
import type { Logger } from '@pair/core/logging'
import { Settings } from '@pair/core/options'
import { readRedis } from '@pair/core/redis'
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

const CLAIM_OPTIONS = ['redis', 'leaseSeconds', 'maxRememberedEvents'] as const
const LARGEST_BATCH = 1000

function readClaims(settings: Settings<PairWhatsAppOptions>, log: FastifyInstance['log']): ClaimStore {
  const maxEntries = settings.integer('maxRememberedEvents', { min: LARGEST_BATCH, max: 10_000_000 }) ?? 100_000
  return createClaims({
    redis: readRedis(settings),
    log,
    namespace: CLAIMS_NAMESPACE,
    ttlSeconds: REDELIVERY_SECONDS,
    leaseSeconds: settings.number('leaseSeconds', { min: 0.1, max: 86_400 }),
    maxEntries,
    forgetsOldest: true,
  })
}

// A BullMQ queue has an `add` too, which would take the events for a job's name.
function parseQueue(value: unknown): EventQueue | undefined {
  const { add, addBulk } = objectOf(value)
  return typeof add === 'function' && addBulk === undefined ? (value as EventQueue) : undefined
}

function readDispatch(settings: Settings<PairWhatsAppOptions>, claims: ClaimStore, log: Logger): Dispatch | undefined {
  const onEvent = settings.function('onEvent')
  const handleWebhook = settings.function('handleWebhook')
  const queue = settings.read('queue', 'what createWhatsAppQueue returned', parseQueue, { secret: true })
  if (onEvent && handleWebhook) throw new InvalidOptionError('@pair/whatsapp: pass onEvent or handleWebhook, not both')
  if (queue && (onEvent || handleWebhook)) {
    throw new InvalidOptionError('@pair/whatsapp: with queue, pass your handler to createWhatsAppWorker as onEvent')
  }
  if (onEvent) return dispatchEach(claims, onEvent)
  if (handleWebhook) return dispatchBatch(claims, handleWebhook)
  if (!queue) {
    log.warn({}, '@pair/whatsapp has neither onEvent nor handleWebhook nor queue: events are acknowledged and dropped')
    return undefined
  }
  for (const name of CLAIM_OPTIONS.filter((option) => settings.isGiven(option))) {
    log.warn({}, `@pair/whatsapp: ${name} has no effect with queue, which drops duplicates itself`)
  }
  return dispatchToQueue(queue)
}

export async function pairWhatsApp(
  app: FastifyInstance,
  options: PairWhatsAppOptions & RegisterOptions,
): Promise<void> {
  const settings = new Settings<PairWhatsAppOptions>('@pair/whatsapp', options, OPTIONS)
  const claims = readClaims(settings, app.log)
  const webhook: Webhook = {
    path: readPath(settings),
    verifyToken: readVerifyToken(settings),
    appSecrets: readAppSecrets(settings),
    routeConfig: settings.object('routeConfig'),
    dispatch: readDispatch(settings, claims, app.log),
  }

  await app.register(async function whatsAppWebhook(scope) {
    recordWebhookPath(scope, webhook.path)
    addWebhookRoutes(scope, webhook)
    scope.addHook('onClose', async () => claims.close())
  }, scopeOptions(options))
}
