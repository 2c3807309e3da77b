import type { FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import type { PairCorsOptions } from './options.js'
import { pairCors } from './plugin.js'
import './plugin.js'

export type { HeaderListFunction, PairCorsOptions } from './options.js'
export type { AllowedOrigin } from './origins.js'

const plugin: FastifyPluginAsync<PairCorsOptions> = fp(pairCors, { name: '@pair/cors', fastify: '5.x' })
export default plugin
