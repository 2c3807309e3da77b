import { setMaxListeners } from 'node:events'
import { ClosedError, InvalidArgumentError } from '@pair/core/errors'
import type { Logger } from '@pair/core/logging'
import { Settings } from '@pair/core/options'
import { InFlight } from '@pair/core/retries'
import { OWNER } from '../errors.js'
import { importSubscriptions } from '../store/import.js'
import { toUserId } from '../subscription/user-id.js'
import { countMessage } from '../telemetry.js'
import { readAudience } from './audience.js'
import { type BroadcastOptions, BulkSend } from './bulk-send.js'
import { type Message, type MessageOptions, prepareMessage, readMessageOptions, SEND_OPTIONS } from './message.js'
import { DELIVERY_OPTIONS, type DeliveryOptions, readSenderConfig, type SenderConfig } from './options.js'
import { toPayload } from './payload.js'
import type { PushSender } from './push-sender.js'
import { broadcast, sendToUsers } from './recipients.js'
import { type Outcome, type PushCounts, type PushResult, toResult } from './result.js'
import { type Addressee, Transport } from './transport.js'

export interface PushSenderOptions extends DeliveryOptions {
  /** Gets a warning, at most once a minute, for each kind of failure. Default: process warnings. */
  logger?: Logger | undefined
}

/** What the plugin and the queue's worker need of a sender. */
export interface SenderParts {
  transport: Transport
  closing: AbortSignal
  /** Makes `close` wait for the work. Rejects once the sender is closed. */
  track<T>(work: () => Promise<T>): Promise<T>
  /** Stops retries and bulk sends, later ones too, until the function that it returns is called. */
  interrupt(): () => void
}

export const senderParts = new WeakMap<PushSender, SenderParts>()

// Somebody may be waiting for the result.
const MAX_RETRY_DELAY_MS = 10_000
// A browser that was offline replaces its subscription late, and proves its right with the revoked one.
const KEEP_REVOKED_MS = 30 * 24 * 3_600_000

function createStopper(): AbortController {
  const stopper = new AbortController()
  setMaxListeners(0, stopper.signal)
  return stopper
}

export function buildSender(config: SenderConfig): PushSender {
  const { store, guard, publicKey } = config
  const transport = new Transport(config)
  const running = new InFlight()
  const closer = createStopper()
  let interrupter = createStopper()
  const closedError = (): Error => new ClosedError(`${OWNER}: the sender is closed`)

  async function track<T>(work: () => Promise<T>): Promise<T> {
    closer.signal.throwIfAborted()
    return running.track(work())
  }

  function interrupt(): () => void {
    interrupter.abort(closedError())
    return () => {
      if (!closer.signal.aborted) interrupter = createStopper()
    }
  }

  async function sendNow(subscription: Addressee, message: Message): Promise<PushResult> {
    const delivery = { message, bulk: false, maxRetryDelayMs: MAX_RETRY_DELAY_MS, signal: interrupter.signal }
    const outcome = (await transport.deliver(subscription, delivery)) as Outcome
    countMessage(transport.serviceOf(subscription), outcome)
    // Only a queued message can expire.
    return toResult(subscription.endpoint, outcome) as PushResult
  }

  function sendInBulk(
    given: BroadcastOptions,
    work: (bulk: BulkSend, options: MessageOptions) => Promise<void>,
  ): Promise<PushCounts> {
    const settings = new Settings(OWNER, given, [...SEND_OPTIONS, 'onProgress', 'signal'])
    const options = readMessageOptions(settings)
    const signal = settings.object('signal', 'an AbortSignal', ['throwIfAborted', 'addEventListener'])
    const bulk = new BulkSend(transport, settings.function('onProgress'))
    return bulk.run(signal ? [signal, interrupter.signal] : [interrupter.signal], () => work(bulk, options))
  }

  const sender: PushSender = {
    publicKey,
    send: (subscription, notification, options = {}) =>
      track(async () => {
        const { endpoint, keys } = subscription ?? {}
        if (typeof endpoint !== 'string') {
          throw new InvalidArgumentError(`${OWNER}: a subscription must be { endpoint, keys: { p256dh, auth } }`)
        }
        const message = prepareMessage(notification, options)
        const stored = message.receipt ? await store.find(endpoint) : null
        return sendNow({ ...stored, endpoint, keys }, message)
      }),
    sendToUser: (userId, notification, options = {}) =>
      track(async () => {
        const message = prepareMessage(notification, options)
        const subscriptions = await store.listByUser(toUserId(userId))
        return Promise.all(subscriptions.map((subscription) => sendNow(subscription, message)))
      }),
    sendToUsers: (userIds, notification, given = {}) =>
      track(() =>
        sendInBulk(given, (bulk, options) => sendToUsers(bulk, readAudience(userIds, notification, options), options)),
      ),
    broadcast: (notification, given = {}) =>
      track(() =>
        sendInBulk(given, (bulk, options) =>
          broadcast(bulk, { ...options, payload: toPayload(notification, options) }),
        ),
      ),
    listDevices: async (userId) => store.listDevices(toUserId(userId)),
    async removeDevice(userId, id) {
      if (typeof id !== 'string')
        throw new InvalidArgumentError(`${OWNER}: a device's id is text, as listDevices gives it`)
      return store.removeDevice(toUserId(userId), id)
    },
    removeUser: async (userId) => store.removeUser(toUserId(userId)),
    importSubscriptions: (rows) => importSubscriptions(rows, store, guard),
    async purgeRevoked(before = new Date(Date.now() - KEEP_REVOKED_MS)) {
      if (before instanceof Date && !Number.isNaN(before.getTime())) return store.purgeRevoked(before)
      throw new InvalidArgumentError(`${OWNER}: purgeRevoked takes a valid Date`)
    },
    async close() {
      closer.abort(closedError())
      interrupt()
      await running.settled()
      await transport.close()
    },
  }
  senderParts.set(sender, { transport, closing: closer.signal, track, interrupt })
  return sender
}

/**
 * `app.push` without a server, for scripts and workers. Call its `close()` when you are done.
 *
 * @example
 * const sender = createPushSender({ store: createKyselyStore(db), logger: console })
 */
export function createPushSender(options: PushSenderOptions = {}): PushSender {
  const settings = new Settings(OWNER, options, [...DELIVERY_OPTIONS, 'logger'])
  settings.checkFastifyOptions('a sender has no routes')
  return buildSender(readSenderConfig(settings, options, settings.logger('logger')))
}
