import { InvalidOptionError, MissingPluginError } from '@pair/core/errors'
import { mayHaveEarlyRoutes, routeContextOf } from '@pair/core/http'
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

function liveRouteOf(request: FastifyRequest): Required<Route> {
  const route = routeContextOf(request)
  if (route) return route as Required<Route>
  throw new MissingPluginError(`${request.routeOptions.url}: await app.register(idempotency) before adding this route`)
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
