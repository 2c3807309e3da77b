import '@pair/cors'
import '@pair/request'
import '@pair/throttle'
import type { FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import type { PairApiOptions } from './options.js'
import { pairApi } from './plugin.js'

export type { Authenticate, FailedAuthOptions, Middleware, PairApiOptions } from './options.js'

const plugin: FastifyPluginAsync<PairApiOptions> = fp(pairApi, { name: '@pair/api', fastify: '5.x' })
export default plugin
