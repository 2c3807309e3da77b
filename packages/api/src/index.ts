import '@pair/cors'
import '@pair/request'
import '@pair/throttle'
import type { FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import type { PairApiOptions } from './options.js'
import { pairApi } from './plugin.js'

export type { Authenticate, CredentialReader, FailedAuthOptions, Middleware, PairApiOptions } from './options.js'

/**
 * A JSON API in one scope: CORS, `authenticate`, limits, `middleware` and idempotency, in that order.
 *
 * @example
 * await app.register(pairApi, {
 *   prefix: '/api',
 *   authenticate: (request) => findUserByToken(request.pair.bearerToken()),
 *   routes: (api) => api.get('/profile', async ({ pair }) => pair.requireAuth()),
 * })
 */
const plugin: FastifyPluginAsync<PairApiOptions> = fp(pairApi, { name: '@pair/api', fastify: '5.x' })
export default plugin
