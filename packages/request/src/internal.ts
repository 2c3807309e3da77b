// The kit, for the other @pair packages and not for applications. Users mix versions, so nothing here may change or go.
import './plugin/plugin.js'

// Claims
export type { Claim, ClaimOutcome, ClaimStore } from './kit/claims/claim-store.js'
export { createClaims } from './kit/claims/create-claims.js'

// Client IP
export { addressOfLimitKey } from './kit/client-ip/key-address.js'
export { type ClientIpOptions, readClientIpSettings } from './kit/client-ip/options.js'
export type { ClientIpResolver } from './kit/client-ip/resolver.js'

// Errors
export { sendError } from './kit/errors/envelope.js'
export { envelopeErrorHandler } from './kit/errors/error-handler.js'
export { errorResponse } from './kit/errors/error-schema.js'
export { fieldErrors } from './kit/errors/field-errors.js'
export { hasErrorFormatter, setErrorFormatter } from './kit/errors/format.js'
export { tooManyRequests } from './kit/errors/too-many-requests.js'

// HTTP
export { announcesBody, JSON_MEDIA_TYPE } from './kit/http/body-headers.js'
export { redactingSerializer, redactRouteLogs } from './kit/http/log-redaction.js'
export { type RouteTraits, routeTraits } from './kit/http/route-traits.js'

// Options
export {
  defineBootError,
  InvalidOptionError,
  MissingOptionError,
  MissingPluginError,
} from './kit/options/boot-errors.js'
export { type Env, Settings } from './kit/options/settings.js'
export { processWarnings, type WarningLog, warnOnce } from './kit/options/warnings.js'

// Redis
export {
  describeRedisError,
  isDisconnected,
  type RedisConnection,
  readRedis,
  withDeadline,
} from './kit/redis/client.js'

// Rules
export { type ParsedRules, parseRules } from './kit/rules/parse-rules.js'

// The scope's client IP and user
export { clientIpOf } from './kit/scope.js'
export { verifiedUserId } from './kit/user/request-user.js'
