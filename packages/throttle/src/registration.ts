import type { RedisClient } from '@pair/request'
import {
  type ClientIpOptions,
  type ClientIpResolver,
  type Env,
  readClientIpSettings,
  Settings,
} from '@pair/request/internal'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import type { Counter } from './counter.js'
import { CounterRegistry } from './counter-registry.js'
import { createKeyReader, type KeyFunction, type KeyReader } from './keys.js'
import {
  QUOTA_OPTIONS,
  type QuotaOptions,
  readName,
  readQuota,
  readScopeQuota,
  readStoreSettings,
  STORE_OPTIONS,
  type StoreOptions,
} from './settings.js'
import type { StoreSettings } from './stores/create-store.js'

export interface PairThrottleOptions extends QuotaOptions, StoreOptions, ClientIpOptions {
  redis?: RedisClient | undefined
  /** `false` drops this registration's own limit, and keeps those of routes. */
  enabled?: boolean | undefined
  /** Default: the verified user, else the client's address. */
  key?: KeyFunction | undefined
  /** `true` exempts a request from this registration's limit and from its route's. */
  skip?: ((request: FastifyRequest) => boolean | Promise<boolean>) | undefined
  /** Adds the IETF draft's `RateLimit` and `RateLimit-Policy`. Default: `false`. */
  standardHeaders?: boolean | undefined
  /** Read in place of `process.env`. */
  env?: Env | undefined
}

export interface RouteThrottle extends QuotaOptions {
  maxAttempts: number
  key?: KeyFunction | undefined
}

declare module 'fastify' {
  interface FastifyContextConfig {
    /** One more limit for this route, or `false` for none at all. */
    throttle?: RouteThrottle | false
  }
}

export interface Limit {
  counter: Counter
  keyOf: KeyReader
}

const OPTIONS = [
  'enabled',
  ...QUOTA_OPTIONS,
  'key',
  'skip',
  ...STORE_OPTIONS,
  'trustedProxies',
  'forwardedHeader',
  'standardHeaders',
  'env',
] as const

const byScope = new WeakMap<object, Registration[]>()

/** The registrations that cover a scope, outermost first. A Fastify instance's prototype is its parent. */
export function registrationsOf(scope: object | null): Registration[] {
  return scope ? [...registrationsOf(Object.getPrototypeOf(scope)), ...(byScope.get(scope) ?? [])] : []
}

/** One `app.register(pairThrottle)`. It takes its store and proxies from the registration around it, unless given. */
export class Registration {
  readonly skip: PairThrottleOptions['skip']
  readonly standardHeaders: boolean
  readonly store: StoreSettings
  readonly clientIp: ClientIpResolver | undefined
  readonly #counters: CounterRegistry
  readonly #key: KeyFunction | undefined
  readonly #own: Limit[] = []
  readonly #byRoute = new WeakMap<object, Limit[]>()

  constructor(app: FastifyInstance, options: PairThrottleOptions) {
    const settings = new Settings('@pair/throttle', options, OPTIONS)
    const outer = registrationsOf(app).at(-1)
    this.skip = settings.function('skip')
    this.standardHeaders = settings.boolean('standardHeaders') ?? outer?.standardHeaders ?? false
    this.#counters = CounterRegistry.of(app)
    this.store = readStoreSettings(settings, app.log, outer?.store)
    this.clientIp = readClientIpSettings(settings) ?? outer?.clientIp
    this.#key = settings.function('key')

    const quota = readScopeQuota(settings)
    const name = readName(settings)
    if (quota) {
      const counter = name
        ? this.#counters.named(name, quota, this.store)
        : this.#counters.forScope(app.prefix, quota, this.store)
      this.#own.push({ counter, keyOf: createKeyReader(this.#key, this.clientIp) })
    }
    byScope.set(app, [...(byScope.get(app) ?? []), this])
  }

  /** Worked out on a route's first request, since `onRoute` misses the routes added before this plugin loaded. */
  limitsFor(request: FastifyRequest): Limit[] {
    const { config } = request.routeOptions
    if (config.throttle === undefined) return this.#own
    let limits = this.#byRoute.get(config)
    if (limits === undefined) {
      const routeLimits = this.routeLimits(request.server, config.method, config.url, config.throttle)
      limits = config.throttle === false ? [] : [...this.#own, ...routeLimits]
      this.#byRoute.set(config, limits)
    }
    return limits
  }

  /** A route's limit is the job of the innermost registration. Throws for a bad `config.throttle`. */
  routeLimits(
    scope: FastifyInstance,
    method: string | string[],
    url: string,
    config: RouteThrottle | false | undefined,
  ): Limit[] {
    if (config === undefined || config === false || registrationsOf(scope).at(-1) !== this) return []
    const settings = new Settings(`@pair/throttle: config.throttle of ${method} ${url}`, config, [
      ...QUOTA_OPTIONS,
      'key',
    ])
    const quota = readQuota(settings)
    const name = readName(settings)
    const counter = name
      ? this.#counters.named(name, quota, this.store)
      : this.#counters.forRoute(method, url, quota, this.store)
    return [{ counter, keyOf: createKeyReader(settings.function('key') ?? this.#key, this.clientIp) }]
  }
}
