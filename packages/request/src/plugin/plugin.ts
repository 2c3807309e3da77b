import type { FastifyInstance, FastifyRequest } from 'fastify'
import { type ClientIpOptions, readClientIpSettings } from '../kit/client-ip/options.js'
import { renderThrownErrors } from '../kit/errors/envelope.js'
import { type ErrorFormatter, setErrorFormatter } from '../kit/errors/format.js'
import { type Env, Settings } from '../kit/options/settings.js'
import { configureScope, type UserLookup } from '../kit/scope.js'
import { parseJsonLeniently } from './body/lenient-json.js'
import { keepEveryRawBody, recordRawBodies } from './body/raw-body.js'
import { requireRegistration } from './idempotency/registration.js'
import { PairRequest } from './pair-request.js'

export interface PairRequestOptions extends ClientIpOptions {
  /** Gives the user that the host's own authentication has verified. Synchronous. */
  user?: UserLookup | undefined
  /** Keeps every body's bytes for `rawBody()` and `rawBytes()`. Default: `false`. */
  rawBody?: boolean | undefined
  /** Lets empty or invalid JSON reach the handler as `null`, and reads a JSON body on GET. Default: `false`. */
  lenientJson?: boolean | undefined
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

export async function pairRequest(app: FastifyInstance, options: PairRequestOptions): Promise<void> {
  const settings = new Settings('@pair/request', options, OPTIONS)
  settings.warnOfFastifyOptions('register it inside a scope that has the prefix', app.log)
  configureScope(app, settings.function('user'), readClientIpSettings(settings, app))
  const formatError = settings.function('formatError')
  if (formatError) setErrorFormatter(app, formatError)
  // The hooks of an outer registration serve this scope too.
  if (!app.hasRequestDecorator('pair')) {
    app.decorateRequest('pair', { getter: getHelper })
    recordRawBodies(app)
    requireRegistration(app)
  }
  if (settings.boolean('rawBody')) keepEveryRawBody(app)
  if (settings.boolean('lenientJson')) parseJsonLeniently(app)
  if (settings.boolean('renderErrors') ?? true) renderThrownErrors(app)
  else if (formatError) app.log.warn('@pair/request: with renderErrors: false, formatError does not see thrown errors')
}
