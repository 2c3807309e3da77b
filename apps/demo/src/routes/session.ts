import { errorResponse } from '@pair/api/openapi'
import { ApiError } from '@pair/request'
import type { FastifyInstance } from 'fastify'
import type { Auth } from '../auth/auth.js'
import { exactly, noContent } from './common.js'

export function addSessionRoutes(api: FastifyInstance, auth: Auth, simulatesMeta: boolean): void {
  const tags = ['Session']
  // A browser must be able to see that it is signed in, and to sign out, when the API's limit is used up.
  const unlimited = { public: true, throttle: false } as const

  api.get(
    '/session',
    {
      config: unlimited,
      schema: {
        tags,
        summary: 'Whether the caller is signed in',
        response: {
          200: {
            description: 'The state of the sign-in',
            ...exactly({ signedIn: { type: 'boolean' }, simulatesMeta: { type: 'boolean' } }),
          },
        },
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
        tags,
        summary: 'Trade the token for a cookie',
        body: exactly({ token: { type: 'string', examples: ['the token that npm start printed'] } }),
        response: { 204: noContent, 401: errorResponse('The token is not right') },
      },
    },
    async (request, reply) => {
      if (!auth.isToken(request.body.token.trim()))
        throw new ApiError('UNAUTHORIZED', {}, { message: 'That token is not right' })
      await auth.signIn(reply.code(204))
    },
  )

  api.delete(
    '/session',
    {
      config: unlimited,
      schema: { tags, summary: 'End the sign-in and its push subscription', response: { 204: noContent } },
    },
    async (_request, reply) => auth.signOut(reply.code(204)),
  )
}
