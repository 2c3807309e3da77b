/** What the plugins that cover a route add to its behaviour. `@pair/api/openapi` documents it. */
export interface RouteTraits {
  /** A limit applies. With `mayBeUnavailable` it answers 503 while its store is down. */
  rateLimit?: { standardHeaders: boolean; mayBeUnavailable: boolean }
  /** The route is in a scope that has `authenticate`. */
  authentication?: { limitsFailures: boolean }
  /** Every error of the route is an `ApiError`, a failed schema and a 500 among them. */
  apiErrors?: boolean
  /** `formatError` gives those errors a body of the app's own. */
  customErrorFormat?: boolean
}

const TRAITS = Symbol.for('pair.route.traits')

/** The traits of the route that an `onRoute` hook was given, to read or to add to. */
export function routeTraits(route: object): RouteTraits {
  const described: { [TRAITS]?: RouteTraits } = route
  described[TRAITS] ??= {}
  return described[TRAITS]
}
