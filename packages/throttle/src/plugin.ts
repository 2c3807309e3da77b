import { MissingPluginError } from '@pair/core/errors'
import { announcesBody, isPreflight, routeContextOf, routeTraits } from '@pair/core/http'
import { Settings } from '@pair/core/options'
import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify'
import { enforce } from './enforce.js'
import { hookLimits, hookOf } from './hook.js'
import { HOOK_OPTIONS, type Limit, readLimit, readStage, STAGES } from './limit.js'
import type { PairThrottleOptions, ThrottleHook, ThrottleStage } from './options.js'
import { addScopeLimit, checkRateLimitIsRead, planOf, planRoute, type RouteConfig, scopeLimitsOf } from './plan.js'
import { prepareStore } from './stores/open-store.js'
import { addWindow, readWindows } from './windows.js'

const OPTIONS = ['enabled', 'hook', ...HOOK_OPTIONS] as const

/** A browser's has no body. */
function isBarePreflight(request: FastifyRequest): boolean {
  return isPreflight(request) && !announcesBody(request)
}

/** The limit of one registration. It has no windows when it is switched off. */
function readScopeLimit(app: FastifyInstance, options: PairThrottleOptions): Limit {
  const settings = new Settings('@pair/throttle', options, OPTIONS)
  settings.checkFastifyOptions('register it inside a plugin that has that prefix', app.log)
  const around = scopeLimitsOf(app)
  const depth = around.filter(({ windows }) => windows.length > 0).length
  const label = depth === 0 ? 'default' : `default-${depth + 1}`
  const windows = readWindows(settings, `scope:${app.prefix}`, label, true)
  // The variable switches off the default limit only.
  const byDefault = settings.boolean('enabled', { env: 'PAIR_API_RATE_LIMIT_ENABLED' })
  const hasOwnLimit = settings.isGiven('maxAttempts') || settings.isGiven('limits')
  const isEnabled = (hasOwnLimit ? settings.boolean('enabled') : byDefault) ?? true
  const limit = readLimit(settings, label, isEnabled ? windows : [], app, around.at(-1))
  const stage = readStage(settings)
  return {
    ...limit,
    windows: limit.windows.map((window) => addWindow(app.server, window, limit.storeSettings.driver)),
    stage: stage === 'onRequest' ? undefined : stage,
  }
}

function describeLimits(route: RouteOptions, { windows, standardHeaders, storeSettings }: Limit): void {
  const throttle = route.config?.throttle
  const hasOwnLimit = throttle && (throttle.maxAttempts !== undefined || throttle.limits !== undefined)
  if (throttle === false || (windows.length === 0 && !hasOwnLimit)) return
  const traits = routeTraits(route)
  const outer = throttle?.replace ? undefined : traits.rateLimit
  const denies = storeSettings.driver !== undefined && storeSettings.onStoreError === 'deny'
  traits.rateLimit = {
    standardHeaders: standardHeaders || outer?.standardHeaders === true,
    mayBeUnavailable: denies || outer?.mayBeUnavailable === true,
  }
}

/** Fastify has no public way to a route that `onRoute` has missed. Its context holds the hooks that it runs. */
function addLateHook(request: FastifyRequest, stage: ThrottleStage, hook: ThrottleHook): void {
  const context = routeContextOf(request) as Partial<Record<ThrottleStage, unknown[] | null>> | undefined
  if (context?.[stage] === undefined) {
    throw new MissingPluginError('@pair/throttle: use await app.register(pairThrottle) before adding this route')
  }
  context[stage] ??= []
  context[stage].push(hook)
}

export async function pairThrottle(app: FastifyInstance, options: PairThrottleOptions): Promise<void> {
  const scopeLimit = readScopeLimit(app, options)
  addScopeLimit(app, scopeLimit)
  // In the config of a route: the stages at which it has a hook of this registration.
  const HOOKED = Symbol('pair.throttle.hooked')
  const firstLimits = new WeakMap<RouteConfig, Limit[]>()

  function limitsAt(stage: ThrottleStage | undefined, request: FastifyRequest): Limit[] {
    const limits = planOf(request).get(scopeLimit) ?? []
    return limits.filter((limit) => limit.stage === stage)
  }

  /** A preflight is free if a CORS plugin answers it in `onRequest`. If it goes on towards a route, it counts. */
  function routeHook(stage: ThrottleStage): ThrottleHook {
    return hookOf((request) => {
      const catchesUp = stage === 'preParsing' && isBarePreflight(request)
      return [...(catchesUp ? limitsAt(undefined, request) : []), ...limitsAt(stage, request)]
    })
  }

  /** The stages at which a route needs a hook of its own, which is the only kind that can follow its authentication. */
  function stagesOf({ throttle, method }: RouteConfig): ThrottleStage[] {
    if (throttle === false) return []
    const wanted = [scopeLimit.stage, throttle?.hook, [method].flat().includes('OPTIONS') && 'preParsing']
    // As typed, since the route's options are checked later.
    return STAGES.filter((stage) => wanted.some((each) => String(each).toLowerCase().includes(stage.toLowerCase())))
  }

  /** On a route's first request: adds the hooks that `onRoute` could not, and gives the limits that count first. */
  function prepare(request: FastifyRequest, config: RouteConfig): Limit[] {
    const limits = limitsAt(undefined, request)
    const hooked: ThrottleStage[] = Reflect.get(config, HOOKED) ?? (request.is404 ? [scopeLimit.stage] : [])
    for (const stage of stagesOf(config)) if (!hooked.includes(stage)) addLateHook(request, stage, routeHook(stage))
    firstLimits.set(config, limits)
    return limits
  }

  // A hook of the scope also reaches unknown paths, and routes that were added before the plugin loaded.
  app.addHook('onRequest', function throttle(request, reply, done) {
    const { config } = request.routeOptions
    const limits = firstLimits.get(config) ?? prepare(request, config)
    if (limits.length === 0 || isBarePreflight(request)) done()
    else void enforce(limits, request, reply, done)
  })
  if (scopeLimit.stage) {
    const { stage } = scopeLimit
    const forUnknownPaths = hookOf((request) =>
      request.is404 && !isBarePreflight(request) ? limitsAt(stage, request) : [],
    )
    app.addHook(stage as 'preHandler', forUnknownPaths)
  }

  const declared: (() => Limit[])[] = [() => (scopeLimit.windows.length > 0 ? [scopeLimit] : [])]
  app.addHook('onRoute', function addThrottleHooks(route) {
    const config = { ...route.config, method: route.method, url: route.url }
    checkRateLimitIsRead(this, config)
    describeLimits(route, scopeLimit)
    if (config.throttle !== undefined) declared.push(() => [...planRoute(this, config).values()].flat())
    for (const limitIn of STAGES.flatMap((stage) => route[stage] ?? []).map((hook) => hookLimits.get(hook))) {
      if (limitIn) declared.push(() => [limitIn(this)])
    }
    const stages = stagesOf(config)
    route.config = Object.assign({}, route.config, { [HOOKED]: stages })
    for (const stage of stages) Object.assign(route, { [stage]: [route[stage] ?? [], routeHook(stage)].flat() })
  })
  // So that a bad limit, or a table that cannot be made, stops the boot.
  // Only now is each route's innermost registration known.
  app.addHook('onReady', async function prepareLimits() {
    const limits = declared.splice(0).flatMap((read) => read())
    await Promise.all([...new Set(limits.map(({ storeSettings }) => storeSettings))].map(prepareStore))
  })
}
