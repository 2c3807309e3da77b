/** What a browser's `PushSubscription` gives as JSON. */
export interface Subscription {
  endpoint: string
  keys: { p256dh: string; auth: string }
}
