import { InvalidArgumentError } from '@pair/core/errors'
import type { FastifyReply, FastifyRequest, preValidationHookHandler } from 'fastify'
import type { Middleware } from './options.js'

/** Resolves to whether the request may go on. */
async function runChain(chain: readonly Middleware[], request: FastifyRequest, reply: FastifyReply): Promise<boolean> {
  // `reply.sent` stays false while an async onSend hook runs, so the call itself is watched.
  const { send } = reply
  let answered = false
  reply.send = function sendAndEndChain(this: FastifyReply, ...payload) {
    answered = true
    return send.apply(this, payload)
  }
  try {
    for (const step of chain) {
      const result = step(request, reply)
      // `(request, reply) => reply.header(…)` returns the reply, which would be awaited until it is sent.
      const outcome = result === reply ? undefined : await result
      // A route's handler may return its error, so people expect that here too.
      if (outcome instanceof Error) throw outcome
      if (answered || reply.sent) return false
    }
    return true
  } finally {
    reply.send = send
  }
}

export function runMiddleware(chain: readonly Middleware[]): preValidationHookHandler {
  return function runMiddleware(request, reply, done) {
    if (request.is404) return done()
    runChain(chain, request, reply).then(
      (mayGoOn) => mayGoOn && done(),
      (error) => done(error ?? new InvalidArgumentError('A middleware rejected without an error')),
    )
  }
}
