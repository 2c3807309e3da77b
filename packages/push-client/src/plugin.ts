import { InvalidOptionError } from '@pair/core/errors'
import { Settings } from '@pair/core/options'
import { verifiedUserId } from '@pair/core/user'
import type { FastifyContextConfig, FastifyInstance, RegisterOptions } from 'fastify'
import { OWNER } from './errors.js'
import { addScriptRoutes } from './routes/scripts.js'
import {
  addSubscriptionRoutes,
  type ReceiptHook,
  type SubscribeHook,
  type UserIdLookup,
} from './routes/subscriptions.js'
import { DELIVERY_OPTIONS, type DeliveryOptions, readSenderConfig, type SenderConfig } from './sender/options.js'
import type { PushSender } from './sender/push-sender.js'
import { buildSender, senderParts } from './sender/sender.js'
import { missingStoreError, NO_STORE, type PushStore } from './store/push-store.js'
import { Registry } from './store/registry.js'

export interface PairPushOptions extends DeliveryOptions {
  /** Gives the caller's id, or `null`. Default: the id of `request.pair`'s user. */
  userId?: UserIdLookup | undefined
  /**
   * Runs after each subscribe, refresh and renewal has been saved. If it throws, the device is removed and the request
   * fails. A renewal comes from the service worker, and may carry no credentials.
   *
   * @example
   * onSubscribe: (request, { deviceId }) => request.session.set('pushDevice', deviceId)
   */
  onSubscribe?: SubscribeHook | undefined
  /**
   * Hears from the service worker when a push that was sent with `receipt` is shown or clicked. It may be async.
   *
   * @example
   * onReceipt: ({ event, receipt, userId }) => analytics.track(userId, `${receipt} ${event}`)
   */
  onReceipt?: ReceiptHook | undefined
  /** Lets callers without an id subscribe. Only `broadcast` reaches them. Default: `false`. */
  allowAnonymous?: boolean | undefined
  /** How many anonymous subscriptions may be active. Default: 100,000. */
  maxAnonymous?: number | undefined
  /** Serves the ready worker at `/sw.js`. Default: `false`. */
  serviceWorker?: boolean | undefined
  /** Goes before `/push/…`, and not before the scripts. */
  prefix?: string
  /** Merged into the `config` of every route. */
  routeConfig?: (FastifyContextConfig & Record<string, unknown>) | undefined
}

declare module 'fastify' {
  interface FastifyInstance {
    readonly push: PushSender
  }
}

const OPTIONS = [
  ...DELIVERY_OPTIONS,
  'userId',
  'onSubscribe',
  'onReceipt',
  'allowAnonymous',
  'maxAnonymous',
  'serviceWorker',
  'routeConfig',
] as const

/** The store of an earlier registration in this very scope, such as one under another prefix. */
function earlierStoreOf(app: FastifyInstance): PushStore | undefined {
  return Object.hasOwn(app, 'push') ? senderParts.get(app.push)?.transport.options.store : undefined
}

/** Adds `app.push`, and closes it with the server. */
function decorateWithSender(app: FastifyInstance, config: SenderConfig): void {
  const earlierStore = earlierStoreOf(app)
  if (earlierStore) {
    if (earlierStore === config.store && app.push.publicKey === config.publicKey) return
    throw new InvalidOptionError(
      `${OWNER}: app.push has the store and keys of its first registration. Pass the same store and vapid, or ` +
        'register this one in a scope of its own',
    )
  }

  const sender = buildSender(config)
  app.decorate('push', sender)
  // Fastify waits for its requests before it runs `onClose`, and one of them may be waiting for a broadcast.
  app.addHook('preClose', async function interruptPushes() {
    const resume = senderParts.get(sender)?.interrupt()
    // The app's own `onClose` hooks can still send.
    app.server.once('close', () => resume?.())
  })
  app.addHook('onClose', function closePushSender() {
    return sender.close()
  })
}

export async function pairPush(app: FastifyInstance, options: PairPushOptions & RegisterOptions): Promise<void> {
  const settings = new Settings<PairPushOptions>(OWNER, options, OPTIONS)
  const senderConfig = readSenderConfig(settings, options, app.log)
  const earlierStore = settings.isGiven('store') ? undefined : earlierStoreOf(app)
  if (earlierStore) senderConfig.store = earlierStore
  const { store, guard, receipts, publicKey } = senderConfig
  if (store === NO_STORE) throw missingStoreError()
  const config = settings.object('routeConfig') ?? {}
  const serviceWorker = settings.boolean('serviceWorker') ?? false
  const prefix = settings.string('prefix') ?? ''
  const routes = {
    store,
    onSubscribe: settings.function('onSubscribe'),
    onReceipt: settings.function('onReceipt'),
    receipts,
    registry: new Registry(store, settings.integer('maxAnonymous', { min: 1 }) ?? 100_000),
    userId: settings.function('userId') ?? verifiedUserId,
    allowAnonymous: settings.boolean('allowAnonymous') ?? false,
    guard,
    publicKey,
    config,
  }

  decorateWithSender(app, senderConfig)

  // Fastify ignores its own options for a plugin that shares its parent's scope, so they are passed on.
  const logging = { logLevel: options.logLevel, logSerializers: options.logSerializers }
  app.register(function pushScripts(scope) {
    return addScriptRoutes(scope, config, serviceWorker)
  }, logging)
  app.register(
    async function pushRoutes(scope) {
      addSubscriptionRoutes(scope, routes)
    },
    { ...logging, prefix },
  )
}
