import type { ClaimStore } from '@pair/core/claims'
import { MissingPluginError } from '@pair/core/errors'
import { mayHaveEarlyRoutes } from '@pair/core/http'
import type { FastifyInstance, FastifyRequest } from 'fastify'

export type CallerId = string | number | null | undefined

export interface Registration {
  claims: ClaimStore
  caller(request: FastifyRequest): CallerId | Promise<CallerId>
  mayKeep(caller: string, bytes: number): boolean
}

/** On the Fastify instance, so that the innermost registration serves a route. */
export const REGISTRATION = Symbol.for('pair.idempotency.registration')

export type Scope = FastifyInstance & { [REGISTRATION]?: Registration }

export function registrationOf(request: FastifyRequest): Registration {
  const registration = (request.server as Scope)[REGISTRATION]
  if (registration) return registration
  throw missingPlugin(`${request.method} ${request.routeOptions.url}`)
}

function missingPlugin(route: string): Error {
  return new MissingPluginError(
    `${route} has config.idempotent, but nothing in its scope reads that: register idempotency from @pair/request`,
  )
}

/** Calls `check` at the end of the boot, for each idempotent route that is added to `app` from here on. */
export function checkIdempotentRoutes(
  app: FastifyInstance,
  check: (registration: Registration | undefined, route: string) => unknown,
): void {
  const routes: [scope: Scope, route: string][] = []
  app.addHook('onRoute', function noteIdempotentRoute({ method, url, config }) {
    if (config?.idempotent) routes.push([this, `${method} ${url}`])
  })
  app.addHook('onReady', async function checkIdempotentRoutes() {
    for (const [scope, route] of routes.splice(0)) await check(scope[REGISTRATION], route)
  })
}

/** A route that asks for idempotency must never run without it. */
export function requireRegistration(app: FastifyInstance): void {
  checkIdempotentRoutes(app, (registration, route) => {
    if (!registration) throw missingPlugin(route)
  })
  if (!mayHaveEarlyRoutes(app)) return
  app.addHook('preHandler', function refuseUncoveredRoute(this: Scope, request, _reply, done) {
    if (!this[REGISTRATION] && request.routeOptions.config.idempotent) registrationOf(request)
    done()
  })
}
