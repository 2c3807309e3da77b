import type { FastifyInstance, FastifyReply } from 'fastify'
import { type ApiError, isApiError } from './api-error.js'
import { renderError } from './format.js'

const THROWN = Symbol('pair.request.thrown')

type FailedReply = FastifyReply & { [THROWN]?: ApiError | undefined }

/** Answers with the error, past every error handler and response schema. */
export function sendError(reply: FastifyReply, error: ApiError): FastifyReply {
  return reply.send(renderError(reply, error))
}

/**
 * Gives a thrown `ApiError` its envelope whichever error handler runs. A handler of our own would replace the host's,
 * or lose to it.
 */
export function renderThrownErrors(app: FastifyInstance): void {
  app.addHook('onError', function noteApiError(_request, reply: FailedReply, error, done) {
    if (isApiError(error)) {
      reply[THROWN] = error
      // For a handler that sets no status. Not `reply.code()`, which `reply.redirect()` would then keep.
      reply.raw.statusCode = error.statusCode
    }
    done()
  })

  app.addHook('onSend', function renderApiError(_request, reply: FailedReply, payload, done) {
    const error = reply[THROWN]
    if (error === undefined) return done()
    reply[THROWN] = undefined
    // Another status, such as a redirect to a sign-in page, is the host's choice. A 500 is its catch-all.
    if (reply.statusCode !== error.statusCode && reply.statusCode !== 500) return done(null, payload)
    reply.removeHeader('content-length').removeHeader('content-encoding')
    done(null, renderError(reply, error))
  })
}
