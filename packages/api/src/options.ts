import type { KyselyInstance } from '@pair/core/options'
import type { PairCorsOptions } from '@pair/cors'
import type { IdempotencyOptions, PairRequestOptions, PairUser, RedisOption } from '@pair/request'
import type { PairThrottleOptions } from '@pair/throttle'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'

// biome-ignore lint/suspicious/noTsIgnore: it is an error only where that optional package is not installed
/** @ts-ignore */
export type PairWhatsAppOptions = import('@pair/whatsapp').PairWhatsAppOptions

/** Gives the verified user, or `null`. A thrown 401 also means that nobody is signed in. */
export type Authenticate = (
  request: FastifyRequest,
) => PairUser | null | undefined | Promise<PairUser | null | undefined>

/** Sending a reply, or throwing or returning an error, ends the chain. */
export type Middleware = (request: FastifyRequest, reply: FastifyReply) => unknown

/** Gives a credential of the app's own as it was sent, unverified, or nothing when the request has none. */
export type CredentialReader = (
  request: FastifyRequest,
) => string | null | undefined | Promise<string | null | undefined>

export interface FailedAuthOptions {
  /** How many wrong credentials one address may send within the window. Default: 20. */
  maxAttempts?: number | undefined
  /** The length of the window. Default: 60. */
  decaySeconds?: number | undefined
  /**
   * Adds a source to `Authorization`, `X-API-Key` and the session id.
   *
   * @example
   * credential: (request) => request.cookies.session
   */
  credential?: CredentialReader | undefined
  /** How long one call of `authenticate` may keep others from its address waiting. Default: 5. */
  timeoutSeconds?: number | undefined
}

export interface PairApiOptions
  extends Pick<PairRequestOptions, 'trustedProxies' | 'forwardedHeader' | 'formatError' | 'env'> {
  /** Where the API lives, such as `/api`. */
  prefix: string
  /** Adds the API's routes, as a Fastify plugin does. */
  routes?: ((api: FastifyInstance) => unknown) | undefined
  /** Adds routes that keep the server's own body parsers, such as `@fastify/multipart`'s. The same guards apply. */
  uploadRoutes?: ((api: FastifyInstance) => unknown) | undefined
  /** By default invalid JSON is a 400, and an empty body is `null`. `true` makes both `null`, and `false` both a 400. */
  lenientJson?: boolean | undefined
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
  /** For the routes that have `config.idempotent`. */
  idempotency?: IdempotencyOptions | undefined
  /** Serves `<prefix>/whatsappWebhook`. It needs the package `@pair/whatsapp`. */
  whatsapp?: PairWhatsAppOptions | false | undefined
  /** A Kysely instance, for limits, idempotency keys and WhatsApp's duplicate check. */
  db?: KyselyInstance | undefined
  /** An ioredis or node-redis client, for the same. Beside `db`, it keeps only the limits. */
  redis?: RedisOption | undefined
}

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Opens this route of a `@pair/api` scope to callers without a user. */
    public?: boolean
  }
}
