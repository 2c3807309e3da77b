import type { PairCorsOptions } from '@pair/cors'
import type { IdempotencyOptions, PairRequestOptions, PairUser, RedisClient } from '@pair/request'
import type { PairThrottleOptions } from '@pair/throttle'
import type { PairWhatsAppOptions } from '@pair/whatsapp'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'

export type Authenticate = (
  request: FastifyRequest,
) => PairUser | null | undefined | Promise<PairUser | null | undefined>

/** Sending a reply or throwing ends the chain. */
export type Middleware = (request: FastifyRequest, reply: FastifyReply) => unknown

export interface FailedAuthOptions {
  /** Default: 20. */
  maxAttempts?: number | undefined
  /** Default: 60. */
  decaySeconds?: number | undefined
}

export interface PairApiOptions extends Pick<PairRequestOptions, 'trustedProxies' | 'forwardedHeader' | 'env'> {
  /** Where the API lives, such as `/api`. */
  prefix: string
  /** Adds the API's routes, as a Fastify plugin does. */
  routes?: ((api: FastifyInstance) => unknown) | undefined
  /** Gives the verified user, or `null`. With it, a route needs a user unless it has `config: { public: true }`. */
  authenticate?: Authenticate | undefined
  /** Run in order, once the body is read. */
  middleware?: readonly Middleware[] | undefined
  /** Off unless given. `true` takes the defaults. */
  cors?: PairCorsOptions | boolean | undefined
  /** `false` drops the default limit, and keeps those of routes. */
  throttle?: PairThrottleOptions | boolean | undefined
  /** The limit on wrong credentials from one address. */
  failedAuth?: FailedAuthOptions | boolean | undefined
  idempotency?: IdempotencyOptions | undefined
  /** Serves `<prefix>/whatsappWebhook`. On by default when either webhook secret is in the environment. */
  whatsapp?: PairWhatsAppOptions | boolean | undefined
  /** An ioredis client, for all limits and claims. */
  redis?: RedisClient | undefined
}

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Opens this route of a `@pair/api` scope to callers without a user. */
    public?: boolean
  }
}
