import type { FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import { OWNER } from './errors.js'
import { type PairPushOptions, pairPush } from './plugin.js'

export type { Logger } from '@pair/core/logging'
export type { PushAction, PushNotification } from './notification.js'
export type { PairPushOptions } from './plugin.js'
export type { PushReceipt } from './receipts.js'
export type { ReceiptHook, SubscribedDevice, SubscribeHook, UserIdLookup } from './routes/subscriptions.js'
export type { NotificationFor } from './sender/audience.js'
export type { BroadcastOptions } from './sender/bulk-send.js'
export type { SendOptions } from './sender/message.js'
export type { DeliveryOptions } from './sender/options.js'
export type { PushSender } from './sender/push-sender.js'
export type { FailureReason, PushCounts, PushResult } from './sender/result.js'
export { createPushSender, type PushSenderOptions } from './sender/sender.js'
export { generateVapidKeys, type Vapid, type VapidKeys } from './sender/vapid.js'
export type { ImportResult, ImportRow } from './store/import.js'
export { createMemoryStore } from './store/memory-store.js'
export type { NewSubscription, PageQuery, PushDevice, PushStore, StoredSubscription } from './store/push-store.js'
export type { Subscription } from './subscription/subscription.js'
export type { UserId } from './subscription/user-id.js'

/**
 * Adds the subscription routes, the browser's scripts and `app.push`.
 *
 * @example
 * await app.register(pairPush, { store: createKyselyStore(db), serviceWorker: true })
 */
const plugin: FastifyPluginAsync<PairPushOptions> = fp(pairPush, { name: OWNER, fastify: '5.x' })
export default plugin
