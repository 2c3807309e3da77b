import { setMaxListeners } from 'node:events'
import { Settings } from '@pair/request/internal'
import { InFlight } from '../in-flight.js'
import type { PushNotification } from '../notification.js'
import { OWNER } from '../owner.js'
import { devicesOf } from '../store/devices.js'
import type { PushDevice } from '../store/push-store.js'
import type { Subscription } from '../subscription/subscription.js'
import { toUserId, type UserId } from '../subscription/user-id.js'
import { Broadcast, type BroadcastOptions } from './broadcast.js'
import { Courier } from './courier.js'
import { type Message, prepareMessage, type SendOptions } from './message.js'
import { DELIVERY_OPTIONS, type DeliveryOptions, readSenderConfig, type SenderConfig } from './options.js'
import { type Outcome, type PushCounts, type PushResult, toResult } from './result.js'
import type { PushLogger } from './trouble-log.js'

export interface PushSender {
  /** The VAPID key that browsers subscribe with. */
  readonly publicKey: string
  send(subscription: Subscription, notification: PushNotification, options?: SendOptions): Promise<PushResult>
  /** One result for each of the user's browsers. */
  sendToUser(userId: UserId, notification: PushNotification, options?: SendOptions): Promise<PushResult[]>
  /** Sends to every active subscription, anonymous ones too. */
  broadcast(notification: PushNotification, options?: BroadcastOptions): Promise<PushCounts>
  /** The user's subscribed browsers, the most recently seen first. */
  listDevices(userId: UserId): Promise<PushDevice[]>
  /** Ends one of the user's subscriptions. Resolves to `false` if the user has no such device. */
  removeDevice(userId: UserId, id: string): Promise<boolean>
  /** Deletes the user's subscriptions, and resolves to their number. */
  removeUser(userId: UserId): Promise<number>
  /** Deletes the subscriptions revoked before that time (default: 30 days ago), and resolves to their number. */
  purgeRevoked(before?: Date): Promise<number>
  /** Stops retries and broadcasts, waits for the requests under way, and closes the connections. */
  close(): Promise<void>
}

export interface PushSenderOptions extends DeliveryOptions {
  /** Gets a warning, at most once a minute, for each kind of failure. */
  logger?: PushLogger | undefined
}

/** What the queue's worker needs of a sender. */
export interface SenderParts {
  courier: Courier
  closing: AbortSignal
  /** Makes `close` wait for the work. Rejects once the sender is closed. */
  track<T>(work: () => Promise<T>): Promise<T>
}

export const senderParts = new WeakMap<PushSender, SenderParts>()

// Somebody may be waiting for the result.
const PATIENCE_MS = 10_000
// A browser that was offline replaces its subscription late, and proves its right with the revoked one.
const KEEP_REVOKED_MS = 30 * 24 * 3_600_000

export function buildSender(config: SenderConfig): PushSender {
  const { store, publicKey } = config
  const courier = new Courier(config)
  const closer = new AbortController()
  const closing = closer.signal
  setMaxListeners(0, closing)
  const running = new InFlight()

  async function track<T>(work: () => Promise<T>): Promise<T> {
    closing.throwIfAborted()
    return running.track(work())
  }

  async function sendNow(subscription: Subscription, message: Message): Promise<PushResult> {
    const delivery = { message, bulk: false, patienceMs: PATIENCE_MS, signal: closing }
    return toResult(subscription.endpoint, (await courier.deliver(subscription, delivery)) as Outcome)
  }

  const sender: PushSender = {
    publicKey,
    send: (subscription, notification, options = {}) =>
      track(() => {
        if (typeof subscription?.endpoint === 'string') {
          return sendNow(subscription, prepareMessage(notification, options).message)
        }
        throw new TypeError(`${OWNER}: a subscription must be { endpoint, keys: { p256dh, auth } }`)
      }),
    sendToUser: (userId, notification, options = {}) =>
      track(async () => {
        const { message } = prepareMessage(notification, options)
        const subscriptions = await store.listByUser(toUserId(userId))
        return Promise.all(subscriptions.map((subscription) => sendNow(subscription, message)))
      }),
    broadcast: (notification, options = {}) =>
      track(() => {
        const { message, settings } = prepareMessage(notification, options, ['onProgress', 'signal'])
        const signal = settings.object('signal', 'an AbortSignal', ['throwIfAborted', 'addEventListener'])
        return new Broadcast(courier, message, settings.function('onProgress')).run(
          signal ? [signal, closing] : [closing],
        )
      }),
    listDevices: async (userId) => devicesOf(store, 'listDevices').listDevices(toUserId(userId)),
    async removeDevice(userId, id) {
      if (typeof id !== 'string') throw new TypeError(`${OWNER}: a device's id is text, as listDevices gives it`)
      return devicesOf(store, 'removeDevice').removeDevice(toUserId(userId), id)
    },
    removeUser: async (userId) => store.removeUser(toUserId(userId)),
    async purgeRevoked(before = new Date(Date.now() - KEEP_REVOKED_MS)) {
      if (before instanceof Date && !Number.isNaN(before.getTime())) return store.purgeRevoked(before)
      throw new TypeError(`${OWNER}: purgeRevoked takes a valid Date`)
    },
    async close() {
      closer.abort(new Error(`${OWNER}: the sender is closed`))
      await running.settled()
      await courier.close()
    },
  }
  senderParts.set(sender, { courier, closing, track })
  return sender
}

/** `app.push` without a server, for scripts and workers. */
export function createPushSender(options: PushSenderOptions = {}): PushSender {
  const settings = new Settings(OWNER, options, [...DELIVERY_OPTIONS, 'logger'])
  return buildSender(readSenderConfig(settings, settings.object('logger', 'a logger with warn()', ['warn'])))
}
