import { OptionReader, toList } from './option-reader.js'
import { type AllowedOrigin, ANY_ORIGIN, compileOrigins, type OriginRule } from './origins.js'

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

export const FASTIFY_OPTIONS: string[] = ['prefix', 'logLevel', 'logSerializers']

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

export function readMethods(reader: OptionReader, name: string): string[] | undefined {
  return reader.tokens(name)?.map((method) => method.toUpperCase())
}

export function readHeaderNames(reader: OptionReader, name: string, defaults: string[]): string[] | undefined {
  const value = reader.value(name)
  if (typeof value !== 'function') return reader.tokens(name)
  const names: unknown = value([...defaults])
  return Array.isArray(names)
    ? reader.tokens(name, names)
    : reader.refuse(name, 'a function that returns an array of names', names)
}

export function readAllowedHeaders(
  reader: OptionReader,
  defaults: CorsSettings['allowedHeaders'],
): CorsSettings['allowedHeaders'] {
  const value = reader.value('allowedHeaders')
  if (typeof value === 'string' && value.toLowerCase() === 'reflect') return 'reflect'
  return readHeaderNames(reader, 'allowedHeaders', defaults === 'reflect' ? [] : defaults) ?? defaults
}

function readOrigins(reader: OptionReader): OriginRule {
  const entries = (toList(reader.value('allowedOrigins')) ?? ['*']).map((entry) =>
    typeof entry === 'string' || typeof entry === 'function' || entry instanceof RegExp
      ? (entry as AllowedOrigin)
      : reader.refuse('allowedOrigins', 'a list of origins, RegExps or functions', entry),
  )
  const listed = entries.filter((entry) => entry !== '*')
  const rule = compileOrigins(`${reader.owner}: allowedOrigins`, listed)
  return entries.includes('*') ? ANY_ORIGIN : rule
}

/** `names` are what the reader's options call the origins and the methods. */
export function checkCredentials(reader: OptionReader, settings: CorsSettings, names: [string, string]): CorsSettings {
  if (!settings.credentials) return settings
  const { origins, methods, allowedHeaders, exposedHeaders } = settings
  if (origins.origin === '*' || origins.origin === true) {
    reader.refuse(names[0], 'a list of origins when credentials is on', origins.origin)
  }
  for (const [name, list] of Object.entries({ [names[1]]: methods, allowedHeaders, exposedHeaders })) {
    if (list.includes('*')) reader.refuse(name, 'a list of names, since browsers ignore "*" with credentials', '*')
  }
  return settings
}

export function readOptions(options: PairCorsOptions): CorsSettings {
  const reader = new OptionReader('@pair/cors', options, OPTIONS, FASTIFY_OPTIONS)
  const settings: CorsSettings = {
    origins: readOrigins(reader),
    methods: readMethods(reader, 'allowedMethods') ?? DEFAULT_METHODS,
    allowedHeaders: readAllowedHeaders(reader, DEFAULT_HEADERS),
    exposedHeaders: readHeaderNames(reader, 'exposedHeaders', []) ?? [],
    maxAge: reader.seconds('maxAge') ?? 86_400,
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
