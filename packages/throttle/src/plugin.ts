import { announcesBody, routeTraits } from '@pair/core/http'
import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify'
import { atAnyStage } from './any-stage.js'
import { enforce } from './enforce.js'
import type { PairThrottleOptions } from './options.js'
import { addRegistration, type Registration } from './registration.js'
import { planRoute, type RouteConfig, type Step, stepsFor, warnOfUnreadRateLimit } from './route-plan.js'
import { parseStage, STAGES } from './settings.js'

/** Set on the few requests that the scope's hooks after `onRequest` have work for. */
const COUNTED_LATER = Symbol('pair.throttle.countedLater')

type MarkedRequest = FastifyRequest & { [COUNTED_LATER]?: true }

function isPreflight(request: FastifyRequest): boolean {
  return (
    request.method === 'OPTIONS' &&
    request.headers.origin !== undefined &&
    request.headers['access-control-request-method'] !== undefined &&
    !announcesBody(request)
  )
}

function isFirstStage({ stage, onRoute }: Step): boolean {
  return stage === 'onRequest' && !onRoute
}

/** The scope's hooks also reach unknown paths, and routes that were added before the plugin loaded. */
function addScopeHooks(app: FastifyInstance, registration: Registration): void {
  app.addHook('onRequest', function throttle(request: MarkedRequest, reply, done) {
    const steps = stepsFor(registration, request)
    if (isPreflight(request)) {
      // Free if a CORS plugin answers it, which it does at this stage. If it goes on towards a route, it counts.
      if (!request.is404) request[COUNTED_LATER] = true
      done()
    } else if (steps.every(isFirstStage)) enforce(registration, steps, request, reply, done)
    else {
      request[COUNTED_LATER] = true
      enforce(registration, steps.filter(isFirstStage), request, reply, done)
    }
  })

  for (const stage of STAGES.slice(1)) {
    const hook = atAnyStage((request: MarkedRequest, reply, done) => {
      if (!request[COUNTED_LATER]) return done()
      const catchesUp = stage === 'preParsing' && isPreflight(request)
      const isDue = (step: Step): boolean =>
        (step.stage === stage && !step.onRoute) || (catchesUp && isFirstStage(step))
      enforce(registration, stepsFor(registration, request).filter(isDue), request, reply, done)
    })
    app.addHook(stage as 'preHandler', hook)
  }
}

/** A route's hooks run after the scope's, so only a hook of the route can follow its own authentication. */
function addRouteHooks(route: RouteOptions, registration: Registration): void {
  const throttle = route.config?.throttle
  const wanted = [throttle && parseStage(throttle.hook), registration.stage !== 'onRequest' && registration.stage]
  const stages = STAGES.filter((stage) => wanted.includes(stage))
  route.config = { ...route.config, [registration.seen]: stages }
  for (const stage of stages) {
    const hook = atAnyStage((request, reply, done) => {
      const due = stepsFor(registration, request).filter((step) => step.stage === stage && step.onRoute)
      enforce(registration, due, request, reply, done)
    })
    Object.assign(route, { [stage]: [route[stage] ?? [], hook].flat() })
  }
}

function describeLimits(route: RouteOptions, { limit, standardHeaders, store }: Registration): void {
  const throttle = route.config?.throttle
  const hasOwnLimit = throttle && (throttle.maxAttempts !== undefined || throttle.limits !== undefined)
  if (throttle === false || (limit.counters.length === 0 && !hasOwnLimit)) return
  const traits = routeTraits(route)
  const outer = throttle?.replace ? undefined : traits.rateLimit
  traits.rateLimit = {
    standardHeaders: standardHeaders || outer?.standardHeaders === true,
    mayBeUnavailable: (store.redis !== undefined && store.onStoreError === 'deny') || outer?.mayBeUnavailable === true,
  }
}

export async function pairThrottle(app: FastifyInstance, options: PairThrottleOptions): Promise<void> {
  const registration = addRegistration(app, options)
  addScopeHooks(app, registration)

  const configured: [FastifyInstance, RouteConfig][] = []
  app.addHook('onRoute', function prepareRoute(route) {
    addRouteHooks(route, registration)
    const config = { ...route.config, method: route.method, url: route.url }
    if (config.throttle !== undefined) configured.push([this, config])
    warnOfUnreadRateLimit(this, config)
    describeLimits(route, registration)
  })
  // So that a bad `config.throttle` stops the boot. Only now is each route's innermost registration known.
  app.addHook('onReady', async () => {
    for (const [scope, config] of configured.splice(0)) planRoute(registration, scope, config)
  })
}
