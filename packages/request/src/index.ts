import type { FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import { type PairRequestOptions, pairRequest } from './plugin.js'

export {
  ApiError,
  type ApiErrorCode,
  type ApiErrorOptions,
  type ErrorEnvelope,
  isApiError,
} from './errors/api-error.js'
export { type IdempotencyOptions, idempotency } from './idempotency/plugin.js'
export type { JsonBody, PairRequest, PairSession, ValidateOptions } from './pair-request.js'
export type { PairRequestOptions } from './plugin.js'
export type { RedisClient } from './redis.js'
export type { PairUser } from './user.js'
export type { Rules, Validated } from './validation/infer.js'

const plugin: FastifyPluginAsync<PairRequestOptions> = fp(pairRequest, { name: '@pair/request', fastify: '5.x' })
export default plugin
