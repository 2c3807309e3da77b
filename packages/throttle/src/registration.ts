import { readClientIpSettings } from '@pair/core/client-ip'
import { Settings } from '@pair/core/options'
import type { FastifyInstance } from 'fastify'
import { CounterRegistry } from './counter-registry.js'
import { checkCostFits, type Limit, readLimitRules } from './limit.js'
import type { PairThrottleOptions, ThrottleStage } from './options.js'
import { HOOK_OPTIONS, readScopeQuotas, readStage, readStoreSettings } from './settings.js'
import type { StoreSettings } from './stores/create-store.js'

/** The settings of one `app.register(pairThrottle)`. */
export interface Registration {
  /** It has no counters when it is switched off. */
  limit: Limit
  stage: ThrottleStage
  skip: PairThrottleOptions['skip']
  standardHeaders: boolean
  store: StoreSettings
  /** In the config of a route that its `onRoute` hook has seen: the stages at which it gave the route a hook. */
  seen: symbol
}

const OWNER = '@pair/throttle'
const OPTIONS = ['enabled', 'hook', ...HOOK_OPTIONS] as const

const byScope = new WeakMap<object, Registration[]>()

/** The registrations that cover a scope, outermost first. A Fastify instance's prototype is its parent. */
export function registrationsOf(scope: object | null): Registration[] {
  return scope ? [...registrationsOf(Object.getPrototypeOf(scope)), ...(byScope.get(scope) ?? [])] : []
}

/** It takes its store, proxies and reporting from the registration around it, unless they are given. */
export function addRegistration(app: FastifyInstance, options: PairThrottleOptions): Registration {
  const settings = new Settings(OWNER, options, OPTIONS)
  settings.warnOfFastifyOptions('register it inside a plugin that has that prefix', app.log)
  const around = registrationsOf(app)
  const outer = around.at(-1)
  const store = readStoreSettings(settings, app.log, outer?.store)
  const rules = readLimitRules(settings, {
    clientIp: readClientIpSettings(settings, app) ?? outer?.limit.clientIp,
    ipv6Subnet: outer?.limit.ipv6Subnet,
    onExceeded: outer?.limit.onExceeded,
  })
  const quotas = readScopeQuotas(OWNER, settings)
  checkCostFits(OWNER, rules.cost, quotas)

  const depth = around.filter(({ limit }) => limit.counters.length > 0).length
  const label = depth === 0 ? 'default' : `default-${depth + 1}`
  const counters = quotas.map((quota) => CounterRegistry.of(app).forScope(app.prefix, label, quota, store))
  const registration: Registration = {
    limit: { ...rules, counters },
    stage: readStage(settings) ?? 'onRequest',
    skip: settings.function('skip'),
    standardHeaders: settings.boolean('standardHeaders') ?? outer?.standardHeaders ?? false,
    store,
    seen: Symbol('pair.throttle.seen'),
  }
  byScope.set(app, [...(byScope.get(app) ?? []), registration])
  return registration
}
