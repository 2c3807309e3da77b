import type { FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import { OWNER } from './owner.js'
import { type PairPushOptions, pairPush } from './plugin.js'

export type { PushAction, PushNotification } from './notification.js'
export type { PairPushOptions } from './plugin.js'
export type { SubscribedDevice, SubscribeHook, UserIdLookup } from './routes/subscriptions.js'
export type { BroadcastOptions } from './sender/broadcast.js'
export type { SendOptions } from './sender/message.js'
export type { FailureReason, PushCounts, PushResult } from './sender/result.js'
export { createPushSender, type PushSender, type PushSenderOptions } from './sender/sender.js'
export { generateVapidKeys, type VapidKeys } from './sender/vapid.js'
export { createMemoryStore } from './store/memory-store.js'
export type { NewSubscription, PageQuery, PushDevice, PushStore, StoredSubscription } from './store/push-store.js'
export type { Subscription } from './subscription/subscription.js'

const plugin: FastifyPluginAsync<PairPushOptions> = fp(pairPush, { name: OWNER, fastify: '5.x' })
export default plugin
