import { Settings } from '@pair/core/options'
import type { FastifyInstance, FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify'
import { enforce } from './enforce.js'
import { HOOK_OPTIONS, type Limit, readLimit } from './limit.js'
import type { ThrottleHook, ThrottleHookOptions } from './options.js'
import { scopeLimitsOf } from './plan.js'
import { cached } from './stores/open-store.js'
import { addWindow, readWindows, reserveNumbers } from './windows.js'

const OWNER = '@pair/throttle createThrottleHook'

/** For each hook of `createThrottleHook`, what gives its limit in a scope. The plugin calls it at boot, if it can. */
export const hookLimits: WeakMap<object, (scope: FastifyInstance) => Limit> = new WeakMap()

/** A hook for any stage, which counts a request against the limits that `limitsOf` gives. */
export function hookOf(limitsOf: (request: FastifyRequest) => Limit[]): ThrottleHook {
  // `preParsing` passes the payload before `done`.
  return function throttle(request: FastifyRequest, reply: FastifyReply, third: unknown, fourth?: unknown) {
    void enforce(limitsOf(request), request, reply, (fourth ?? third) as HookHandlerDoneFunction)
  }
}

/**
 * Makes a limit as a hook, to put wherever Fastify takes one. It counts every request that reaches it. The plugin need
 * not be registered; if it is, the hook uses its store and proxies.
 *
 * @example
 * app.setNotFoundHandler({ preHandler: createThrottleHook({ maxAttempts: 10, name: 'not-found' }) }, notFound)
 */
export function createThrottleHook(options: ThrottleHookOptions): ThrottleHook {
  const settings = new Settings(OWNER, options, HOOK_OPTIONS)
  settings.checkFastifyOptions("use name, or the Redis client's keyPrefix, to keep counts apart")
  const windows = readWindows(settings, 'hook', 'hook')
  // Read now, though a server has yet to fill in its defaults, so that a bad value throws here.
  const { driver: ownDriver } = readLimit(settings, 'hook', windows).storeSettings
  if (ownDriver) reserveNumbers(OWNER, ownDriver, windows)

  const byServer = new WeakMap<object, Pick<Limit, 'windows' | 'store' | 'storeSettings'>>()
  const byScope = new WeakMap<FastifyInstance, Limit>()

  /** All scopes of a server share the hook's counts, in the store of the first. */
  function readIn(scope: FastifyInstance): Limit {
    const limit = readLimit(settings, 'hook', windows, scope, scopeLimitsOf(scope).at(-1))
    const counts = cached(byServer, scope.server, () => {
      const { store, storeSettings } = limit
      const { driver } = storeSettings
      if (driver) reserveNumbers(OWNER, scope.server, windows)
      return { store, storeSettings, windows: windows.map((window) => addWindow(scope.server, window, driver)) }
    })
    return { ...limit, ...counts }
  }

  const limitIn = (scope: FastifyInstance): Limit => cached(byScope, scope, () => readIn(scope))
  const hook = hookOf((request) => [limitIn(request.server)])
  hookLimits.set(hook, limitIn)
  return hook
}
