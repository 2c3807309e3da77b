export type { Failure } from './failures.js'
export { type PushService, type ReceivedPush, startPushService } from './push-service.js'
