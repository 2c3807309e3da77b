import { getPermission, getState, requestPermission } from './permission.js'
import { isSupported, registerServiceWorker } from './registration.js'
import { refresh, subscribe, unsubscribe } from './subscribe.js'

export type { PushState } from './permission.js'
export type { WorkerOptions } from './registration.js'
export type { RequestOptions } from './server.js'
export type { SubscribeOptions, UnsubscribeOptions } from './subscribe.js'

/** Turns push on and off in a page. It is safe to import on a server. */
export const PairPush = {
  isSupported,
  registerServiceWorker,
  getPermission,
  requestPermission,
  getState,
  subscribe,
  refresh,
  unsubscribe,
}
