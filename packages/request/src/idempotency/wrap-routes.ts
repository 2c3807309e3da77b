import { InvalidOptionError, MissingPluginError } from '@pair/core/errors'
import { mayHaveEarlyRoutes } from '@pair/core/http'
import type { FastifyContextConfig, FastifyInstance, FastifyRequest, RouteHandlerMethod } from 'fastify'
import { makeIdempotent } from './idempotent-handler.js'

const WRAPPED = Symbol.for('pair.idempotency.wrapped')

interface Route {
  handler: RouteHandlerMethod
  config?: FastifyContextConfig & { [WRAPPED]?: true }
}

function needsWrapping({ config }: Route): boolean {
  return config?.idempotent !== undefined && config.idempotent !== false && !config[WRAPPED]
}

function wrapHandler(route: Route, url: string | undefined): void {
  const mode = route.config?.idempotent
  if (mode !== true && mode !== 'required') {
    throw new InvalidOptionError(
      `${url}: config.idempotent must be true, false or 'required'; got ${JSON.stringify(mode)}`,
    )
  }
  route.handler = makeIdempotent(route.handler, mode === 'required')
}

/** Fastify has no public way to a route that `onRoute` missed. Should this one close, the request fails loudly. */
function liveRouteOf(request: FastifyRequest): Required<Route> {
  const key = Object.getOwnPropertySymbols(request).find((symbol) => symbol.description === 'fastify.context')
  const route: Required<Route> | undefined = key && Reflect.get(request, key)
  if (route?.handler !== request.routeOptions.handler) {
    throw new MissingPluginError(
      `${request.routeOptions.url}: await app.register(idempotency) before adding this route`,
    )
  }
  return route
}

/** Wraps the handler of each route that opts in, so that all of its hooks run before a replay. */
export function wrapIdempotentRoutes(app: FastifyInstance): void {
  app.addHook('onRoute', function wrapIdempotentRoute(route) {
    if (!needsWrapping(route)) return
    wrapHandler(route, route.url)
    route.config = Object.assign({ [WRAPPED]: true }, route.config)
  })

  // Routes added before this plugin loaded, as happens without `await`, are wrapped by their first request.
  if (!mayHaveEarlyRoutes(app)) return
  app.addHook('preHandler', function wrapEarlyRoute(request, _reply, done) {
    if (needsWrapping(request.routeOptions)) {
      const route = liveRouteOf(request)
      wrapHandler(route, request.routeOptions.url)
      route.config[WRAPPED] = true
    }
    done()
  })
}
