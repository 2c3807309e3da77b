import { ApiError } from '@pair/request'
import { redactingLogSerializers, sendError } from '@pair/request/internal'
import type { FastifyInstance } from 'fastify'

export function answerUnknownPaths(api: FastifyInstance): void {
  // A scope's `logSerializers` reach its routes but not its 404 handler.
  const serializers = redactingLogSerializers(api)
  const createLogger = api.childLoggerFactory
  api.setChildLoggerFactory(function redactingLogger(logger, bindings, options, raw) {
    return createLogger.call(this, logger, bindings, { serializers, ...options }, raw)
  })

  api.setNotFoundHandler((request, reply) => {
    const { '*': action = '' } = request.params as { '*'?: string }
    sendError(reply, new ApiError('NOT_FOUND', { action }))
  })
}
