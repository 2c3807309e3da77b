import { type ClaimStore, createClaims, InvalidOptionError, readRedis, Settings } from '@pair/request/internal'
import type { FastifyInstance, RegisterOptions } from 'fastify'
import { type Dispatch, dispatchBatch, dispatchEach } from './dispatch.js'
import { OPTIONS, type PairWhatsAppOptions, readAppSecrets, readPath, readVerifyToken } from './options.js'
import { recordWebhookPath } from './registered-paths.js'
import { addWebhookRoutes, type Webhook } from './routes.js'

const REDELIVERY_SECONDS = 7 * 24 * 60 * 60
const LARGEST_BATCH = 1000
// Several times the length of a real key, so that the number of events is the bound that applies.
const KEY_CHARACTERS = 512

function readClaims(settings: Settings<PairWhatsAppOptions>): ClaimStore {
  const maxEntries = settings.integer('maxRememberedEvents', { min: LARGEST_BATCH, max: 10_000_000 }) ?? 100_000
  return createClaims({
    redis: readRedis(settings),
    namespace: 'whatsapp:v1',
    ttlSeconds: REDELIVERY_SECONDS,
    leaseSeconds: settings.number('leaseSeconds', { min: 0.1, max: 86_400 }),
    maxEntries,
    maxSize: maxEntries * KEY_CHARACTERS,
  })
}

function readDispatch(settings: Settings<PairWhatsAppOptions>, claims: ClaimStore): Dispatch | undefined {
  const onEvent = settings.function('onEvent')
  const handleWebhook = settings.function('handleWebhook')
  if (onEvent && handleWebhook) throw new InvalidOptionError('@pair/whatsapp: pass onEvent or handleWebhook, not both')
  if (onEvent) return dispatchEach(claims, onEvent)
  return handleWebhook && dispatchBatch(claims, handleWebhook)
}

export async function pairWhatsApp(
  app: FastifyInstance,
  options: PairWhatsAppOptions & RegisterOptions,
): Promise<void> {
  const settings = new Settings<PairWhatsAppOptions>('@pair/whatsapp', options, OPTIONS)
  const claims = readClaims(settings)
  const webhook: Webhook = {
    path: readPath(settings),
    verifyToken: readVerifyToken(settings),
    appSecrets: readAppSecrets(settings),
    routeConfig: settings.object('routeConfig'),
    dispatch: readDispatch(settings, claims),
  }
  if (!webhook.dispatch) {
    app.log.warn('@pair/whatsapp has neither onEvent nor handleWebhook: events are acknowledged and dropped')
  }

  // Fastify ignores these three for a plugin that shares its host's scope.
  const { prefix, logLevel, logSerializers } = options
  await app.register(
    async function whatsAppWebhook(scope) {
      recordWebhookPath(scope, webhook.path)
      addWebhookRoutes(scope, webhook)
      scope.addHook('onClose', async () => claims.close())
    },
    { prefix, logLevel, logSerializers },
  )
}
