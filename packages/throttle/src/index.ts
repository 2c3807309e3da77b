import '@pair/request'
import type { FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import { pairThrottle } from './plugin.js'
import type { PairThrottleOptions } from './registration.js'

export type { LimitStatus } from './counter.js'
export { createLimiter, type Limiter, type LimiterOptions } from './limiter.js'
export type { PairThrottleOptions, RouteThrottle } from './registration.js'

const plugin: FastifyPluginAsync<PairThrottleOptions> = fp(pairThrottle, { name: '@pair/throttle', fastify: '5.x' })
export default plugin
