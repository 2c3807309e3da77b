import { envelopeErrorHandler, hasErrorFormatter, MissingPluginError, setErrorFormatter } from '@pair/core/errors'
import { markEmptyScope, redactRouteLogs, routeTraits } from '@pair/core/http'
import pairCors from '@pair/cors'
import pairRequest, { idempotency } from '@pair/request'
import pairThrottle from '@pair/throttle'
import type { FastifyInstance, RegisterOptions } from 'fastify'
import { limitFailures } from './authentication/failed-auth.js'
import { identifyUser, identifyWith, requireUser } from './authentication/hooks.js'
import { parseJson, refuseOtherBodies } from './bodies.js'
import { runMiddleware } from './middleware.js'
import { answerUnknownPaths } from './not-found.js'
import type { PairApiOptions } from './options.js'
import { type ApiSettings, readApiSettings } from './settings.js'
import { acceptDescribedUploads } from './uploads.js'

async function loadWhatsApp(): Promise<typeof import('@pair/whatsapp').default> {
  try {
    return (await import('@pair/whatsapp')).default
  } catch (cause) {
    throw new MissingPluginError('@pair/api: the option whatsapp needs a package: npm install @pair/whatsapp', {
      cause,
    })
  }
}

async function addGuards(api: FastifyInstance, settings: ApiSettings): Promise<void> {
  const { authenticate, failedAuth, middleware } = settings
  markEmptyScope(api)
  await api.register(pairRequest, settings.request)
  if (authenticate) {
    const identify = identifyWith(authenticate)
    api.addHook('onRequest', identifyUser(failedAuth ? limitFailures(api, identify, failedAuth) : identify))
  }
  await api.register(pairThrottle, settings.throttle)
  if (authenticate) api.addHook('onRequest', requireUser)
  if (middleware.length > 0) api.addHook('preValidation', runMiddleware(middleware))
  await api.register(idempotency, settings.idempotency)

  api.addHook('onRoute', function noteTraits(route) {
    const traits = Object.assign(routeTraits(route), { apiErrors: true, customErrorFormat: hasErrorFormatter(this) })
    if (authenticate) traits.authentication = { limitsFailures: failedAuth !== undefined }
  })
}

async function addGuardedRoutes(api: FastifyInstance, settings: ApiSettings): Promise<void> {
  const { routes, uploadRoutes, lenientJson } = settings
  await addGuards(api, settings)
  // Two scopes, because Fastify chooses body parsers by scope and cannot bring a dropped one back.
  await api.register(async function jsonScope(scope) {
    refuseOtherBodies(scope)
    await parseJson(scope, lenientJson)
    answerUnknownPaths(scope)
    if (routes)
      await scope.register(async function apiRoutes(own) {
        await routes(own)
      })
  })
  if (!uploadRoutes) return
  await api.register(async function uploadScope(scope) {
    await parseJson(scope, lenientJson)
    acceptDescribedUploads(scope)
    await uploadRoutes(scope)
  })
}

export async function pairApi(app: FastifyInstance, options: PairApiOptions & RegisterOptions): Promise<void> {
  const settings = readApiSettings(options, app.log)

  async function apiScope(api: FastifyInstance): Promise<void> {
    api.setErrorHandler(envelopeErrorHandler)
    if (settings.formatError) setErrorFormatter(api, settings.formatError)
    redactRouteLogs(api)
    if (settings.cors) await api.register(pairCors, settings.cors)
    // Beside the guarded routes, not among them: Meta proves itself by its signature.
    if (settings.whatsapp) await api.register(await loadWhatsApp(), settings.whatsapp)
    await api.register(async function guardedScope(guarded) {
      await addGuardedRoutes(guarded, settings)
    })
  }

  const { logLevel, logSerializers } = options
  await app.register(apiScope, { prefix: settings.prefix, logLevel, logSerializers })
}
