/** What a browser's `PushSubscription` gives as JSON. */
export interface Subscription {
  endpoint: string
  keys: { p256dh: string; auth: string }
}

/** An earlier subscription of the same browser, with the secret that proves it. */
export interface Predecessor {
  endpoint: string
  auth: string
}
