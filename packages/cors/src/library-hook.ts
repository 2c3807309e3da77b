import fastifyCors, { type FastifyCorsOptions } from '@fastify/cors'
import { InvalidStateError } from '@pair/core/errors'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'

export type CorsHook = (request: FastifyRequest, reply: FastifyReply, done: (error?: Error) => void) => void

const NO_ROUTE = {}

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
  const added = hook
  if (!added) throw new InvalidStateError('@pair/cors does not work with this version of @fastify/cors')
  // Given the request itself, it would merge in the `config.cors` of the route reached, unchecked, even for a preflight.
  return ({ raw, headers }, reply, done) =>
    added({ raw, headers, routeOptions: NO_ROUTE } as FastifyRequest, reply, done)
}

/** What `hook` sets for a request from `origin` that is not OPTIONS. Its own `origin` option must not be a function. */
export function recordHeaders(hook: CorsHook, origin: string | undefined): Record<string, string> {
  const headers: Record<string, string> = {}
  const reply = {
    getHeader() {},
    header(name: string, value: string) {
      headers[name.toLowerCase()] = value
    },
  }
  hook({ raw: { method: 'GET' }, headers: { origin } } as FastifyRequest, reply as unknown as FastifyReply, () => {})
  return headers
}
