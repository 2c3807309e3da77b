import { MissingPluginError } from '@pair/core/errors'
import { routeTraits } from '@pair/core/http'
import type { FastifyInstance } from 'fastify'
import { OWNER, refuseResource } from '../errors.js'
import { isPublic, operationOf } from '../operations/access.js'
import { OPERATIONS } from '../options.js'
import type { Resource } from '../resource/resource.js'

const READERS = { idempotent: '@pair/request/idempotency', throttle: '@pair/throttle' }
const ADVICE = { idempotent: 'idempotency from @pair/request', throttle: '@pair/throttle' }

/** Config for an operation without a route is a mistake, but for the `public` that an include reads. */
export function checkConfigIsServed(resource: Resource, all: readonly Resource[]): void {
  const { config, operations } = resource.settings
  const includes = all.flatMap((owner) => [...owner.includes.values()]).filter(({ target }) => target === resource)
  for (const operation of OPERATIONS.filter((each) => !operations.includes(each))) {
    const isIncluded = includes.some(
      (include) => operationOf(include) === operation || (include.links && operation === 'create'),
    )
    if (Object.keys(config[operation] ?? {}).some((name) => !isIncluded || name !== 'public')) {
      refuseResource(resource.name, `config.${operation} has no effect, since operations does not list ${operation}`)
    }
  }
}

/** Makes sure that something reads the config of each route in `scope`. `host` is where the plugin was registered. */
export function requireConfigReaders(host: FastifyInstance, scope: FastifyInstance): void {
  const routes: { method: unknown; url: string; config?: object | undefined }[] = []
  scope.addHook('onRoute', function noteResourceRoute(route) {
    if (route.method !== 'HEAD') routes.push(route)
  })
  scope.addHook('onReady', async function checkRouteConfig() {
    for (const route of routes.splice(0)) {
      const subject = `${OWNER}: ${route.method} ${route.url}`
      for (const name of ['idempotent', 'throttle'] as const) {
        if (!Reflect.get(route.config ?? {}, name) || host.hasPlugin(READERS[name])) continue
        throw new MissingPluginError(`${subject} has config.${name}; register ${ADVICE[name]} before @pair/crud`)
      }
      // Only a warning: the app's own hook may read it.
      if (isPublic(route.config) && !routeTraits(route).authentication) {
        scope.log.warn(`${subject} has config.public, but is not in a @pair/api scope with authenticate`)
      }
    }
  })
}
