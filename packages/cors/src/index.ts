import type { FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import type { PairCorsOptions } from './options.js'
import { pairCors } from './plugin.js'

export type { HeaderListFunction, PairCorsOptions } from './options.js'
export type { AllowedOrigin, OriginCheck } from './origins.js'
export type { CorsRouteConfig } from './route-options.js'

/**
 * Adds CORS headers to the responses of the scope that it is registered in, and answers its preflights.
 *
 * @example
 * await app.register(pairCors, { allowedOrigins: ['https://app.example.com'], credentials: true })
 */
const plugin: FastifyPluginAsync<PairCorsOptions> = fp(pairCors, { name: '@pair/cors', fastify: '5.x' })
export default plugin
