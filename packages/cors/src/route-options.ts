import type { FastifyCorsOptions, OriginFunction } from '@fastify/cors'
import { invalidOption } from './errors.js'
import { OptionReader, toList } from './option-reader.js'
import { type CorsSettings, checkCredentials, readAllowedHeaders, readHeaderNames, readMethods } from './options.js'
import { ANY_ORIGIN, compileOrigins, mayMatchPattern, type OriginRule } from './origins.js'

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

function readOrigin(reader: OptionReader): OriginRule | undefined {
  const value = reader.value('origin')
  if (typeof value === 'function') return { origin: guarded(value as OriginFunction) }
  const entries = toList(value)?.map((entry) =>
    typeof entry === 'string' || typeof entry === 'boolean' || entry instanceof RegExp
      ? entry
      : reader.refuse('origin', 'true, false, a function, or a list of origins and RegExps', entry),
  )
  if (entries === undefined) return undefined
  const listed = entries.filter((entry): entry is string | RegExp => entry !== '*' && typeof entry !== 'boolean')
  const rule = compileOrigins(`${reader.owner}: origin`, listed)
  if (entries.includes('*')) return ANY_ORIGIN
  if (entries.includes(true)) return { origin: true }
  // As in `@fastify/cors`, one origin given as a string is sent to everyone.
  const [only, ...more] = rule.origin
  return typeof value === 'string' && only && more.length === 0 && !rule.check ? { origin: only } : rule
}

function readCacheControl(reader: OptionReader): string | undefined {
  const value = reader.value('cacheControl')
  if (value === undefined) return undefined
  if (typeof value !== 'string') return `max-age=${reader.seconds('cacheControl')}`
  return HEADER_VALUE.test(value) ? value : reader.refuse('cacheControl', "seconds, or a header's value", value)
}

function readSuccessStatus(reader: OptionReader): number | undefined {
  const value = reader.value('optionsSuccessStatus')
  if (value === undefined) return undefined
  return /^2\d\d$/.test(String(value)) ? Number(value) : reader.refuse('optionsSuccessStatus', 'from 200 to 299', value)
}

/** Merges a route's `config.cors` over its scope's settings. `undefined` when that switches CORS off. */
export function mergeRouteOptions(scope: CorsSettings, cors: unknown, route: string): CorsSettings | undefined {
  const owner = `@pair/cors: config.cors of ${route}`
  if (typeof cors !== 'object' || cors === null || Array.isArray(cors)) {
    throw invalidOption(`${owner} must be false, or an object of options (${OPTIONS.join(', ')})`)
  }
  const reader = new OptionReader(owner, cors, OPTIONS)
  if (reader.value('origin') === false) return undefined
  const settings: CorsSettings = {
    ...scope,
    origins: readOrigin(reader) ?? scope.origins,
    methods: readMethods(reader, 'methods') ?? scope.methods,
    allowedHeaders: readAllowedHeaders(reader, scope.allowedHeaders),
    exposedHeaders: readHeaderNames(reader, 'exposedHeaders', scope.exposedHeaders) ?? scope.exposedHeaders,
    maxAge: reader.seconds('maxAge') ?? scope.maxAge,
    credentials: reader.boolean('credentials') ?? scope.credentials,
    preflight: reader.boolean('preflight') ?? scope.preflight,
    preflightContinue: reader.boolean('preflightContinue') ?? scope.preflightContinue,
    strictPreflight: reader.boolean('strictPreflight') ?? scope.strictPreflight,
    optionsSuccessStatus: readSuccessStatus(reader) ?? scope.optionsSuccessStatus,
    cacheControl: readCacheControl(reader),
  }
  return checkCredentials(reader, settings, ['origin', 'methods'])
}
