import { type ClientIpOptions, readClientIpSettings, setClientIp } from '@pair/core/client-ip'
import { type ErrorFormatter, renderThrownErrors, setErrorFormatter } from '@pair/core/errors'
import { type Env, Settings } from '@pair/core/options'
import { setUserLookup } from '@pair/core/user'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { parseJsonLeniently } from './body/lenient-json.js'
import { keepEveryRawBody } from './body/raw-body.js'
import { readChosenBodies, readEveryBody } from './body/read-body.js'
import { requireRegistration } from './idempotency/registration.js'
import { PairRequest, type PairUser } from './pair-request.js'

export type UserLookup = (request: FastifyRequest) => PairUser | null | undefined

export interface PairRequestOptions extends ClientIpOptions {
  /** Gives the user that the host's own authentication has verified. Synchronous. */
  user?: UserLookup | undefined
  /** Keeps every body's bytes for `rawBody()` and `rawBytes()`. Default: `false`. */
  rawBody?: boolean | undefined
  /**
   * `'empty'` lets an empty JSON body reach the handler as `null`, and reads a JSON body on GET. `true` also lets invalid
   * JSON through as `null`. Default: `false`.
   */
  lenientJson?: boolean | 'empty' | undefined
  /** Answers a thrown `ApiError` in the envelope. Default: `true`. */
  renderErrors?: boolean | undefined
  /** Gives the body of every `ApiError`, and of every refusal by a `@pair` plugin, in this scope. */
  formatError?: ErrorFormatter | undefined
  /** Read in place of `process.env`. */
  env?: Env | undefined
}

declare module 'fastify' {
  interface FastifyRequest {
    readonly pair: PairRequest
  }
  interface FastifyContextConfig {
    /** Keeps this route's body for `request.pair.rawBody()`. */
    rawBody?: boolean
  }
}

const OPTIONS = [
  'user',
  'trustedProxies',
  'forwardedHeader',
  'rawBody',
  'lenientJson',
  'renderErrors',
  'formatError',
  'env',
] as const
const HELPER = Symbol.for('pair.request.helper')

function getHelper(this: FastifyRequest & { [HELPER]?: PairRequest }): PairRequest {
  this[HELPER] ??= new PairRequest(this)
  return this[HELPER]
}

function readLenientJson(settings: Settings<PairRequestOptions>): boolean | 'empty' | undefined {
  return settings.read('lenientJson', "true, false or 'empty'", (value) =>
    value === 'empty' ? value : settings.boolean('lenientJson'),
  )
}

export async function pairRequest(app: FastifyInstance, options: PairRequestOptions): Promise<void> {
  const settings = new Settings('@pair/request', options, OPTIONS)
  settings.checkFastifyOptions('register it inside a scope that has the prefix', app.log)
  // A registration in a child scope replaces only the settings that it gives.
  const user = settings.function('user')
  if (user) setUserLookup(app, user)
  const clientIp = readClientIpSettings(settings, app)
  if (clientIp) setClientIp(app, clientIp)
  const formatError = settings.function('formatError')
  if (formatError) setErrorFormatter(app, formatError)
  const [rawBody, lenientJson] = [settings.boolean('rawBody'), readLenientJson(settings)]
  if (rawBody) keepEveryRawBody(app)
  if (lenientJson) parseJsonLeniently(app, lenientJson === true)
  if (rawBody || lenientJson) readEveryBody(app)
  // The hooks of an outer registration serve this scope too.
  if (!app.hasRequestDecorator('pair')) {
    app.decorateRequest('pair', { getter: getHelper })
    readChosenBodies(app)
    requireRegistration(app)
  }
  if (settings.boolean('renderErrors') ?? true) renderThrownErrors(app)
  else if (formatError) app.log.warn('@pair/request: with renderErrors: false, formatError does not see thrown errors')
}
