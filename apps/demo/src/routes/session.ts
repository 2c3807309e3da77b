import { ApiError } from '@pair/request'
import type { FastifyInstance } from 'fastify'
import type { Auth } from '../auth.js'
import { errors, exactly, noContent } from './schemas.js'

export function addSessionRoutes(api: FastifyInstance, auth: Auth, simulatesMeta: boolean): void {
  const common = { tags: ['Session'], security: [] }

  api.get(
    '/session',
    {
      config: { public: true },
      schema: {
        ...common,
        summary: 'Whether the caller is signed in',
        response: { 200: exactly({ signedIn: { type: 'boolean' }, simulatesMeta: { type: 'boolean' } }) },
      },
    },
    async (request) => ({ signedIn: request.pair.getUser() !== null, simulatesMeta }),
  )

  api.post<{ Body: { token: string } }>(
    '/session',
    {
      // Stacked on the API's own limit.
      config: { public: true, throttle: { maxAttempts: 5, decaySeconds: 60 } },
      schema: {
        ...common,
        summary: 'Trade the token for a cookie',
        body: exactly({ token: { type: 'string' } }),
        response: { 204: noContent, ...errors },
      },
    },
    async (request, reply) => {
      if (!auth.isToken(request.body.token.trim()))
        throw new ApiError('UNAUTHORIZED', {}, { message: 'That token is not right' })
      auth.startSession(reply.code(204))
    },
  )

  api.delete(
    '/session',
    { config: { public: true }, schema: { ...common, summary: 'Drop the cookie', response: { 204: noContent } } },
    async (_request, reply) => auth.endSession(reply.code(204)),
  )
}
