import type { ClaimStore } from '@pair/core/claims'
import { MissingPluginError } from '@pair/core/errors'
import type { FastifyInstance, FastifyRequest } from 'fastify'

export type CallerId = string | number | null | undefined

export interface Registration {
  claims: ClaimStore
  caller(request: FastifyRequest): CallerId | Promise<CallerId>
}

/** On the Fastify instance, so that the innermost registration serves a route. */
export const REGISTRATION = Symbol.for('pair.idempotency.registration')

export type Scope = FastifyInstance & { [REGISTRATION]?: Registration }

function missingPlugin(method: string | string[], url: string | undefined): Error {
  return new MissingPluginError(
    `${method} ${url} has config.idempotent, but nothing in its scope reads that: register idempotency from @pair/request`,
  )
}

/** A route that asks for idempotency must never run without it. */
export function requireRegistration(app: FastifyInstance): void {
  const routes: { scope: Scope; method: string | string[]; url: string }[] = []
  app.addHook('onRoute', function noteIdempotentRoute({ method, url, config }) {
    if (config?.idempotent) routes.push({ scope: this, method, url })
  })
  app.addHook('onReady', async () => {
    const uncovered = routes.splice(0).find(({ scope }) => !scope[REGISTRATION])
    if (uncovered) throw missingPlugin(uncovered.method, uncovered.url)
  })

  // onRoute misses the routes that were added before this plugin loaded, as happens without `await`.
  app.addHook('preHandler', function refuseUncoveredRoute(this: Scope, request, _reply, done) {
    if (this[REGISTRATION] || !request.routeOptions.config.idempotent) return done()
    done(missingPlugin(request.method, request.routeOptions.url))
  })
}
