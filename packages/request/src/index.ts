import type { FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import { type PairRequestOptions, pairRequest } from './plugin/plugin.js'

export type { ForwardedHeader } from './kit/client-ip/forwarded-chain.js'
export type { ClientIpOptions } from './kit/client-ip/options.js'
export {
  ApiError,
  type ApiErrorCode,
  type ApiErrorOptions,
  type ErrorEnvelope,
  isApiError,
} from './kit/errors/api-error.js'
export type { ErrorFormatter } from './kit/errors/format.js'
export type { Env } from './kit/options/settings.js'
export type { RedisClient, RedisOption } from './kit/redis/client.js'
export type { NodeRedisClient } from './kit/redis/node-redis.js'
export type { UserLookup } from './kit/scope.js'
export type { PairUser } from './kit/user/user.js'
export { type IdempotencyOptions, idempotency } from './plugin/idempotency/plugin.js'
export type { CallerId } from './plugin/idempotency/registration.js'
export type { JsonBody, PairRequest, PairSession, ValidateOptions } from './plugin/pair-request.js'
export type { PairRequestOptions } from './plugin/plugin.js'
export type { CheckedRules, Rules, Validated } from './plugin/validation/infer.js'

/**
 * Adds `request.pair`, and answers a thrown `ApiError` in one format.
 *
 * @example
 * await app.register(pairRequest)
 * app.post('/signups', async ({ pair }) => pair.validate({ email: 'required|email' }))
 */
const plugin: FastifyPluginAsync<PairRequestOptions> = fp(pairRequest, { name: '@pair/request', fastify: '5.x' })
export default plugin
