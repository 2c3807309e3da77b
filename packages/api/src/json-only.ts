import { ApiError } from '@pair/request'
import { announcesBody } from '@pair/request/internal'
import type { FastifyInstance } from 'fastify'

/** Drops the host's parsers in this scope, so that a form or a text is refused and never passes as an empty body. */
export function refuseOtherBodies(api: FastifyInstance): void {
  api.removeAllContentTypeParsers()
  api.addContentTypeParser('*', (request, _payload, done) => {
    if (request.is404 || !announcesBody(request)) done(null, undefined)
    else done(new ApiError('UNSUPPORTED_MEDIA_TYPE', { expected: 'application/json' }))
  })
}
