import type { FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import type { PairThrottleOptions } from './options.js'
import { pairThrottle } from './plugin.js'

export type { Logger } from '@pair/core/logging'
export { createThrottleHook } from './hook.js'
export { type AttemptOptions, createLimiter, type Limiter, type LimiterOptions } from './limiter.js'
export type {
  Key,
  KeyFunction,
  LimitOptions,
  LimitStatus,
  NumberFunction,
  PairThrottleOptions,
  QuotaOptions,
  RouteThrottle,
  RouteThrottleConfig,
  RouteThrottleOptions,
  StoreErrorPolicy,
  StoreOptions,
  ThrottleHook,
  ThrottleHookOptions,
  ThrottleStage,
} from './options.js'

/**
 * Limits the requests of the scope that it is registered in.
 *
 * @example
 * await app.register(pairThrottle, { maxAttempts: 100, decaySeconds: 60 })
 */
const plugin: FastifyPluginAsync<PairThrottleOptions> = fp(pairThrottle, { name: '@pair/throttle', fastify: '5.x' })
export default plugin
