import pairCors from '@pair/cors'
import pairRequest, { idempotency } from '@pair/request'
import { envelopeErrorHandler, redactRouteLogs } from '@pair/request/internal'
import pairThrottle from '@pair/throttle'
import pairWhatsApp from '@pair/whatsapp'
import type { FastifyInstance, RegisterOptions } from 'fastify'
import { identifyUser, requireUser } from './authentication.js'
import { limitFailures } from './failed-auth.js'
import { refuseOtherBodies } from './json-only.js'
import { runMiddleware } from './middleware.js'
import { answerUnknownPaths } from './not-found.js'
import type { PairApiOptions } from './options.js'
import { type ApiSettings, readApiSettings } from './settings.js'

async function addGuardedRoutes(api: FastifyInstance, settings: ApiSettings): Promise<void> {
  const { authenticate, failedAuth, middleware, routes } = settings
  refuseOtherBodies(api)
  await api.register(pairRequest, settings.request)
  if (authenticate)
    api.addHook('onRequest', identifyUser(failedAuth ? limitFailures(api, authenticate, failedAuth) : authenticate))
  await api.register(pairThrottle, settings.throttle)
  if (authenticate) api.addHook('onRequest', requireUser)
  if (middleware.length > 0) api.addHook('preValidation', runMiddleware(middleware))
  await api.register(idempotency, settings.idempotency)
  answerUnknownPaths(api)
  if (routes) await api.register(async (scope) => void (await routes(scope)))
}

export async function pairApi(app: FastifyInstance, options: PairApiOptions & RegisterOptions): Promise<void> {
  const settings = readApiSettings(options)

  async function apiScope(api: FastifyInstance): Promise<void> {
    api.setErrorHandler(envelopeErrorHandler)
    redactRouteLogs(api)
    if (settings.cors) await api.register(pairCors, settings.cors)
    // Beside the guarded routes, not among them: Meta proves itself by its signature.
    if (settings.whatsapp) await api.register(pairWhatsApp, settings.whatsapp)
    await api.register((guarded) => addGuardedRoutes(guarded, settings))
  }

  const { logLevel, logSerializers } = options
  await app.register(apiScope, { prefix: settings.prefix, logLevel, logSerializers })
}
