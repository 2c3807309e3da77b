import type { ClientIpOptions } from '@pair/core/client-ip'
import type { Env, KyselyInstance } from '@pair/core/options'
import type { RedisOption } from '@pair/core/redis'
import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify'

export type Key = string | number | null | undefined

/** What a request is counted against. `null` or `undefined` falls back to the user or the address. */
export type KeyFunction = (request: FastifyRequest) => Key | Promise<Key>

/** Gives a whole number of 0 or more for a request. Anything else fails the request. */
export type NumberFunction = (request: FastifyRequest) => number | Promise<number>

/** The stages of a request at which a limit can count it. */
export type ThrottleStage = 'onRequest' | 'preParsing' | 'preValidation' | 'preHandler'

/** A hook for `onRequest`, `preParsing`, `preValidation` or `preHandler`. */
export interface ThrottleHook {
  (request: FastifyRequest, reply: FastifyReply, payload: unknown, done: (error?: null) => void): void
  (request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction): void
}

/** While the store fails: count in this process, allow every request, or answer 503. */
export type StoreErrorPolicy = 'local' | 'allow' | 'deny'

/** Whether a limit allows an attempt, and what is left of it. */
export interface LimitStatus {
  allowed: boolean
  limit: number
  remaining: number
  /** Seconds to wait; 0 when allowed. */
  retryAfter: number
  /** When the next place is freed, or a refused attempt would fit, in Unix seconds. */
  resetAt: number
}

/** One window. */
export interface QuotaOptions {
  /**
   * The most requests that any span of `decaySeconds` admits. When a key's limit changes, its usage stays.
   *
   * @example
   * maxAttempts: (request) => (request.headers['x-plan'] === 'paid' ? 1000 : 60)
   */
  maxAttempts?: number | NumberFunction | undefined
  /** The length of the window. Default: 60. */
  decaySeconds?: number | undefined
  /** Limits of one name share a counter. */
  name?: string | undefined
}

export interface StoreOptions {
  /** A client of ioredis or node-redis, to share counts between processes. Default: memory. */
  redis?: RedisOption | undefined
  /** A Kysely instance on MySQL, MariaDB, PostgreSQL or SQLite, to share counts there. `redis` wins over it. */
  db?: KyselyInstance | undefined
  /** How long an attempt waits for the store. Default: 90 for Redis, and 2,000 for a database. */
  timeoutMs?: number | undefined
  /** While the store fails: count in memory (the default), allow all, or answer 503. */
  onStoreError?: StoreErrorPolicy | undefined
  /** The most keys that one limit holds in memory. Default: 1,000,000. */
  maxKeys?: number | undefined
}

/** What a registration, a route and a hook all take. */
export interface LimitOptions extends QuotaOptions {
  /**
   * Several windows, in place of `maxAttempts` and `decaySeconds`. A request must fit into all of them.
   *
   * @example
   * limits: [{ maxAttempts: 10, decaySeconds: 1 }, { maxAttempts: 10_000, decaySeconds: 86_400 }]
   */
  limits?: readonly (QuotaOptions & { maxAttempts: number | NumberFunction })[] | undefined
  /** Default: the verified user, else the client's address. */
  key?: KeyFunction | undefined
  /** How many attempts a request counts as. All of it is taken, or none. Default: 1. */
  cost?: number | NumberFunction | undefined
  /** A key that goes over the limit is refused for this long, even if the window has room sooner. */
  blockSeconds?: number | undefined
  /**
   * Called when the reply has been sent. `true` gives the hit back.
   *
   * @example
   * refundWhen: (reply) => reply.statusCode < 400 // only failed sign-ins count
   */
  refundWhen?: ((reply: FastifyReply) => boolean | Promise<boolean>) | undefined
  /** Called for each request that this limit refuses. The reply does not wait for it. */
  onExceeded?: ((request: FastifyRequest, status: LimitStatus) => unknown) | undefined
  /** The prefix length of the IPv6 network that counts as one client. Default: 56. */
  ipv6Subnet?: number | undefined
}

/** The options of `createThrottleHook`. Those about the store and proxies default to the registration's around the hook. */
export interface ThrottleHookOptions extends LimitOptions, StoreOptions, ClientIpOptions {
  /** `true` exempts a request. On a registration, that includes its route's own limit. */
  skip?: ((request: FastifyRequest) => boolean | Promise<boolean>) | undefined
  /** Adds the IETF draft's `RateLimit` and `RateLimit-Policy`. Default: `false`. */
  standardHeaders?: boolean | undefined
  /** Read in place of `process.env`. */
  env?: Env | undefined
}

export interface PairThrottleOptions extends ThrottleHookOptions {
  /** `false` drops this registration's own limit, and keeps those of routes. */
  enabled?: boolean | undefined
  /** When to count. A later stage than `'onRequest'`, the default, comes after the route's own hooks of that stage. */
  hook?: ThrottleStage | undefined
}

/** A route's `config.throttle`: a limit of its own, a `cost` in the scope's limits, or both. */
export interface RouteThrottleOptions extends LimitOptions {
  /** The route's limit stands in place of the scope's limits, so it may be higher. Default: `false`. */
  replace?: boolean | undefined
  /** Counts after the route's own hooks of this stage. With `cost`, the scope's limits are charged there too. */
  hook?: ThrottleStage | undefined
}

/** A route's own limit, with a fixed number. */
export interface RouteThrottle extends RouteThrottleOptions {
  maxAttempts: number
}

/** `RouteThrottleOptions` with at least one of the options that give it something to count. */
export type RouteThrottleConfig = RouteThrottleOptions &
  ({ maxAttempts: number | NumberFunction } | { limits: readonly QuotaOptions[] } | { cost: number | NumberFunction })

declare module 'fastify' {
  interface FastifyContextConfig {
    /** One more limit for this route, its cost, or `false` for no limit at all. */
    throttle?: RouteThrottleConfig | false
  }
}
