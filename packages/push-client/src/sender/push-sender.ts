import type { PushNotification } from '../notification.js'
import type { ImportResult, ImportRow } from '../store/import.js'
import type { PushDevice } from '../store/push-store.js'
import type { Subscription } from '../subscription/subscription.js'
import type { UserId } from '../subscription/user-id.js'
import type { NotificationFor } from './audience.js'
import type { BroadcastOptions } from './bulk-send.js'
import type { SendOptions } from './message.js'
import type { PushCounts, PushResult } from './result.js'

/** What `app.push` is, and what `createPushSender` returns. */
export interface PushSender {
  /** The VAPID key that browsers subscribe with. */
  readonly publicKey: string
  /** Sends to one subscription, which need not be in the store. */
  send(subscription: Subscription, notification: PushNotification, options?: SendOptions): Promise<PushResult>
  /**
   * One result for each of the user's browsers. A delivery that fails is a result, not a rejection.
   *
   * @example
   * await app.push.sendToUser(7, { title: 'Shipped', url: '/orders/12' }, { urgency: 'high' })
   */
  sendToUser(userId: UserId, notification: PushNotification, options?: SendOptions): Promise<PushResult[]>
  /** Sends to every active subscription, anonymous ones too. */
  broadcast(notification: PushNotification, options?: BroadcastOptions): Promise<PushCounts>
  /**
   * Sends to the browsers of many users, who may come from a cursor.
   *
   * @example
   * await app.push.sendToUsers(guestIds, (id) => ({ title: translate(id, 'closed-today') }))
   */
  sendToUsers<Id extends UserId>(
    userIds: Iterable<Id> | AsyncIterable<Id>,
    notification: NotificationFor<Id>,
    options?: BroadcastOptions,
  ): Promise<PushCounts>
  /** The user's subscribed browsers, the most recently seen first. */
  listDevices(userId: UserId): Promise<PushDevice[]>
  /** Ends one of the user's subscriptions. Resolves to `false` if the user has no such device. */
  removeDevice(userId: UserId, id: string): Promise<boolean>
  /**
   * Copies subscriptions from an old table, checked as `/push/subscribe` checks them. It never changes a subscription
   * that the store already has, so it can be run again.
   *
   * @example
   * const { imported, rejected } = await app.push.importSubscriptions([{ userId: 7, endpoint, keys: { p256dh, auth } }])
   */
  importSubscriptions(rows: Iterable<ImportRow> | AsyncIterable<ImportRow>): Promise<ImportResult>
  /** Deletes the user's subscriptions, and resolves to their number. */
  removeUser(userId: UserId): Promise<number>
  /** Deletes the subscriptions revoked before that time (default: 30 days ago), and resolves to their number. */
  purgeRevoked(before?: Date): Promise<number>
  /** Stops retries and bulk sends, waits for the requests under way, and closes the connections. */
  close(): Promise<void>
}
