import type { FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import type { PairRateLimitOptions } from './options.js'
import { pairRateLimit } from './plugin.js'

export {
  type CreateRateLimitOptions,
  type errorResponseBuilderContext,
  normalizeIP,
  type RateLimitHook,
  type RateLimitOptions,
} from '@fastify/rate-limit'
export type { PairRateLimitOptions, PairRateLimitOptions as RateLimitPluginOptions } from './options.js'

/**
 * `@fastify/rate-limit`, on an exact sliding window, with a client address that cannot be forged and a Redis that may fail.
 *
 * @example
 * import rateLimit from '@pair/throttle/rate-limit'
 * await app.register(rateLimit, { max: 100, timeWindow: '1 minute' })
 */
export const fastifyRateLimit: FastifyPluginAsync<PairRateLimitOptions> = fp(pairRateLimit, {
  name: '@pair/throttle/rate-limit',
  fastify: '5.x',
})
export default fastifyRateLimit
