import { warnOnce } from '@pair/core/logging'
import { Settings } from '@pair/core/options'
import type { FastifyContextConfig, FastifyInstance, FastifyRequest } from 'fastify'
import { CounterRegistry } from './counter-registry.js'
import { checkCostFits, type Limit, readLimitRules } from './limit.js'
import type { RouteThrottleOptions, ThrottleStage } from './options.js'
import { type Registration, registrationsOf } from './registration.js'
import { LIMIT_OPTIONS, readCost, readQuotas, readStage, STAGES } from './settings.js'

/** One limit that a registration applies to a route, and when. */
export interface Step {
  limit: Limit
  stage: ThrottleStage
  /** Whether it runs after the route's own hooks of that stage, and not in the registration's place. */
  onRoute: boolean
  /** For a route's limit: the other registrations that have a `skip`, each with the limit as it would apply it. */
  others: Pick<Registration, 'skip' | 'limit'>[]
}

export type RouteConfig = FastifyContextConfig & { method?: string | string[]; url?: string }

const OPTIONS = [...LIMIT_OPTIONS, 'replace', 'hook'] as const
const NOT_FOR_COST_ALONE = OPTIONS.filter((name) => name !== 'cost' && name !== 'hook')

const plans = new WeakMap<Registration, WeakMap<object, Step[]>>()

function later(a: ThrottleStage, b: ThrottleStage): ThrottleStage {
  return STAGES.indexOf(a) > STAGES.indexOf(b) ? a : b
}

/** Throws for a bad `config.throttle`. */
export function planRoute(registration: Registration, scope: FastifyInstance, config: RouteConfig): Step[] {
  const { throttle = {}, method = 'GET', url = '' } = config
  if (throttle === false) return []
  const owner = `@pair/throttle: config.throttle of ${method} ${url}`
  const settings = new Settings<RouteThrottleOptions>(owner, throttle, OPTIONS)
  const cost = readCost(settings)
  const hook = readStage(settings)
  const replace = settings.boolean('replace') ?? false
  const hasLimit =
    config.throttle !== undefined && (cost === undefined || NOT_FOR_COST_ALONE.some((name) => settings.isGiven(name)))
  const quotas = hasLimit ? readQuotas(owner, settings) : []

  const hookedStages: ThrottleStage[] = Reflect.get(config, registration.seen) ?? []
  const steps: Step[] = []
  function addStep(limit: Limit, routeStage: ThrottleStage | undefined, others: Step['others']): void {
    checkCostFits(owner, limit.cost, limit.counters)
    const stage = routeStage ?? registration.stage
    const onRoute = hookedStages.includes(stage) && (routeStage !== undefined || stage !== 'onRequest')
    steps.push({ limit, stage, onRoute, others })
  }

  const own = registration.limit
  if (own.counters.length > 0 && !replace) {
    if (cost === undefined) addStep(own, undefined, [])
    else addStep({ ...own, cost }, hook && later(hook, registration.stage), [])
  }

  // A route's limit is the job of the innermost registration.
  const [innermost, ...outer] = registrationsOf(scope).reverse()
  if (hasLimit && innermost === registration) {
    const counters = quotas.map((quota) => CounterRegistry.of(scope).forRoute(method, url, quota, registration.store))
    const limitUnder = ({ limit }: Registration): Limit => ({
      ...readLimitRules(settings, { ...limit, cost: replace ? limit.cost : 1 }),
      counters,
    })
    const others = outer.filter(({ skip }) => skip).map((each) => ({ skip: each.skip, limit: limitUnder(each) }))
    addStep(limitUnder(registration), hook, others)
  }
  return steps
}

/** `@fastify/rate-limit` reads that setting, in the scopes where it has been loaded. */
export function warnOfUnreadRateLimit(scope: FastifyInstance, config: RouteConfig): void {
  if (Reflect.get(config, 'rateLimit') === undefined || scope.hasDecorator('rateLimit')) return
  warnOnce(
    scope,
    `config.rateLimit ${config.url}`,
    `@pair/throttle: nothing reads config.rateLimit of ${config.method} ${config.url}. ` +
      'Change it to config.throttle, or register @pair/throttle/rate-limit before the route.',
  )
}

function warnOfUnseenRoute(scope: FastifyInstance, config: RouteConfig, steps: Step[]): void {
  warnOfUnreadRateLimit(scope, config)
  const { hook } = config.throttle || {}
  if (hook === undefined && steps.every(({ stage }) => stage === 'onRequest')) return
  warnOnce(
    scope,
    'throttle.hook',
    `@pair/throttle: ${config.method} ${config.url} was added before the plugin loaded, so it is counted before its ` +
      'own hooks of that stage. Use await app.register(pairThrottle) before adding routes.',
  )
}

/** Worked out on a route's first request, since `onRoute` misses the routes added before this plugin loaded. */
export function stepsFor(registration: Registration, request: FastifyRequest): Step[] {
  const { config } = request.routeOptions
  const known = plans.get(registration)?.get(config)
  if (known) return known

  const steps = planRoute(registration, request.server, config)
  if (!request.is404 && !(registration.seen in config)) warnOfUnseenRoute(request.server, config, steps)
  plans.set(registration, (plans.get(registration) ?? new WeakMap()).set(config, steps))
  return steps
}
