// For the other @pair packages, not for applications. Their versions get mixed, so nothing here may change or go.
import './plugin.js'

export type { Claim, ClaimOutcome, ClaimStore } from './claims/claim-store.js'
export { createClaims } from './claims/create-claims.js'
export { type ClientIpOptions, type ClientIpResolver, readClientIpSettings } from './client-ip/resolver.js'
export { sendError } from './errors/envelope.js'
export { envelopeErrorHandler } from './errors/error-handler.js'
export { redactingLogSerializers } from './log-redaction.js'
export { describeRedisError, isDisconnected, withDeadline } from './redis.js'
export { clientIpOf } from './scope.js'
export { type Env, Settings } from './settings.js'
export { verifiedUserId } from './user.js'
export { type ParsedRules, parseRules } from './validation/parse-rules.js'
