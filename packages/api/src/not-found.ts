import { sendError } from '@pair/core/errors'
import { redactingSerializer } from '@pair/core/http'
import { ApiError } from '@pair/request'
import type { FastifyInstance } from 'fastify'

export function answerUnknownPaths(api: FastifyInstance): void {
  // A 404 handler is no route, and takes no `logSerializers`.
  const serializers = { req: redactingSerializer(api) }
  const createLogger = api.childLoggerFactory
  api.setChildLoggerFactory(function redactingLogger(logger, bindings, options, raw) {
    return createLogger.call(this, logger, bindings, { serializers, ...options }, raw)
  })

  api.setNotFoundHandler(function answerUnknownPath(request, reply) {
    const { '*': action = '' } = request.params as { '*'?: string }
    sendError(reply, new ApiError('NOT_FOUND', { action }))
  })
}
