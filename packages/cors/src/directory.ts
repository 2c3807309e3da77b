import { isDeepStrictEqual } from 'node:util'
import { isPreflight } from '@pair/core/http'
import { warnOnce } from '@pair/core/logging'
import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify'
import FindMyWay, { type Config, type HTTPMethod, type HTTPVersion } from 'find-my-way'
import { ConflictError, missedRouteMessage } from './errors.js'
import type { Policy } from './policy.js'

const POLICY = Symbol.for('pair.cors.policy')

/** Children inherit from their parent instance, so a scope sees the innermost policy. */
type Scope = FastifyInstance & { [POLICY]?: Policy }

interface KnownRoute {
  scope: Scope
  cors: unknown
  /** Its method and URL, for errors. */
  name: string
}

const ROUTER_OPTIONS = [
  'caseSensitive',
  'ignoreTrailingSlash',
  'ignoreDuplicateSlashes',
  'maxParamLength',
  'useSemicolonDelimiter',
]

function policyOf({ scope, cors, name }: KnownRoute): Policy | undefined {
  return scope[POLICY]?.forRoute(cors, name)
}

/** The instance, its parent, and so on up to the root. */
export function lineage(scope: FastifyInstance): [FastifyInstance, ...FastifyInstance[]] {
  const parent = Object.getPrototypeOf(scope)
  return typeof parent?.addHook === 'function' ? [scope, ...lineage(parent)] : [scope]
}

/**
 * Finds the policy for a request. A preflight, or an unknown path, matches no route of the scope that it is meant for,
 * and adding OPTIONS routes would clash with the host's. So this keeps its own table of routes and prefixes.
 */
export class PolicyDirectory {
  readonly #root: FastifyInstance
  readonly #routes: FindMyWay.Instance<HTTPVersion.V1>
  readonly #prefixes: FindMyWay.Instance<HTTPVersion.V1>
  readonly #scopes: Scope[] = []
  /** The routes that have a `config.cors`, by name. */
  readonly #configured = new Map<string, KnownRoute[]>()
  readonly #watched = new Set<FastifyInstance>()
  readonly #withRoutes = new Set<Policy | undefined>()

  constructor(root: FastifyInstance) {
    const given: Record<string, unknown> = { ...root.initialConfig.routerOptions }
    const config: Config<HTTPVersion.V1> = Object.fromEntries(
      ROUTER_OPTIONS.map((name) => [name, given[name] ?? Reflect.get(root.initialConfig, name)]),
    )
    this.#root = root
    // The host's router has already judged each pattern.
    this.#routes = FindMyWay({ ...config, allowUnsafeRegex: true })
    this.#prefixes = FindMyWay({ ...config, allowUnsafeRegex: true })
  }

