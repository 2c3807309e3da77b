export type { Failure } from './failures.js'
export { type PushService, type ReceivedPush, startPushService } from './push-service.js'
export { type StoreTest, storeContract } from './store-contract.js'
