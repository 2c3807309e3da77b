export { announcesBody, isJsonRequest, isMultipartRequest, JSON_MEDIA_TYPE } from './body-headers.js'
export { redactingSerializer, redactRouteLogs } from './log-redaction.js'
export { addRouteHook, markEmptyScope, mayHaveEarlyRoutes, routeContextOf } from './route-hooks.js'
export { type RouteTraits, routeTraits } from './route-traits.js'
