import fastifyCors, { type FastifyCorsOptions } from '@fastify/cors'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'

export type CorsHook = (request: FastifyRequest, reply: FastifyReply, done: (error?: Error) => void) => void

/**
 * The hook that `@fastify/cors` would add to `scope`, which sets a request's headers. Registering that plugin would also
 * add an `OPTIONS *` route, which clashes with catch-all routes and with a second policy.
 */
export function libraryHook(scope: FastifyInstance, options: FastifyCorsOptions): CorsHook {
  let hook: CorsHook | undefined
  const collector: FastifyInstance = Object.assign(Object.create(scope), {
    decorateRequest() {},
    options() {},
    addHook(_stage: string, added: CorsHook) {
      hook = added
    },
  })
  fastifyCors(collector, { ...options, preflightContinue: true, strictPreflight: false }, () => {})
  if (hook === undefined) throw new Error('@pair/cors does not work with this version of @fastify/cors')
  return hook
}

/** The hook merges in the `config.cors` of the route that a request has reached, unchecked, and even for a preflight. */
export function withoutRouteOptions(request: FastifyRequest): FastifyRequest {
  if (request.routeOptions.config.cors === undefined) return request
  return Object.create(request, { routeOptions: { value: {} } })
}
