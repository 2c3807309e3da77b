import { InvalidOptionError } from '@pair/core/errors'
import { Settings } from '@pair/core/options'
import type { FastifyContextConfig, FastifyInstance, FastifyRequest } from 'fastify'
import { checkCostFits, LIMIT_OPTIONS, type Limit, readRules, readStage, STAGES } from './limit.js'
import type { RouteThrottleOptions, ThrottleStage } from './options.js'
import { addWindow, readNumberOrFunction, readWindows } from './windows.js'

/** The limits that apply to a route, under the limit of the registration whose hooks count them. */
export type Plan = Map<Limit, Limit[]>

export type RouteConfig = FastifyContextConfig & { method?: string | string[]; url?: string }

const OPTIONS = [...LIMIT_OPTIONS, 'replace', 'hook'] as const
const NOT_FOR_COST_ALONE = OPTIONS.filter((name) => name !== 'cost' && name !== 'hook')

const limitsByScope = new WeakMap<object, Limit[]>()
const plans = new WeakMap<RouteConfig, Plan>()

/** The limits of the registrations that cover a scope, outermost first. A Fastify instance's prototype is its parent. */
export function scopeLimitsOf(scope: object | null): Limit[] {
  return scope ? [...scopeLimitsOf(Object.getPrototypeOf(scope)), ...(limitsByScope.get(scope) ?? [])] : []
}

export function addScopeLimit(scope: FastifyInstance, limit: Limit): void {
  limitsByScope.set(scope, [...(limitsByScope.get(scope) ?? []), limit])
}

/** `@fastify/rate-limit` reads that setting where it has been loaded. Elsewhere the route would go without its limit. */
export function checkRateLimitIsRead(scope: FastifyInstance, config: RouteConfig): void {
  if (Reflect.get(config, 'rateLimit') === undefined || config.throttle !== undefined) return
  if (scope.hasDecorator('rateLimit')) return
  throw new InvalidOptionError(
    `@pair/throttle: nothing reads config.rateLimit of ${config.method} ${config.url}. ` +
      'Give the route a config.throttle, or register @pair/throttle/rate-limit before it.',
  )
}

/** A route's twins, for HEAD and for a last slash, share its counts. */
function placeOf({ method = 'GET', url = '' }: RouteConfig): string {
  const methods = [method].flat()
  const verb = methods.includes('GET') || methods.includes('HEAD') ? 'GET' : methods.join()
  return `route:${verb}:${url.replace(/\/$/, '')}`
}

/** Throws for a bad `config.throttle`. */
export function planRoute(scope: FastifyInstance, config: RouteConfig): Plan {
  const scopeLimits = scopeLimitsOf(scope)
  const innermost = scopeLimits.at(-1)
  if (!innermost || config.throttle === false) return new Map()
  checkRateLimitIsRead(scope, config)
  const owner = `@pair/throttle: config.throttle of ${config.method ?? 'GET'} ${config.url ?? ''}`
  const { throttle = {} } = config
  const settings = new Settings<RouteThrottleOptions>(owner, throttle, OPTIONS)
  const cost = readNumberOrFunction(settings, 'cost')
  const hook = readStage(settings)
  const replace = settings.boolean('replace') ?? false

  function withRouteCost(limit: Limit): Limit[] {
    if (replace || limit.windows.length === 0) return []
    if (cost === undefined) return [limit]
    const stage = STAGES.findLast((each: ThrottleStage) => each === hook || each === limit.stage)
    return [checkCostFits(owner, { ...limit, cost, stage })]
  }
  const plan: Plan = new Map(scopeLimits.map((limit) => [limit, withRouteCost(limit)]))
  const isCostAlone = cost !== undefined && !NOT_FOR_COST_ALONE.some((name) => settings.isGiven(name))
  if (config.throttle === undefined || isCostAlone) return plan

  const { store, storeSettings, standardHeaders } = innermost
  const windows = readWindows(settings, placeOf(config), 'route')
  for (const window of windows) addWindow(scope.server, window, storeSettings.driver, true)
  // Registrations that skip each other's requests, one for each plan, must not lift a route's limit between them. So
  // it is there once for each `skip`. A request is counted once in a window, by the first that does not skip it.
  for (const under of scopeLimits.toReversed().filter((limit) => limit === innermost || limit.skip)) {
    const rules = readRules(settings, 'route', under)
    const inherited = { key: rules.key ?? under.key, cost: cost ?? (replace ? under.cost : 1) }
    const own = { windows, store, storeSettings, standardHeaders, stage: hook ?? innermost.stage }
    plan.get(innermost)?.push(checkCostFits(owner, { ...under, ...rules, ...inherited, ...own }))
  }
  return plan
}

/** Made on a route's first request, since `onRoute` misses the routes that were added before the plugin loaded. */
export function planOf(request: FastifyRequest): Plan {
  const { config } = request.routeOptions
  let plan = plans.get(config)
  if (plan === undefined) {
    plan = planRoute(request.server, config)
    plans.set(config, plan)
  }
  return plan
}
