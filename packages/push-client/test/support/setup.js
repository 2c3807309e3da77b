import './loopback-only.js'
import { createECDH, randomBytes, randomUUID } from 'node:crypto'
import pairPush, { createMemoryStore, createPushSender, generateVapidKeys } from '@pair/push-client'
import { startPushService } from '@pair/push-client/testing'
import { createApp } from '@pair/test-support'

export const vapid = { ...generateVapidKeys(), subject: 'mailto:ops@example.com' }
export const HELLO = { title: 'Hello' }
export const WHOLE_NOTIFICATION = {
  title: 'Your table',
  body: 'Tonight at 8',
  icon: '/icon.png',
  tag: 'booking-7',
  data: { id: 7 },
  actions: [
    { action: 'confirm', title: 'Confirm', url: '/bookings/7/confirm' },
    { action: 'later', title: 'Later', icon: '/later.png' },
  ],
  image: '/room.png',
  badge: '/badge.png',
  lang: 'he',
  dir: 'rtl',
  requireInteraction: true,
  renotify: true,
  silent: false,
  timestamp: 1_800_000_000_000,
  vibrate: [200, 100, 200],
  appBadge: 3,
}
/** For subscriptions that are only saved. Nothing is sent to it. */
export const UNUSED_HOST = '127.0.0.1:9'

export function makeKeys() {
  return { p256dh: createECDH('prime256v1').generateKeys('base64url'), auth: randomBytes(16).toString('base64url') }
}

export function makeSubscription(endpoint = `https://${UNUSED_HOST}/${randomUUID()}`) {
  return { endpoint, keys: makeKeys() }
}

export const proofOf = ({ endpoint, keys }) => ({ endpoint, auth: keys.auth })

export async function startService(t) {
  const service = await startPushService()
  t.teardown(() => service.close())
  return service
}

export function trusting(...services) {
  return {
    allowedHosts: services.flatMap(({ options }) => options.allowedHosts),
    ca: services.map(({ options }) => options.ca).join(''),
  }
}

/** A sender on its own store, and two services that it may send to. */
export async function setUpSender(t, { store = createMemoryStore(), ...options } = {}) {
  const [service, other] = [await startService(t), await startService(t)]
  const logs = []
  const sender = createPushSender({
    vapid,
    store,
    env: {},
    logger: { warn: (fields, message) => logs.push({ message, ...fields }) },
    ...trusting(service, other),
    ...options,
  })
  t.teardown(() => sender.close())
  async function subscribe(userId, at = service) {
    const subscription = at.subscribe()
    await store.save({ ...subscription, userId, userAgent: null })
    return subscription
  }
  /** `userOf` gives each one's user id from its index. */
  async function subscribeMany(count, userOf = () => null) {
    const subscriptions = []
    while (subscriptions.length < count) subscriptions.push(await subscribe(userOf(subscriptions.length)))
    return subscriptions
  }
  return { sender, logs, store, service, other, subscribe, subscribeMany }
}

export function pluginOptions(options) {
  const userId = (request) => request.headers['x-user']
  return { vapid, userId, store: createMemoryStore(), allowedHosts: [UNUSED_HOST], env: {}, ...options }
}

/** Calls the routes as `user`, or as nobody with `null`. */
export function callerOf(app, user) {
  const headers = user === null ? {} : { 'x-user': user }
  const post = (url, payload) => app.inject({ method: 'POST', url, headers, payload })
  return {
    subscribe: (subscription, replaces) => post('/push/subscribe', { subscription, replaces }),
    refresh: (subscription, replaces) => post('/push/subscribe', { subscription, replaces, refresh: true }),
    unsubscribe: (endpoint) => post('/push/unsubscribe', { endpoint }),
    async status(endpoint) {
      const query = endpoint === undefined ? {} : { endpoint }
      return (await app.inject({ url: '/push/subscription/status', headers, query })).statusCode
    },
  }
}

export async function setUpApp(t, given = {}, serverOptions = {}) {
  const options = pluginOptions(given)
  const app = createApp(t, serverOptions)
  await app.register(pairPush, options)
  const [ann, bob, nobody] = ['ann', 'bob', null].map((user) => callerOf(app, user))
  return { app, store: options.store, ann, bob, nobody }
}

export const titlesAt = (service) => service.received.map(({ payload }) => payload.title)

export function endpointsOf(list) {
  return list.map(({ endpoint }) => endpoint)
}
