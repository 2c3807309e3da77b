import { InvalidOptionError } from '@pair/core/errors'
import { Settings } from '@pair/core/options'
import type { FastifyBaseLogger } from 'fastify'
import { type AllowedOrigin, compileOrigins, type OriginRule } from './origins.js'

/** Gets the default header names, and returns the names to use. */
export type HeaderListFunction = (defaults: string[]) => string[]

/** Each list may also be one string with commas. */
export interface PairCorsOptions {
  /** The origins whose pages may read responses. Default: `['*']`. */
  allowedOrigins?: AllowedOrigin | readonly AllowedOrigin[] | undefined
  /** Default: GET, POST, PUT, DELETE, PATCH and OPTIONS. */
  allowedMethods?: string | readonly string[] | undefined
  /**
   * Request headers that the page may send, or `'reflect'` for whichever it asks for. Default: Content-Type,
   * Authorization and X-Requested-With.
   *
   * @example
   * allowedHeaders: (defaults) => [...defaults, 'X-API-Key']
   */
  allowedHeaders?: string | readonly string[] | HeaderListFunction | undefined
  /** Response headers that the page may read. Default: none. */
  exposedHeaders?: string | readonly string[] | HeaderListFunction | undefined
  /** Seconds for which a browser may keep a preflight's answer. Default: 86,400. */
  maxAge?: number | undefined
  /** Lets the page send cookies. Needs a list of origins. Default: `false`. */
  credentials?: boolean | undefined
  /** Lets the app's own OPTIONS routes answer the requests that are not preflights. Default: `false`. */
  optionsPassthrough?: boolean | undefined
}

export interface CorsSettings {
  origins: OriginRule
  methods: string[]
  allowedHeaders: string[] | 'reflect'
  exposedHeaders: string[]
  maxAge: number
  credentials: boolean
  optionsPassthrough: boolean
  // Only a route's `config.cors` changes the rest.
  preflight: boolean
  preflightContinue: boolean
  strictPreflight: boolean
  optionsSuccessStatus: number
  cacheControl: string | undefined
}

/** Reads a registration's options or a route's, which have different names for some things. */
export type Reader = Settings<Record<string, unknown>>

const OPTIONS = [
  'allowedOrigins',
  'allowedMethods',
  'allowedHeaders',
  'exposedHeaders',
  'maxAge',
  'credentials',
  'optionsPassthrough',
]
const DEFAULT_METHODS = ['GET', 'POST', 'PUT', 'DELETE', 'PATCH', 'OPTIONS']
const DEFAULT_HEADERS = ['Content-Type', 'Authorization', 'X-Requested-With']
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/

function readTokens(reader: Reader, name: string): string[] | undefined {
  return reader.list(name, 'names without spaces', (item) => (TOKEN.test(item) ? item : undefined))
}

export function readMethods(reader: Reader, name: string): string[] | undefined {
  return readTokens(reader, name)?.map((method) => method.toUpperCase())
}

export function readHeaderNames(reader: Reader, name: string, defaults: string[]): string[] {
  const value = reader.read(name, 'anything', (given) => given)
  if (typeof value !== 'function') return readTokens(reader, name) ?? defaults
  const names: unknown = value([...defaults])
  if (Array.isArray(names)) return readTokens(new Settings(reader.owner, { [name]: names }, [name]), name) ?? []
  throw new InvalidOptionError(`${reader.owner}: ${name} must be a function that returns an array of names`)
}

export function readAllowedHeaders(reader: Reader, defaults: string[] | 'reflect'): string[] | 'reflect' {
  const reflects = reader.read('allowedHeaders', 'anything', (value) => String(value).toLowerCase() === 'reflect')
  if (reflects) return 'reflect'
  if (reflects === undefined) return defaults
  return readHeaderNames(reader, 'allowedHeaders', defaults === 'reflect' ? [] : defaults)
}

/** A list of origins, in which text is read like any other list and the rest must be of a kind that `isOther`. */
export function readOriginList(
  reader: Reader,
  name: string,
  accepted: string,
  isOther: (entry: unknown) => boolean,
): unknown[] | undefined {
  return reader.read(name, accepted, (value) => {
    const entries = [value].flat(10).filter((entry) => entry !== undefined && entry !== null)
    const texts = typeof value === 'string' ? value : entries.filter((entry) => typeof entry === 'string')
    const others = entries.filter((entry) => typeof entry !== 'string')
    const origins = new Settings(reader.owner, { texts }, ['texts']).list('texts', 'origins', String) ?? []
    return others.every((entry) => entry instanceof RegExp || isOther(entry)) ? [...origins, ...others] : undefined
  })
}

/** `names` are what the reader's options call the origins and the methods. */
export function checkCredentials({ owner }: Reader, settings: CorsSettings, names: [string, string]): CorsSettings {
  if (!settings.credentials) return settings
  const { origins, methods, allowedHeaders, exposedHeaders } = settings
  if (origins.origin === '*' || origins.origin === true) {
    const got = JSON.stringify(origins.origin)
    throw new InvalidOptionError(`${owner}: ${names[0]} must be a list of origins when credentials is on; got ${got}`)
  }
  for (const [name, list] of Object.entries({ [names[1]]: methods, allowedHeaders, exposedHeaders })) {
    if (!list.includes('*')) continue
    throw new InvalidOptionError(
      `${owner}: ${name} must be a list of names, since browsers ignore "*" with credentials`,
    )
  }
  return settings
}

export function readOptions(options: PairCorsOptions, log: FastifyBaseLogger): CorsSettings {
  const reader: Reader = new Settings('@pair/cors', options as Record<string, unknown>, OPTIONS)
  reader.checkFastifyOptions('register it inside a plugin that has that prefix', log)
  const isFunction = (entry: unknown): boolean => typeof entry === 'function'
  const entries = readOriginList(reader, 'allowedOrigins', 'a list of origins, RegExps or functions', isFunction)
  const settings: CorsSettings = {
    origins: compileOrigins('@pair/cors: allowedOrigins', (entries ?? ['*']) as AllowedOrigin[]),
    methods: readMethods(reader, 'allowedMethods') ?? DEFAULT_METHODS,
    allowedHeaders: readAllowedHeaders(reader, DEFAULT_HEADERS),
    exposedHeaders: readHeaderNames(reader, 'exposedHeaders', []),
    maxAge: reader.integer('maxAge') ?? 86_400,
    credentials: reader.boolean('credentials') ?? false,
    optionsPassthrough: reader.boolean('optionsPassthrough') ?? false,
    preflight: true,
    preflightContinue: false,
    strictPreflight: false,
    optionsSuccessStatus: 204,
    cacheControl: undefined,
  }
  return checkCredentials(reader, settings, ['allowedOrigins', 'allowedMethods'])
}
