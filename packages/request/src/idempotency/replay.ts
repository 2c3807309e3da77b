import { ApiError, sendError } from '@pair/core/errors'
import type { FastifyReply } from 'fastify'
import { listenToReply } from './recording.js'
import { BODY_HEADERS, type StoredReply } from './stored-reply.js'

export function replay(reply: FastifyReply, { status, headers, body, isBeforeHooks }: StoredReply): FastifyReply {
  if (status === undefined || body === undefined) {
    const detail =
      status === undefined
        ? 'The work of this request is already done, but its reply was not recorded'
        : `This request was already answered with ${status}, but that reply could not be kept`
    return sendError(reply, new ApiError('CONFLICT', { detail }))
  }
  const bytes = body === '' ? null : Buffer.from(body, 'base64')
  let hasFailed = false
  listenToReply(reply, {
    onError() {
      hasFailed = true
    },
    // What was stored has been through Fastify and the earlier onSend hooks once already.
    async onSend(payload) {
      if (hasFailed || isBeforeHooks) return payload
      reply.removeHeader('content-type').removeHeader('content-encoding')
      for (const name of BODY_HEADERS) if (name in headers) reply.header(name, headers[name])
      return bytes
    },
  })
  // Those hooks still run, and most expect text.
  return reply.code(status).headers(headers).header('idempotent-replayed', 'true').send(bytes?.toString())
}
