import { Readable } from 'node:stream'
import { MissingPluginError } from '@pair/core/errors'
import { isPreflight } from '@pair/core/http'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { PolicyDirectory } from './directory.js'
import { missedRouteMessage } from './errors.js'
import type { Policy } from './policy.js'

const SEEN = Symbol('pair.cors.seen')

type TrackedRequest = FastifyRequest & { [SEEN]?: true }

const REFUSAL_HEADERS = ['content-type', 'content-encoding', 'www-authenticate', 'location', 'retry-after']

/** Safari waits for a body unless a 204 states its length. */
function asPreflightAnswer(reply: FastifyReply, { settings }: Policy): FastifyReply {
  const isRefused = settings.strictPreflight && !isPreflight(reply.request)
  return reply.code(isRefused ? 400 : settings.optionsSuccessStatus).header('content-length', '0')
}

/** A write by another origin's script. Browsers send most of them only after a preflight. */
function isScriptedWrite({ method, headers }: FastifyRequest): boolean {
  if (method === 'GET' || method === 'HEAD' || method === 'OPTIONS') return false
  return headers['sec-fetch-mode'] === 'cors' && (headers['sec-fetch-site'] ?? 'same-origin') !== 'same-origin'
}

/** The scope's policy answered the preflight, and may have let in an origin that the route's own does not. */
function applyMissedPolicy(policy: Policy | undefined, reply: FastifyReply, done: (error?: Error) => void): void {
  const { request } = reply
  function refuseUnlessAllowed(error?: Error): void {
    const allowed = reply.getHeader('access-control-allow-origin')
    if (error || allowed === '*' || (allowed !== undefined && allowed === request.headers.origin)) done(error)
    else done(new MissingPluginError(missedRouteMessage(request.routeOptions.config)))
  }
  if (policy) policy.apply(request, reply, refuseUnlessAllowed)
  else refuseUnlessAllowed()
}

export function addCorsHooks(root: FastifyInstance, directory: PolicyDirectory): void {
  root.addHook('onRequest', function applyCors(request: TrackedRequest, reply, done) {
    request[SEEN] = true
    const policy = directory.find(request)
    if (isScriptedWrite(request) && directory.hasMissedPolicy(request)) applyMissedPolicy(policy, reply, done)
    else if (policy === undefined) done()
    else if (policy.passesOn(request)) policy.apply(request, reply, done)
    else policy.apply(request, reply, (error) => (error ? done(error) : asPreflightAnswer(reply, policy).send()))
  })

  // For a reply from a hook that the host added before ours, such as its authentication or its limiter.
  root.addHook('onSend', function repairCors(request: TrackedRequest, reply, payload, done) {
    if (request[SEEN]) return done()
    request[SEEN] = true
    const policy = directory.find(request)
    if (policy === undefined) return done()
    policy.apply(request, reply, (error) => {
      if (error) return done(error)
      if (policy.passesOn(request)) return done()
      if (payload instanceof Readable) payload.destroy()
      for (const name of REFUSAL_HEADERS) reply.removeHeader(name)
      asPreflightAnswer(reply, policy)
      done(null, null)
    })
  })
}
