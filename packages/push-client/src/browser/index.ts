import { getPermission, getState, requestPermission } from './permission.js'
import { isSupported, registerServiceWorker } from './registration.js'
import { subscribe, unsubscribe } from './subscribe.js'

export type { PushState } from './permission.js'
export type { SubscribeOptions, UnsubscribeOptions } from './subscribe.js'

export const PairPush = {
  isSupported,
  registerServiceWorker,
  getPermission,
  requestPermission,
  getState,
  subscribe,
  unsubscribe,
}
