import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { type ApiError, isApiError } from './api-error.js'
import { renderError } from './format.js'
import { hasInvalidJson, invalidJsonError } from './invalid-json.js'
import { toApiError } from './to-api-error.js'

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

/** The error handler for a scope that a plugin of ours owns: logs, and answers every error in the envelope. */
export function envelopeErrorHandler(thrown: unknown, request: FastifyRequest, reply: FastifyReply): void {
  // A body schema sees invalid JSON as `null`, and would blame the wrong thing.
  const failedOnJson = hasInvalidJson(request) && Object(thrown).validationContext === 'body'
  const error = failedOnJson ? invalidJsonError() : toApiError(thrown, request)
  if (error.statusCode >= 500) request.log.error({ err: thrown }, 'request failed')
  else request.log.info({ code: error.code }, error.message)
  sendError(reply, error)
}
