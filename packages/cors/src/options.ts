import { type AllowedOrigin, compileOrigins, type OriginCheck } from './origins.js'

/** Gets the default header names, and returns the names to use. */
export type HeaderListFunction = (defaults: string[]) => string[]

/** Each list may also be one string with commas. */
export interface PairCorsOptions {
  /** Default: `['*']`. */
  allowedOrigins?: AllowedOrigin | readonly AllowedOrigin[] | undefined
  /** Default: GET, POST, PUT, DELETE, PATCH and OPTIONS. */
  allowedMethods?: string | readonly string[] | undefined
  /** Default: Content-Type, Authorization and X-Requested-With. */
  allowedHeaders?: string | readonly string[] | HeaderListFunction | undefined
  /** Response headers that the page may read. Default: none. */
  exposedHeaders?: string | readonly string[] | HeaderListFunction | undefined
  /** Seconds for which a browser may keep a preflight's answer. Default: 86,400. */
  maxAge?: number | undefined
  /** Lets the page send cookies. Needs a list of origins. Default: `false`. */
  credentials?: boolean | undefined
}

export interface CorsSettings {
  /** `undefined` in wildcard mode. */
  checkOrigin: OriginCheck | undefined
  methods: string[]
  allowedHeaders: string[]
  exposedHeaders: string[]
  maxAge: number
  credentials: boolean
}

const OPTIONS = ['allowedOrigins', 'allowedMethods', 'allowedHeaders', 'exposedHeaders', 'maxAge', 'credentials']
const FASTIFY_OPTIONS = ['prefix', 'logLevel', 'logSerializers']
const DEFAULT_METHODS = ['GET', 'POST', 'PUT', 'DELETE', 'PATCH', 'OPTIONS']
const DEFAULT_HEADERS = ['Content-Type', 'Authorization', 'X-Requested-With']
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/

function refuse(name: string, accepted: string, value: unknown): never {
  throw new TypeError(`@pair/cors: ${name} must be ${accepted}; got ${JSON.stringify(value) ?? typeof value}`)
}

/** The value without the spaces or quotes around it; `undefined` when that leaves nothing. */
function tidy(value: unknown): unknown {
  if (typeof value !== 'string') return value ?? undefined
  return (
    value
      .trim()
      .replace(/^"([^"]*)"$|^'([^']*)'$/, '$1$2')
      .trim() || undefined
  )
}

function readList(value: unknown): unknown[] | undefined {
  const given = tidy(value)
  if (given === undefined) return undefined
  const entries = typeof given === 'string' ? given.split(',') : [given].flat()
  return entries.map(tidy).filter((entry) => entry !== undefined)
}

function readTokens(name: string, value: unknown, credentials: boolean): string[] | undefined {
  return readList(value)?.map((entry) => {
    if (typeof entry !== 'string' || !TOKEN.test(entry)) refuse(name, 'a list of names without spaces', entry)
    if (entry === '*' && credentials) refuse(name, 'a list of names, since browsers ignore "*" with credentials', entry)
    return entry
  })
}

function readHeaderNames(name: string, value: unknown, defaults: string[], credentials: boolean): string[] {
  if (typeof value !== 'function') return readTokens(name, value, credentials) ?? defaults
  const names: unknown = value([...defaults])
  if (!Array.isArray(names)) refuse(name, 'a function that returns an array of names', names)
  return readTokens(name, names, credentials) ?? []
}

function readOrigins(value: unknown, credentials: boolean): OriginCheck | undefined {
  const entries = (readList(value) ?? ['*']).map((entry) =>
    typeof entry === 'string' || typeof entry === 'function' || entry instanceof RegExp
      ? (entry as AllowedOrigin)
      : refuse('allowedOrigins', 'a list of origins, RegExps or functions', entry),
  )
  const check = compileOrigins(entries.filter((entry) => entry !== '*'))
  if (!entries.includes('*')) return check
  if (credentials) refuse('allowedOrigins', 'a list of origins when credentials is on', '*')
  return undefined
}

function readCredentials(value: unknown): boolean {
  const word = String(tidy(value) ?? false)
  if (/^(?:true|1|yes|on)$/i.test(word)) return true
  return /^(?:false|0|no|off)$/i.test(word) ? false : refuse('credentials', 'true or false', value)
}

function readMaxAge(value: unknown): number {
  const digits = String(tidy(value) ?? 86_400)
  return /^\d{1,15}$/.test(digits) ? Number(digits) : refuse('maxAge', 'a whole number of seconds, 0 or more', value)
}

export function readOptions(options: PairCorsOptions): CorsSettings {
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name) && !FASTIFY_OPTIONS.includes(name))
  if (unknown !== undefined) {
    throw new TypeError(`@pair/cors: unknown option ${JSON.stringify(unknown)}; the options are ${OPTIONS.join(', ')}`)
  }
  const credentials = readCredentials(options.credentials)
  const methods = readTokens('allowedMethods', options.allowedMethods, credentials) ?? DEFAULT_METHODS
  return {
    checkOrigin: readOrigins(options.allowedOrigins, credentials),
    methods: methods.map((method) => method.toUpperCase()),
    allowedHeaders: readHeaderNames('allowedHeaders', options.allowedHeaders, DEFAULT_HEADERS, credentials),
    exposedHeaders: readHeaderNames('exposedHeaders', options.exposedHeaders, [], credentials),
    maxAge: readMaxAge(options.maxAge),
    credentials,
  }
}
