import { ApiError } from '@pair/request'
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify'

/** For `frameworkErrors`: Fastify refuses a URL that it cannot route before any plugin could answer in the envelope. */
export function refuseUrl({ statusCode, message }: FastifyError, _request: FastifyRequest, reply: FastifyReply): void {
  const error = new ApiError(statusCode === 414 ? 'URI_TOO_LONG' : 'BAD_REQUEST', {}, { statusCode, message })
  reply.code(error.statusCode).send(error.toJSON())
}
