import type { FastifyCorsOptions } from '@fastify/cors'
import { isPreflight } from '@pair/core/http'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { createPreflightExplainer, explainOrigin } from './explain.js'
import { type CorsHook, libraryHook, recordHeaders } from './library-hook.js'
import type { CorsSettings } from './options.js'
import { keepHeaders } from './raw-reply.js'
import { mergeRouteOptions } from './route-options.js'

type Done = (error?: Error) => void
type Header = [name: string, value: string]

/** The CORS rules of a scope, or of a route that has its own. */
export class Policy {
  readonly settings: CorsSettings
  readonly #scope: FastifyInstance
  readonly #hook: CorsHook
  /** For an origin that one of our patterns or functions has allowed. */
  readonly #reflectingHook: CorsHook
  /** `@fastify/cors` sends these to preflights only. */
  readonly #onEveryResponse: Header[]
  /** All headers of an ordinary request from each listed origin, and from none, worked out once. */
  readonly #byOrigin = new Map<string | undefined, Header[]>()
  readonly #explainPreflight: (request: FastifyRequest) => void
  readonly #byRouteOptions = new Map<unknown, Policy | undefined>()

  constructor(scope: FastifyInstance, settings: CorsSettings) {
    const { origins, allowedHeaders, exposedHeaders, maxAge, credentials, preflight, cacheControl } = settings
    const methods = settings.methods.join(', ')
    const headers = allowedHeaders === 'reflect' ? undefined : allowedHeaders.join(', ')
    const options: FastifyCorsOptions = {
      methods,
      maxAge,
      credentials,
      preflight,
      cacheControl,
      ...(headers !== undefined && { allowedHeaders: headers }),
      ...(exposedHeaders.length > 0 && { exposedHeaders: exposedHeaders.join(', ') }),
    }
    this.settings = settings
    this.#scope = scope
    this.#hook = libraryHook(scope, { ...options, origin: origins.origin })
    this.#reflectingHook = libraryHook(scope, { ...options, origin: true })
    this.#onEveryResponse = [
      ['access-control-allow-methods', methods],
      ['access-control-max-age', String(maxAge)],
    ]
    if (headers !== undefined) this.#onEveryResponse.push(['access-control-allow-headers', headers])
    this.#explainPreflight = createPreflightExplainer(settings)
    if (typeof origins.origin === 'function') return
    for (const origin of [undefined, ...[origins.origin].flat().filter((each) => typeof each === 'string')]) {
      this.#byOrigin.set(origin, [...this.#onEveryResponse, ...Object.entries(recordHeaders(this.#hook, origin))])
    }
  }

  /** The policy of a route with this `config.cors`; `undefined` for none. Throws for bad options. */
  forRoute(cors: unknown, routeName: string): Policy | undefined {
    if (cors === undefined || cors === null || cors === true) return this
    if (cors === false) return undefined
    if (!this.#byRouteOptions.has(cors)) {
      const settings = mergeRouteOptions(this.settings, cors, routeName)
      this.#byRouteOptions.set(cors, settings && new Policy(this.#scope, settings))
    }
    return this.#byRouteOptions.get(cors)
  }

  /** Whether the app answers this request, and not the plugin. */
  passesOn(request: FastifyRequest): boolean {
    const { preflight, preflightContinue, optionsPassthrough } = this.settings
    if (request.method !== 'OPTIONS' || !preflight) return true
    return !request.is404 && (preflightContinue || (optionsPassthrough && !isPreflight(request)))
  }

  /** Puts the headers on a reply, then calls `done`. */
  apply(request: FastifyRequest, reply: FastifyReply, done: Done): void {
    const { origins } = this.settings
    const { origin } = request.headers
    keepHeaders(reply, typeof origins.origin !== 'string')
    const isOrdinary = request.method !== 'OPTIONS' && !reply.hasHeader('vary')
    const known = isOrdinary && this.#byOrigin.get(origins.origin === '*' ? undefined : origin)
    for (const [name, value] of known || this.#onEveryResponse) reply.header(name, value)
    if (known) return void done()

    if (request.method === 'OPTIONS') this.#explainPreflight(request)
    const allowed = origin === undefined ? false : (origins.check?.(origin, request) ?? false)
    if (typeof allowed === 'boolean') this.#setHeaders(allowed, request, reply, done)
    else allowed.then((late) => this.#setHeaders(late, request, reply, done), done)
  }

  #setHeaders(reflects: boolean, request: FastifyRequest, reply: FastifyReply, done: Done): void {
    const hook = reflects ? this.#reflectingHook : this.#hook
    hook(request, reply, (error) => {
      explainOrigin(request, reply)
      done(error)
    })
  }
}
