import { Readable } from 'node:stream'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { PolicyDirectory } from './directory.js'
import { isPreflight, type Policy } from './policy.js'

const SEEN = Symbol('pair.cors.seen')

type TrackedRequest = FastifyRequest & { [SEEN]?: true }

const REFUSAL_HEADERS = ['content-type', 'content-encoding', 'www-authenticate', 'location', 'retry-after']

/** Safari waits for a body unless a 204 states its length. */
function asPreflightAnswer(reply: FastifyReply, { settings }: Policy): FastifyReply {
  const isRefused = settings.strictPreflight && !isPreflight(reply.request)
  return reply.code(isRefused ? 400 : settings.optionsSuccessStatus).header('content-length', '0')
}

export function addCorsHooks(root: FastifyInstance, directory: PolicyDirectory): void {
  root.addHook('onRequest', function applyCors(request: TrackedRequest, reply, done) {
    request[SEEN] = true
    const policy = directory.find(request)
    if (policy === undefined) done()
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