  add(scope: Scope, policy: Policy): void {
    if (Object.hasOwn(scope, POLICY)) throw new ConflictError('@pair/cors is already registered in this scope')
    scope[POLICY] = policy
    this.#scopes.push(scope)
    const note = (owner: Scope, route: RouteOptions): void => this.#noteRoute(owner, route)
    for (const instance of lineage(scope).filter((each) => !this.#watched.has(each))) {
      this.#watched.add(instance)
      instance.addHook('onRoute', function noteCorsRoute(route) {
        note(this, route)
      })
    }
  }

  /** Call once all routes are there. Checks their own options, and decides who answers for paths that are in no table. */
  seal(): void {
    for (const route of [...this.#configured.values()].flat()) policyOf(route)

    const owners = new Map<string, Scope>()
    for (const scope of this.#scopes) {
      const prefix = scope.prefix.replace(/\/$/, '')
      // Without `await`, routes are added before the plugin loads, and only their prefix tells whose they are.
      const sawNoRoute = !this.#withRoutes.has(scope[POLICY])
      const ownsPrefix = scope.prefix !== lineage(scope)[1]?.prefix
      if (!ownsPrefix && !sawNoRoute) continue
      const rival = owners.get(prefix)
      if (rival && sawNoRoute && !this.#withRoutes.has(rival[POLICY])) {
        throw new ConflictError(
          `@pair/cors cannot tell which of two policies under "${prefix}/" a route belongs to: ` +
            'await app.register(pairCors) before adding routes, or give each scope a prefix',
        )
      }
      if (!rival || sawNoRoute) owners.set(prefix, scope)
    }
    for (const [prefix, scope] of owners) {
      this.#prefixes.on('GET', `${prefix}/*`, () => {}, scope)
      if (prefix !== '') this.#prefixes.on('GET', prefix, () => {}, scope)
    }
  }

  find(request: FastifyRequest): Policy | undefined {
    const isOptions = request.method === 'OPTIONS'
    if (!isOptions && (request.server as Scope)[POLICY] === undefined && !request.is404) return undefined
    const { config } = request.routeOptions
    if (config.cors === false) return undefined
    const own = this.#ownPolicy(request, config)
    if (!isOptions && !request.is404) return own
    if (isOptions && own?.passesOn(request) && !isPreflight(request)) return own

    const target = isOptions ? this.#targetOf(request) : undefined
    if (target) return policyOf(target)

    // The request may have reached a 404 handler or a catch-all route further out than the scope it is meant for.
    const owner: Scope | undefined = this.#prefixes.find('GET', request.url)?.store
    if (owner === undefined || !(request.is404 || config.url.endsWith('*'))) return own
    const depth = owner.prefix.length - request.server.prefix.length
    return depth > 0 || (depth === 0 && (request.is404 || own === undefined)) ? owner[POLICY] : own
  }

  /** Whether the request's route has a `config.cors` that its preflight could not follow, as `onRoute` missed it. */
  hasMissedPolicy({ server, routeOptions: { config } }: FastifyRequest): boolean {
    const hasOwn = config.cors !== undefined && (server as Scope)[POLICY] !== undefined
    return hasOwn && !this.#configured.has(`${config.method} ${config.url}`)
  }

  /** The policy of the route that the request has reached. */
  #ownPolicy(request: FastifyRequest, config: FastifyRequest['routeOptions']['config']): Policy | undefined {
    const policy = (request.server as Scope)[POLICY]
    if (config.cors === undefined || policy === undefined) return policy
    const name = `${config.method} ${config.url}`
    if (!this.#configured.has(name)) warnOnce(request.server, `cors ${name}`, missedRouteMessage(config))
    return policy.forRoute(config.cors, name)
  }

  #noteRoute(scope: Scope, options: RouteOptions & { routePath?: string }): void {
    const { method, url, routePath, config, constraints: { host } = {} } = options
    this.#withRoutes.add(scope[POLICY])
    const route: KnownRoute = { scope, cors: config?.cors, name: `${method} ${url}` }
    if (route.cors !== undefined) this.#configured.set(route.name, [...(this.#configured.get(route.name) ?? []), route])
    // A scope's '/' is served with and without the slash, and announced once.
    for (const path of routePath === '' ? [url, `${url}/`] : [url]) {
      for (const each of [method].flat()) {
        try {
          this.#routes.on(each as HTTPMethod, path, { constraints: host ? { host } : {} }, () => {}, route)
        } catch {
          // Already known: through an outer scope's hook, or with other constraints. The first stands.
        }
      }
    }
  }

  /** The route that the request after this preflight will reach, if it is in the table. */
  #targetOf({ headers, url }: FastifyRequest): KnownRoute | undefined {
    const method = (headers['access-control-request-method'] ?? 'GET').toUpperCase() as HTTPMethod
    if (!this.#root.supportedMethods.includes(method)) return undefined
    const constraints = { host: String(headers.host ?? headers[':authority']) }
    const known = this.#routes.find(method, url, constraints)
    const real = known && this.#root.findRoute({ method, url, constraints })
    // Other parameters mean that the host's router prefers a route which the table lacks.
    return real && !isDeepStrictEqual({ ...real.params }, { ...known.params }) ? undefined : known?.store
  }
}
