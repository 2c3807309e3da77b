import type { FastifyReply, FastifyRequest } from 'fastify'
import { hasInvalidJson, invalidJsonError } from '../http/invalid-json.js'
import { sendError } from './envelope.js'
import { toApiError } from './to-api-error.js'

/** The error handler for a scope that a plugin of ours owns: logs, and answers every error in the envelope. */
export function envelopeErrorHandler(thrown: unknown, request: FastifyRequest, reply: FastifyReply): void {
  // A body schema sees invalid JSON as `null`, and would blame the wrong thing.
  const failedOnJson = hasInvalidJson(request) && Object(thrown).validationContext === 'body'
  const error = failedOnJson ? invalidJsonError() : toApiError(thrown, request)
  if (error.statusCode >= 500) request.log.error({ err: thrown }, 'request failed')
  else request.log.info({ code: error.code }, error.message)
  sendError(reply, error)
}
