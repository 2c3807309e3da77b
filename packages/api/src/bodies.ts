import { announcesBody, isMultipartRequest, JSON_MEDIA_TYPE } from '@pair/core/http'
import pairRequest, { ApiError } from '@pair/request'
import type { FastifyInstance } from 'fastify'

/** Drops the host's parsers in this scope, so that a form or a text is refused and never passes as an empty body. */
export function refuseOtherBodies(scope: FastifyInstance): void {
  scope.removeAllContentTypeParsers()
  scope.addContentTypeParser('*', (request, _payload, done) => {
    if (request.is404 || !announcesBody(request)) return done(null, undefined)
    if (isMultipartRequest(request)) {
      request.log.info(
        '@pair/api: this route takes JSON alone; a route that takes uploads belongs in the option uploadRoutes',
      )
    }
    done(new ApiError('UNSUPPORTED_MEDIA_TYPE', { expected: 'application/json' }))
  })
}

export async function parseJson(scope: FastifyInstance, lenientJson: boolean | 'empty'): Promise<void> {
  // The registration around this scope has read the environment, and renders errors.
  if (lenientJson) return void (await scope.register(pairRequest, { lenientJson, renderErrors: false, env: {} }))

  const { onProtoPoisoning = 'error', onConstructorPoisoning = 'error' } = scope.initialConfig
  const parse = scope.getDefaultJsonParser(onProtoPoisoning, onConstructorPoisoning)
  for (const type of ['application/json', JSON_MEDIA_TYPE]) {
    scope.removeContentTypeParser(type)
    scope.addContentTypeParser(type, { parseAs: 'string' }, parse)
  }
}
