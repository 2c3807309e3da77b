import { readClientIpSettings } from '@pair/core/client-ip'
import { toLog } from '@pair/core/logging'
import { Settings } from '@pair/core/options'
import type { FastifyInstance } from 'fastify'
import { atAnyStage, type ThrottleHook } from './any-stage.js'
import { CounterRegistry } from './counter-registry.js'
import { enforce } from './enforce.js'
import { checkCostFits, type Limit, readLimitRules } from './limit.js'
import type { ThrottleHookOptions } from './options.js'
import { type Registration, registrationsOf } from './registration.js'
import { HOOK_OPTIONS, readQuotas, readStoreSettings } from './settings.js'

const OWNER = '@pair/throttle createThrottleHook'

/**
 * Makes a limit as a hook, to put wherever Fastify takes one. It counts every request that reaches it. The plugin need
 * not be registered; if it is, the hook uses its Redis and proxies.
 *
 * @example
 * app.setNotFoundHandler({ preHandler: createThrottleHook({ maxAttempts: 10, name: 'not-found' }) }, notFound)
 */
export function createThrottleHook(options: ThrottleHookOptions): ThrottleHook {
  const settings = new Settings(OWNER, options, HOOK_OPTIONS)
  settings.warnOfFastifyOptions("use name, or the Redis client's keyPrefix, to keep counts apart")
  const quotas = readQuotas(OWNER, settings)
  const skip = settings.function('skip')
  const standardHeaders = settings.boolean('standardHeaders')
  // Read now, though a server has yet to fill in their defaults, so that a bad value throws here.
  checkCostFits(OWNER, readLimitRules(settings, {}).cost, quotas)
  readStoreSettings(settings, { warn: (message) => toLog().warn({}, message), info() {} })
  readClientIpSettings(settings)

  const countersByServer = new WeakMap<object, Limit['counters']>()
  const byScope = new WeakMap<FastifyInstance, Pick<Registration, 'limit' | 'skip' | 'standardHeaders'>>()

  function settle(scope: FastifyInstance): Pick<Registration, 'limit' | 'skip' | 'standardHeaders'> {
    const outer = registrationsOf(scope).at(-1)
    const store = readStoreSettings(settings, scope.log, outer?.store)
    const counters =
      countersByServer.get(scope.server) ??
      quotas.map((quota) => CounterRegistry.of(scope).forHook(scope, quota, store))
    countersByServer.set(scope.server, counters)
    const rules = readLimitRules(settings, {
      clientIp: readClientIpSettings(settings, scope) ?? outer?.limit.clientIp,
      ipv6Subnet: outer?.limit.ipv6Subnet,
      onExceeded: outer?.limit.onExceeded,
    })
    const own = {
      limit: { ...rules, counters },
      skip,
      standardHeaders: standardHeaders ?? outer?.standardHeaders ?? false,
    }
    byScope.set(scope, own)
    return own
  }

  return atAnyStage((request, reply, done) => {
    const own = byScope.get(request.server) ?? settle(request.server)
    enforce(own, [{ limit: own.limit, others: [] }], request, reply, done)
  })
}
