import type { Subscription } from '../subscription/subscription.js'

export interface NewSubscription extends Subscription {
  /** `null` for an anonymous subscriber. */
  userId: string | null
  userAgent: string | null
}

export interface StoredSubscription extends Subscription {
  /** The store's own key. It never changes and is never used again. */
  id: string
  userId: string | null
  revoked: boolean
}

export interface PageQuery {
  /** Starts after this id, which may have been removed since. */
  after?: string | undefined
  /** Ends with this id, which may have been removed since. */
  upTo?: string | undefined
  limit: number
}

/** Where subscriptions are kept, one for each endpoint. Endpoints and user ids compare exactly. */
export interface PushStore {
  /**
   * Atomically adds the subscription, or overwrites the one at its endpoint, which keeps its id and is active again.
   * Resolves to `false` and changes nothing when that one is active, has other keys, and is not this signed-in user's.
   */
  save(subscription: NewSubscription): Promise<boolean>
  /** Finds revoked subscriptions too. */
  find(endpoint: string): Promise<StoredSubscription | null>
  /** The user's active subscriptions, the most recently saved first. */
  listByUser(userId: string): Promise<StoredSubscription[]>
  /** Active subscriptions in the order of their ids. Fewer than `limit` means that there are no more. */
  page(query: PageQuery): Promise<StoredSubscription[]>
  /** How many active subscriptions have no user. */
  countAnonymous(): Promise<number>
  /** Marks a subscription that its service has dropped. */
  revoke(endpoint: string): Promise<void>
  /** Deletes the subscription, if it is that user's. */
  remove(endpoint: string, userId: string | null): Promise<void>
  /** Deletes all of the user's subscriptions, revoked ones too, and resolves to their number. */
  removeUser(userId: string): Promise<number>
  /** Deletes the subscriptions that were revoked before that time, and resolves to their number. */
  purgeRevoked(before: Date): Promise<number>
}

export const STORE_METHODS = [
  'save',
  'find',
  'listByUser',
  'page',
  'countAnonymous',
  'revoke',
  'remove',
  'removeUser',
  'purgeRevoked',
] as const satisfies (keyof PushStore)[]
