import { isDeepStrictEqual } from 'node:util'
import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify'
import FindMyWay, { type Config, type HTTPMethod, type HTTPVersion } from 'find-my-way'
import type { Policy } from './policy.js'

const POLICY = Symbol.for('pair.cors.policy')

/** Children inherit from their parent instance, so a scope sees the innermost policy. */
type Scope = FastifyInstance & { [POLICY]?: Policy }

interface KnownRoute {
  scope: Scope
  optedOut: boolean
}

const ROUTER_OPTIONS = [
  'caseSensitive',
  'ignoreTrailingSlash',
  'ignoreDuplicateSlashes',
  'maxParamLength',
  'useSemicolonDelimiter',
]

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
    if (Object.hasOwn(scope, POLICY)) throw new Error('@pair/cors is already registered in this scope')
    scope[POLICY] = policy
    this.#scopes.push(scope)
    const note = (owner: Scope, route: RouteOptions): void => this.#noteRoute(owner, route)
    for (const instance of lineage(scope).filter((each) => !this.#watched.has(each))) {
      this.#watched.add(instance)
      instance.addHook('onRoute', function noteRoute(route) {
        note(this, route)
      })
    }
  }

  /** Call once all routes are there. Decides who answers for paths that are in no table. */
  seal(): void {
    const owners = new Map<string, Scope>()
    for (const scope of this.#scopes) {
      const prefix = scope.prefix.replace(/\/$/, '')
      // Without `await`, routes are added before the plugin loads, and only their prefix tells whose they are.
      const sawNoRoute = !this.#withRoutes.has(scope[POLICY])
      const ownsPrefix = scope.prefix !== lineage(scope)[1]?.prefix
      if (!ownsPrefix && !sawNoRoute) continue
      const rival = owners.get(prefix)
      if (rival && sawNoRoute && !this.#withRoutes.has(rival[POLICY])) {
        throw new Error(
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
    const own = (request.server as Scope)[POLICY]
    const isOptions = request.method === 'OPTIONS'
    if (own === undefined && !isOptions && !request.is404) return undefined
    const { config } = request.routeOptions
    if (config.cors === false) return undefined
    if (!isOptions && !request.is404) return own

    const target = isOptions ? this.#targetOf(request) : undefined
    if (target) return target.optedOut ? undefined : target.scope[POLICY]

    // The request may have reached a 404 handler or a catch-all route further out than the scope it is meant for.
    const owner: Scope | undefined = this.#prefixes.find('GET', request.url)?.store
    if (owner === undefined || !(request.is404 || config.url.endsWith('*'))) return own
    const depth = owner.prefix.length - request.server.prefix.length
    return depth > 0 || (depth === 0 && (request.is404 || own === undefined)) ? owner[POLICY] : own
  }

  #noteRoute(scope: Scope, { method, url, routePath, config }: RouteOptions & { routePath?: string }): void {
    this.#withRoutes.add(scope[POLICY])
    const route: KnownRoute = { scope, optedOut: config?.cors === false }
    // A scope's '/' is served with and without the slash, and announced once.
    for (const path of routePath === '' ? [url, `${url}/`] : [url]) {
      for (const each of [method].flat()) {
        try {
          this.#routes.on(each as HTTPMethod, path, () => {}, route)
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
    const known = this.#routes.find(method, url)
    const real = known && this.#root.findRoute({ method, url })
    // Other parameters mean that the host's router prefers a route which the table lacks.
    return real && !isDeepStrictEqual({ ...real.params }, { ...known.params }) ? undefined : known?.store
  }
}
