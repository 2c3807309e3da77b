import type { FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import { type PairRequestOptions, pairRequest } from './plugin.js'

export type { ClientIpOptions, ForwardedHeader } from '@pair/core/client-ip'
export type { ErrorFormatter } from '@pair/core/errors'
export { ApiError, type ApiErrorCode, type ApiErrorOptions, type ErrorEnvelope, isApiError } from '@pair/core/errors'
export type { Env } from '@pair/core/options'
export type { NodeRedisClient, RedisClient, RedisOption } from '@pair/core/redis'
export { type IdempotencyOptions, idempotency } from './idempotency/plugin.js'
export type { CallerId } from './idempotency/registration.js'
export type { JsonBody, PairRequest, PairSession, PairUser, ValidateOptions } from './pair-request.js'
export type { PairRequestOptions, UserLookup } from './plugin.js'
export type { CheckedRules, Rules, Validated } from './validation/infer.js'

/**
 * Adds `request.pair`, and answers a thrown `ApiError` in one format.
 *
 * @example
 * await app.register(pairRequest)
 * app.post('/signups', async ({ pair }) => pair.validate({ email: 'required|email' }))
 */
const plugin: FastifyPluginAsync<PairRequestOptions> = fp(pairRequest, { name: '@pair/request', fastify: '5.x' })
export default plugin
