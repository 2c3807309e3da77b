import { createHash, timingSafeEqual } from 'node:crypto'
import { ApiError } from '@pair/core/errors'
import type { FastifyReply, FastifyRequest } from 'fastify'

// Hashes have one length, which `timingSafeEqual` needs.
function hash(text: string): Buffer {
  return createHash('sha256').update(text).digest()
}

function forbidden(message: string): ApiError {
  return new ApiError('FORBIDDEN', {}, { message })
}

export function createHandshakeHandler(verifyToken: string): (request: FastifyRequest, reply: FastifyReply) => void {
  const expected = hash(verifyToken)

  return function answerHandshake({ url }, reply) {
    // Not `request.query`: a host's parser may nest names that have dots, or turn the challenge into a number.
    const query = new URLSearchParams(url.slice(url.indexOf('?') + 1))
    const challenge = query.get('hub.challenge')
    if (query.get('hub.mode') !== 'subscribe') throw forbidden('hub.mode must be subscribe')
    if (!timingSafeEqual(hash(query.get('hub.verify_token') ?? ''), expected)) {
      throw forbidden('hub.verify_token is missing or wrong')
    }
    if (!challenge) throw forbidden('hub.challenge is missing')
    reply.type('text/plain; charset=utf-8').header('x-content-type-options', 'nosniff').send(challenge)
  }
}
