export { redactingSerializer, redactRouteLogs } from './log-redaction.js'
export { announcesBody, isJsonRequest, isMultipartRequest, isPreflight, JSON_MEDIA_TYPE } from './request-headers.js'
export { addRouteHook, markEmptyScope, mayHaveEarlyRoutes, routeContextOf } from './route-hooks.js'
export { type RouteTraits, routeTraits } from './route-traits.js'
