import type { FastifyCorsOptions, OriginFunction } from '@fastify/cors'
import { Settings } from '@pair/core/options'
import {
  type CorsSettings,
  checkCredentials,
  type Reader,
  readAllowedHeaders,
  readHeaderNames,
  readMethods,
  readOriginList,
} from './options.js'
import { compileOrigins, mayMatchPattern, type OriginRule } from './origins.js'

/** What `@pair/cors` reads from a route's `config`. */
export interface CorsRouteConfig {
  /**
   * Options of `@fastify/cors`, merged over the scope's policy. `false` leaves this route without CORS headers, and its
   * OPTIONS requests to the app.
   *
   * @example
   * app.get('/public', { config: { cors: { origin: '*', credentials: false } } }, handler)
   */
  cors?: false | (FastifyCorsOptions & object) | undefined
}

declare module 'fastify' {
  // Inherited, not declared here, so that a host may declare `cors` with a type of its own.
  interface FastifyContextConfig extends CorsRouteConfig {}
}

const OPTIONS = [
  'origin',
  'methods',
  'allowedHeaders',
  'exposedHeaders',
  'maxAge',
  'credentials',
  'cacheControl',
  'optionsSuccessStatus',
  'preflight',
  'preflightContinue',
  'strictPreflight',
]
const HEADER_VALUE = /^[ -~]+$/

function guarded(ask: OriginFunction): OriginFunction {
  return function askUnlessNull(this: unknown, origin, callback) {
    return origin === undefined || mayMatchPattern(origin) ? ask.call(this, origin, callback) : callback(null, [])
  }
}

function readOrigin(reader: Reader, value: unknown): OriginRule | undefined {
  if (typeof value === 'function') return { origin: guarded(value as OriginFunction) }
  const accepted = 'true, false, a function, or a list of origins and RegExps'
  const entries = readOriginList(reader, 'origin', accepted, (entry) => typeof entry === 'boolean')
  if (entries === undefined) return undefined
  const listed = entries.filter((entry): entry is string | RegExp => typeof entry !== 'boolean')
  const rule = compileOrigins(`${reader.owner}: origin`, listed)
  if (rule.origin === '*') return rule
  if (entries.includes(true)) return { origin: true }
  // As in `@fastify/cors`, one origin given as a string is sent to everyone.
  const [only, ...more] = rule.origin as string[]
  return typeof value === 'string' && only && more.length === 0 && !rule.check ? { origin: only } : rule
}

function parseCacheControl(value: unknown): string | undefined {
  if (typeof value === 'string') return HEADER_VALUE.test(value) ? value : undefined
  return Number.isSafeInteger(value) && Number(value) >= 0 ? `max-age=${value}` : undefined
}

/** Merges a route's `config.cors` over its scope's settings. `undefined` when that switches CORS off. */
export function mergeRouteOptions(scope: CorsSettings, cors: unknown, route: string): CorsSettings | undefined {
  const options = cors as Record<string, unknown>
  const reader: Reader = new Settings(`@pair/cors: config.cors of ${route}`, options, OPTIONS)
  if (options.origin === false) return undefined
  const settings: CorsSettings = {
    ...scope,
    origins: readOrigin(reader, options.origin) ?? scope.origins,
    methods: readMethods(reader, 'methods') ?? scope.methods,
    allowedHeaders: readAllowedHeaders(reader, scope.allowedHeaders),
    exposedHeaders: readHeaderNames(reader, 'exposedHeaders', scope.exposedHeaders),
    maxAge: reader.integer('maxAge') ?? scope.maxAge,
    credentials: reader.boolean('credentials') ?? scope.credentials,
    preflight: reader.boolean('preflight') ?? scope.preflight,
    preflightContinue: reader.boolean('preflightContinue') ?? scope.preflightContinue,
    strictPreflight: reader.boolean('strictPreflight') ?? scope.strictPreflight,
    optionsSuccessStatus: reader.integer('optionsSuccessStatus', { min: 200, max: 299 }) ?? scope.optionsSuccessStatus,
    cacheControl: reader.read('cacheControl', "seconds, or a header's value", parseCacheControl),
  }
  return checkCredentials(reader, settings, ['origin', 'methods'])
}
